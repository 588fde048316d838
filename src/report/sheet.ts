/** A4 pages filled from the top with strips. Points; y runs down from the top edge. */
import { PageSizes, type Color, type PDFDocument, type PDFPage } from '@cantoo/pdf-lib';
import { COLOURS, type Style, type Typeface } from './typeface';

const [PAGE_WIDTH, PAGE_HEIGHT] = PageSizes.A4;
export const LEFT = 62;
export const WIDTH = PAGE_WIDTH - LEFT - 48;
export const TOP = 48;
export const BOTTOM = PAGE_HEIGHT - 54;

export interface Stroke {
  readonly colour?: Color;
  readonly thickness?: number;
  readonly dash?: number[];
}

export class Canvas {
  constructor(
    readonly page: PDFPage,
    private readonly typeface: Typeface,
  ) {}

  /** `anchor` is the share of the text's width that lies left of x. */
  text(text: string, x: number, top: number, style: Style, anchor = 0): void {
    if (text === '') return;
    this.page.drawText(this.typeface.printable(text), {
      x: x - (anchor === 0 ? 0 : anchor * this.typeface.width(text, style)),
      y: PAGE_HEIGHT - top - style.size,
      size: style.size,
      font: this.typeface.font(style),
      color: style.colour ?? COLOURS.ink,
    });
  }

  line(
    points: readonly (readonly [number, number])[],
    { colour = COLOURS.rule, thickness = 0.4, dash = [] }: Stroke = {},
  ): void {
    const path = points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(2)} ${y.toFixed(2)}`).join(' ');
    this.page.drawSvgPath(path, {
      x: 0,
      y: PAGE_HEIGHT,
      borderColor: colour,
      borderWidth: thickness,
      borderDashArray: dash,
    });
  }

  rule(x: number, y: number, width: number, stroke?: Stroke): void {
    this.line(
      [
        [x, y],
        [x + width, y],
      ],
      stroke,
    );
  }

  box(x: number, top: number, width: number, height: number, color: Color): void {
    this.page.drawRectangle({ x, y: PAGE_HEIGHT - top - height, width, height, color });
  }
}

/** A band of content that a page break never cuts. */
export interface Strip {
  readonly height: number;
  readonly draw: (canvas: Canvas, x: number, top: number) => void;
  /** A heading stays with what follows it. */
  readonly keepWithNext?: boolean;
  /** A table's head, drawn again if this strip opens a page. */
  readonly head?: Strip;
}

export const gap = (height: number): Strip => ({ height, draw: () => undefined });

export function stack(strips: readonly Strip[]): Strip {
  return {
    height: strips.reduce((sum, { height }) => sum + height, 0),
    draw(canvas, x, top) {
      let y = top;
      for (const strip of strips) {
        strip.draw(canvas, x, y);
        y += strip.height;
      }
    },
  };
}

/** On one page, if they take no more than half of one. */
export function unbroken(strips: readonly Strip[]): readonly Strip[] {
  const whole = stack(strips);
  return whole.height < (BOTTOM - TOP) / 2 ? [whole] : strips;
}

export function beside(left: readonly Strip[], right: readonly Strip[], rightStart: number): Strip {
  const [a, b] = [stack(left), stack(right)];
  return {
    height: Math.max(a.height, b.height),
    draw(canvas, x, top) {
      a.draw(canvas, x, top);
      b.draw(canvas, x + rightStart, top);
    },
  };
}

/** Each chapter starts a page, unless the one before has only just spilled onto it. */
export function paginate(
  pdf: PDFDocument,
  typeface: Typeface,
  chapters: readonly (readonly Strip[])[],
): Canvas[] {
  const pages: Canvas[] = [];
  let y = BOTTOM;
  const newPage = (): Canvas => {
    const canvas = new Canvas(pdf.addPage(PageSizes.A4), typeface);
    pages.push(canvas);
    y = TOP;
    return canvas;
  };

  let canvas = newPage();
  const place = (strip: Strip): void => {
    strip.draw(canvas, LEFT, y);
    y += strip.height;
  };
  for (const strips of chapters) {
    if (y > BOTTOM / 2) canvas = newPage();
    else if (y > TOP) y += 18;
    strips.forEach((strip, i) => {
      let needed = strip.height;
      for (let next = i; strips[next]?.keepWithNext; next++) needed += strips[next + 1]?.height ?? 0;
      if (y + needed > BOTTOM && y > TOP) {
        canvas = newPage();
        if (strip.head) place(strip.head);
      }
      place(strip);
    });
  }
  return pages;
}
