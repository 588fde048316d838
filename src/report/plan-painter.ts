/** The plan's shapes as vectors on a page. */
import {
  appendBezierCurve,
  clip,
  closePath,
  endPath,
  fill,
  fillAndStroke,
  LineCapStyle,
  LineJoinStyle,
  lineTo,
  moveTo,
  popGraphicsState,
  pushGraphicsState,
  radians,
  rectangle,
  rgb,
  setDashPattern,
  setFillingColor,
  setLineCap,
  setLineJoin,
  setLineWidth,
  setStrokingColor,
  stroke,
  type PDFOperator,
  type PDFPage,
  type RGB,
} from '@cantoo/pdf-lib';
import type { LocalPoint } from '../core/points';
import {
  CAPITALS,
  type Dots,
  type Label,
  type Lines,
  type Paint,
  type Shape,
  type Tone,
} from '../tasks/plan/shapes';
import type { Size } from '../tasks/plan/view';
import { COLOURS, type Typeface } from './typeface';

/** Points of the page in a pixel of the view. */
export const POINTS = 0.64;
/** The length of the handles with which a Bézier curve is a quarter circle. */
const HANDLE = 0.5523;

export const TONES: Record<Tone, RGB> = {
  ...COLOURS,
  edge: rgb(0.52, 0.56, 0.61),
  violet: rgb(0.43, 0.23, 0.69),
  warn: rgb(0.49, 0.31, 0),
  paper: rgb(1, 1, 1),
};

export function colourOf(paint: Paint): RGB {
  if (typeof paint === 'string') return TONES[paint];
  const { red, green, blue } = TONES[paint.tone];
  const mixed = (part: number): number => 1 - paint.share * (1 - part);
  return rgb(mixed(red), mixed(green), mixed(blue));
}

const short = (value: number): number => Math.round(50 * value) / 50;

export class PlanPainter {
  /** `left` and `top` are those of the picture, in points from the page's upper left corner. */
  constructor(
    private readonly page: PDFPage,
    private readonly typeface: Typeface,
    private readonly left: number,
    private readonly top: number,
  ) {}

  private place({ x, y }: LocalPoint): [number, number] {
    return [short(this.left + x * POINTS), short(this.page.getHeight() - this.top - y * POINTS)];
  }

  private outline(shape: Lines | Dots): PDFOperator[] {
    if (shape.kind === 'lines')
      return shape.lines
        .filter((line) => line.length > 1)
        .flatMap((line) => [
          ...line.map((point, i) => (i === 0 ? moveTo : lineTo)(...this.place(point))),
          ...(shape.closed ? [closePath()] : []),
        ]);
    const { radius } = shape;
    return shape.centres.flatMap(({ x, y }) => {
      // A round cap makes a dot of a line without length, in a sixth of the bytes.
      if (!shape.stroke) return [moveTo(...this.place({ x, y })), lineTo(...this.place({ x, y }))];
      const at = (u: number, v: number): [number, number] =>
        this.place({ x: x + radius * u, y: y + radius * v });
      const quarters = [0, 1, 2, 3].map((i) => {
        const [u, v] = [Math.cos((i * Math.PI) / 2), Math.sin((i * Math.PI) / 2)];
        return appendBezierCurve(
          ...at(u - HANDLE * v, v + HANDLE * u),
          ...at(HANDLE * u - v, HANDLE * v + u),
          ...at(-v, u),
        );
      });
      return [moveTo(...at(1, 0)), ...quarters];
    });
  }

  private draw(shape: Lines | Dots): void {
    const outline = this.outline(shape);
    if (outline.length === 0) return;
    const isSpot = shape.kind === 'dots' && !shape.stroke;
    this.page.pushOperators(
      setFillingColor(colourOf(shape.fill ?? 'paper')),
      setStrokingColor(colourOf(shape.stroke ?? shape.fill ?? 'paper')),
      setLineWidth(short(POINTS * (isSpot ? 2 * shape.radius : (shape.width ?? 1)))),
      setDashPattern(shape.dash?.map((length) => short(length * POINTS)) ?? [], 0),
    );
    for (const operator of outline) this.page.pushOperators(operator);
    this.page.pushOperators(isSpot || !shape.fill ? stroke() : shape.stroke ? fillAndStroke() : fill());
  }

  /** A text of a file that the font cannot set is left out, as one that collides is. */
  private write({ text, at, size, bold, bare, tone, along, up, rotation = 0 }: Label): void {
    if (!this.typeface.canSet(text)) return;
    const style = { size: size * POINTS, bold };
    const [length, height] = [this.typeface.width(text, style) / POINTS, size * CAPITALS];
    const corner = (u: number, v: number): LocalPoint => {
      const [ahead, above] = [u - along * length, v - up * height];
      return {
        x: at.x + ahead * Math.cos(rotation) - above * Math.sin(rotation),
        y: at.y - ahead * Math.sin(rotation) - above * Math.cos(rotation),
      };
    };
    const rim = [
      corner(-1, -2),
      corner(length + 1, -2),
      corner(length + 1, height + 1.5),
      corner(-1, height + 1.5),
    ];
    if (!bare) this.draw({ kind: 'lines', lines: [rim], closed: true, fill: 'paper' });
    const [x, y] = this.place(corner(0, 0));
    const font = this.typeface.font(style);
    this.page.drawText(this.typeface.printable(text), {
      x,
      y,
      size: style.size,
      font,
      color: TONES[tone],
      rotate: radians(rotation),
    });
  }

  /** Cut to the picture, and framed. */
  paint({ width, height }: Size, shapes: readonly Shape[]): void {
    const frame = rectangle(...this.place({ x: 0, y: height }), width * POINTS, height * POINTS);
    this.page.pushOperators(
      pushGraphicsState(),
      frame,
      clip(),
      endPath(),
      setLineJoin(LineJoinStyle.Round),
      setLineCap(LineCapStyle.Round),
    );
    for (const shape of shapes)
      if (shape.kind === 'label') this.write(shape);
      else this.draw(shape);
    this.page.pushOperators(
      popGraphicsState(),
      pushGraphicsState(),
      setStrokingColor(TONES.edge),
      setLineWidth(0.5),
      frame,
      stroke(),
      popGraphicsState(),
    );
  }
}
