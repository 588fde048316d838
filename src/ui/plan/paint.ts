/** Shapes on a canvas, in the page's colours. */
import { CAPITALS, TONES, type Label, type Paint, type Shape, type Tone } from '../../tasks/plan/shapes';

type Rgb = readonly number[];

export interface Palette {
  readonly tones: Readonly<Record<Tone, Rgb>>;
  readonly font: string;
}

/** The context spells any colour as #rrggbb. */
export function paletteOf(context: CanvasRenderingContext2D): Palette {
  const style = getComputedStyle(context.canvas);
  const tones = TONES.map((tone) => {
    context.fillStyle = style.getPropertyValue(`--${tone}`);
    const hex = context.fillStyle;
    return [tone, [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16))];
  });
  return { tones: Object.fromEntries(tones) as Palette['tones'], font: style.fontFamily };
}

export function rgbOf({ tones }: Palette, paint: Paint): Rgb {
  if (typeof paint === 'string') return tones[paint];
  return tones[paint.tone].map((part, i) =>
    Math.round(paint.share * part + (1 - paint.share) * (tones.paper[i] ?? 0)),
  );
}

export const colourOf = (palette: Palette, paint: Paint): string => `rgb(${rgbOf(palette, paint).join(' ')})`;

function write(context: CanvasRenderingContext2D, palette: Palette, label: Label): void {
  const { text, at, size, along, up, rotation = 0 } = label;
  context.save();
  context.translate(at.x, at.y);
  context.rotate(-rotation);
  // Whole sizes, since a browser prepares the letters of each size anew.
  context.font = `${label.bold ? 650 : 400} ${Math.round(size)}px ${palette.font}`;
  const [length, height] = [context.measureText(text).width, size * CAPITALS];
  context.fillStyle = colourOf(palette, 'paper');
  // A line that showed between a name and its number would pass for a minus.
  if (!label.bare) context.fillRect(-along * length - 1, (up - 1) * height - 1.5, length + 2, height + 4);
  context.fillStyle = colourOf(palette, label.tone);
  context.fillText(text, -along * length, up * height);
  context.restore();
}

export function paint(context: CanvasRenderingContext2D, palette: Palette, shapes: readonly Shape[]): void {
  context.lineJoin = 'round';
  for (const shape of shapes) {
    if (shape.kind === 'label') {
      write(context, palette, shape);
      continue;
    }
    const finish = (): void => {
      if (shape.fill) context.fill('evenodd');
      if (shape.stroke) context.stroke();
    };
    context.fillStyle = colourOf(palette, shape.fill ?? 'paper');
    context.strokeStyle = colourOf(palette, shape.stroke ?? 'paper');
    context.lineWidth = shape.width ?? 1;
    context.setLineDash(shape.dash ?? []);
    if (shape.kind === 'dots')
      for (const { x, y } of shape.centres) {
        context.beginPath();
        context.arc(x, y, shape.radius, 0, 2 * Math.PI);
        finish();
      }
    else {
      context.beginPath();
      for (const line of shape.lines) {
        line.forEach(({ x, y }, i) => (i === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
        if (shape.closed) context.closePath();
      }
      finish();
    }
    context.setLineDash([]);
  }
}
