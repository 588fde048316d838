/**
 * The files as a picture. A large one is drawn over several frames; meanwhile the last finished picture is shown,
 * shifted and scaled into place, so that panning and typing never wait for it.
 */
import type { Geometry } from '../../tasks/plan/geometry';
import { rasterise } from '../../tasks/plan/raster';
import type { Shape, Tone } from '../../tasks/plan/shapes';
import { toPixel, type View } from '../../tasks/plan/view';
import { paint, rgbOf, type Palette } from './paint';

/** Of each frame. */
const BUDGET_MILLISECONDS = 7;

export interface Content {
  readonly layers: readonly { readonly geometry: Geometry; readonly tone: Tone }[];
  readonly view: View;
  readonly palette: Palette;
  /** The screen's pixels in one of the view. */
  readonly fineness: number;
}

const hasSameLayers = (a: Content, b: Content): boolean =>
  a.layers.length === b.layers.length &&
  a.layers.every(({ geometry, tone }, i) => geometry === b.layers[i]?.geometry && tone === b.layers[i].tone);

const isSame = (a: Content, b: Content): boolean =>
  hasSameLayers(a, b) &&
  a.palette === b.palette &&
  a.fineness === b.fineness &&
  JSON.stringify(a.view) === JSON.stringify(b.view);

function* draw(image: ImageData, { layers, view, palette, fineness }: Content): Generator<undefined, void> {
  const raster = {
    width: image.width,
    height: image.height,
    pixels: new Uint32Array(image.data.buffer).fill(0),
  };
  for (const { geometry, tone } of layers) {
    const [red = 0, green = 0, blue = 0] = rgbOf(palette, { tone, share: 0.85 });
    yield* rasterise(raster, geometry, view, {
      colour: red | (green << 8) | (blue << 16),
      width: 0.35 + 0.55 * fineness,
    });
  }
}

export class Backdrop {
  private readonly canvas = document.createElement('canvas');
  private image = new ImageData(1, 1);
  private job: { readonly content: Content; readonly steps: Generator<undefined, void> } | null = null;
  private shown: Content | null = null;
  private lettered: unknown = null;

  private begin(content: Content): void {
    const [width = 1, height = 1] = [content.view.width, content.view.height].map((size) =>
      Math.round(size * content.fineness),
    );
    if (width !== this.image.width || height !== this.image.height) this.image = new ImageData(width, height);
    this.job = { content, steps: draw(this.image, content) };
  }

  /** Works on for a moment, and tells whether the picture is now that of the subject. */
  advance(content: Content, letter: (view: View) => Shape[], budget = BUDGET_MILLISECONDS): boolean {
    const isDue = (): boolean => !this.shown || !isSame(this.shown, content);
    if (this.job ? !hasSameLayers(this.job.content, content) : isDue()) this.begin(content);
    // Until a file has been seen at all, its picture counts for more than smooth frames.
    const isFirst = !this.shown || !hasSameLayers(this.shown, content);
    const deadline = performance.now() + (isFirst ? 4 : 1) * budget;
    while (this.job && performance.now() < deadline)
      if (this.job.steps.next().done) [this.shown, this.job, this.lettered] = [this.job.content, null, null];
    if (this.job || !this.shown) return false;

    const context = this.lettered === letter ? null : this.canvas.getContext('2d');
    if (context) {
      const { width, height } = this.image;
      if (this.canvas.width !== width || this.canvas.height !== height)
        Object.assign(this.canvas, { width, height });
      context.putImageData(this.image, 0, 0);
      context.setTransform(this.shown.fineness, 0, 0, this.shown.fineness, 0, 0);
      paint(context, this.shown.palette, letter(this.shown.view));
      this.lettered = letter;
    }
    return !isDue();
  }

  show(context: CanvasRenderingContext2D, content: Content): void {
    if (!this.shown || !hasSameLayers(this.shown, content)) return;
    const [old, { view }] = [this.shown.view, content];
    const { x, y } = toPixel(view, old.centre);
    context.save();
    context.imageSmoothingEnabled = false;
    context.translate(x, y);
    context.rotate(old.rotation - view.rotation);
    context.scale(view.scale / old.scale, view.scale / old.scale);
    context.drawImage(this.canvas, -old.width / 2, -old.height / 2, old.width, old.height);
    context.restore();
  }
}
