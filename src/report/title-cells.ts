/** The foot of a plan: the key to its files, and the ruled cells of a title block. */
import type { TitleCell } from '../messages/plan/title-block';
import { layerTone } from '../tasks/plan/shapes';
import type { Blocks } from './blocks';
import { TONES } from './plan-painter';
import { gap, stack, type Strip } from './sheet';
import { BODY, lineHeight, SMALL } from './typeface';

const PADDING = 5;
const SWATCH = { length: 12, after: 4, before: 10 };
const RULE = { colour: TONES.edge, thickness: 0.5 };

/** Each name behind a stroke in its file's colour, then what is left to say. */
export function fileKey(
  { typeface, width }: Blocks,
  title: string,
  names: readonly string[],
  rest: string,
): Strip {
  const height = lineHeight(SMALL);
  let [left, line] = [typeface.width(title, SMALL) + SWATCH.before, 0];
  const entries = [...names, rest].filter(Boolean).map((text, i) => {
    const inset = i < names.length ? SWATCH.length + SWATCH.after : 0;
    const length = inset + typeface.width(text, SMALL);
    if (left + length > width) [left, line] = [0, line + 1];
    const entry = { text, inset, left, top: line * height, colour: TONES[layerTone(i)] };
    left += length + SWATCH.before;
    return entry;
  });
  return {
    height: (line + 1) * height,
    draw(canvas, x, top) {
      canvas.text(title, x, top, SMALL);
      for (const { text, inset, colour, ...at } of entries) {
        if (inset > 0)
          canvas.rule(x + at.left, top + at.top + 5.3, SWATCH.length, { colour, thickness: 1.2 });
        canvas.text(text, x + at.left + inset, top + at.top, SMALL);
      }
    },
  };
}

export function titleCells(blocks: Blocks, rows: readonly (readonly TitleCell[])[]): Strip[] {
  return rows.map((row) => {
    let left = 0;
    const cells = row.map(({ label, value, share, bold }) => {
      const width = share * blocks.width;
      const inner = blocks.narrowed(width - 2 * PADDING);
      const text = stack([
        gap(2),
        ...inner.paragraph(label, SMALL),
        ...inner.paragraph(value, { ...BODY, bold }),
        gap(3),
      ]);
      left += width;
      return { text, from: left - width, to: left };
    });
    const height = Math.max(...cells.map(({ text }) => text.height));
    return {
      height,
      draw(canvas, x, top) {
        for (const { text, from, to } of cells) {
          const corners = [
            [from, 0],
            [to, 0],
            [to, height],
            [from, height],
            [from, 0],
          ] as const;
          canvas.line(
            corners.map(([u, v]) => [x + u, top + v]),
            RULE,
          );
          text.draw(canvas, x + from + PADDING, top);
        }
      },
    };
  });
}
