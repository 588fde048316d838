/** The canvas of a plan: its view, its frames and what is under the pointer. React only hands it the scene. */
import type { LocalPoint } from '../../core/points';
import { decorations, type DecorationContext } from '../../tasks/plan/decorations';
import type { Layer } from '../../tasks/plan/layer';
import { lettering } from '../../tasks/plan/lettering';
import { crosshair, snapMark } from '../../tasks/plan/marks';
import { Room } from '../../tasks/plan/room';
import type { Shape, Tone } from '../../tasks/plan/shapes';
import { snap, type Snap, type Target } from '../../tasks/plan/snap';
import { fitted, fromPixel, moved, type View } from '../../tasks/plan/view';
import { Backdrop } from './backdrop';
import { followGestures, type Hands, type Pointing } from './gestures';
import { paint, paletteOf, type Palette } from './paint';

export interface Tool {
  /** What can be picked; the first in reach counts. */
  readonly targets: readonly Target[];
  /** A file in local coordinates moves with the grid, so it cannot define one. */
  readonly mapOnly?: boolean;
  /** The point from which a line follows the pointer. */
  readonly from?: LocalPoint;
  readonly onPick: (picked: Snap | null) => void;
}

/** A tab's own shapes. Its labels take their room from `room`. */
export type Overlay = (view: View, room: Room) => readonly Shape[];

export interface Scene {
  readonly layers: readonly (Layer & { readonly tone: Tone })[];
  readonly context: DecorationContext;
  /** What is in view until the user moves it. */
  readonly around: readonly LocalPoint[];
  readonly rotation: number;
  readonly under?: Overlay;
  readonly over?: Overlay;
  readonly tool?: Tool;
}

export interface Pointed {
  readonly place: LocalPoint;
  readonly snap: Snap | null;
}

const MAX_FINENESS = 2;
const PAUSE_MILLISECONDS = 400;

/** Without the corner that the buttons cover. */
function roomIn(view: View): Room {
  const room = new Room(view);
  room.block({ minX: view.width - 44, minY: 0, maxX: view.width, maxY: 116 });
  return room;
}

export class Stage implements Hands {
  private readonly ended = new AbortController();
  private readonly backdrop = new Backdrop();
  private readonly context: CanvasRenderingContext2D | null;
  private palette: Palette | null = null;
  private scene: Scene | null = null;
  /** The labels are set anew whenever this is another function. */
  private letter = this.labelsIn.bind(this);
  private pause: ReturnType<typeof setTimeout> | undefined;
  private camera: Pick<View, 'centre' | 'scale'> | null = null;
  private size = { width: 0, height: 0 };
  private pointing: Pointing | null = null;
  private frame = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onPointed: (pointed: Pointed | null) => void,
  ) {
    const { signal } = this.ended;
    this.context = canvas.getContext('2d');
    followGestures(canvas, this, signal);
    // A printed sheet is laid out at once, and in the light colours.
    const renew = (): void => {
      this.palette = null;
      this.size = { width: canvas.clientWidth, height: canvas.clientHeight };
      this.draw(matchMedia('print').matches ? Infinity : undefined);
    };
    for (const query of ['(prefers-color-scheme: dark)', 'print'])
      matchMedia(query).addEventListener('change', renew, { signal });
    const observer = new ResizeObserver(renew);
    observer.observe(canvas);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  end(): void {
    this.ended.abort();
    cancelAnimationFrame(this.frame);
    clearTimeout(this.pause);
  }

  show(scene: Scene): void {
    this.scene = scene;
    // Labels make way for the scene's marks in a pause, so that they hold up no keystroke.
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.letter = this.labelsIn.bind(this);
      this.redraw();
    }, PAUSE_MILLISECONDS);
    this.redraw();
  }

  private labelsIn(view: View): Shape[] {
    if (!this.scene) return [];
    const { context, over, layers } = this.scene;
    const room = roomIn(view);
    decorations(view, context, room);
    over?.(view, room);
    return layers.flatMap(({ geometry, tone }) => lettering(geometry, view, tone, room));
  }

  private viewOf(points: readonly LocalPoint[]): View {
    return fitted(points, this.size, this.scene?.rotation ?? 0, Math.min(56, this.size.width / 10));
  }

  private get view(): View {
    return this.camera
      ? { ...this.size, ...this.camera, rotation: this.scene?.rotation ?? 0 }
      : this.viewOf(this.scene?.around ?? []);
  }

  private look({ centre, scale }: View): void {
    this.camera = { centre, scale };
    this.redraw();
  }

  /** Without points, to all that the scene wants in view. */
  fit(points?: readonly LocalPoint[]): void {
    this.camera = null;
    if (points) this.look(this.viewOf(points));
    this.redraw();
  }

  move(from: LocalPoint, to: LocalPoint, factor?: number): void {
    this.look(moved(this.view, from, to, factor));
  }

  zoom(factor: number): void {
    const middle = { x: this.size.width / 2, y: this.size.height / 2 };
    this.move(middle, middle, factor);
  }

  point(pointing: Pointing | null): void {
    this.pointing = pointing;
    this.redraw();
  }

  pick(pointing: Pointing): void {
    this.point(pointing);
    this.scene?.tool?.onPick(this.pointedAt(pointing, this.view).snap);
  }

  private pointedAt({ at, reach }: Pointing, view: View, snaps = true): Pointed {
    const { layers = [], tool } = this.scene ?? {};
    const place = fromPixel(view, at);
    const open = layers.filter(({ isLocal }) => snaps && !(isLocal && tool?.mapOnly));
    return { place, snap: snap(open, place, reach / view.scale, tool?.targets ?? ['vertex']) };
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.draw();
    });
  }

  private draw(budget?: number): void {
    const { canvas, context, scene, pointing } = this;
    if (!context || !scene || this.size.width < 1 || this.size.height < 1) return;
    const { view } = this;
    const palette = (this.palette ??= paletteOf(context));
    const fineness = Math.min(devicePixelRatio, MAX_FINENESS);
    const [width, height] = [Math.round(view.width * fineness), Math.round(view.height * fineness)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });

    const content = { layers: scene.layers, view, palette, fineness };
    const isWhole = this.backdrop.advance(content, this.letter, budget);
    const room = roomIn(view);
    const { under, over } = decorations(view, scene.context, room);
    // Snapping waits for the picture, which needs the time.
    const pointed = pointing && this.pointedAt(pointing, view, isWhole);
    context.setTransform(width / view.width, 0, 0, height / view.height, 0, 0);
    context.clearRect(0, 0, view.width, view.height);
    paint(context, palette, [...(scene.under?.(view, room) ?? []), ...under]);
    this.backdrop.show(context, content);
    paint(context, palette, [
      ...(scene.over?.(view, room) ?? []),
      ...over,
      ...(pointed ? snapMark(view, pointed.snap, pointed.place, scene.tool?.from) : []),
      ...(pointing?.byKeyboard ? crosshair(pointing.at) : []),
    ]);
    canvas.setAttribute('aria-busy', String(!isWhole));
    this.onPointed(pointed);
    if (!isWhole) this.redraw();
  }
}
