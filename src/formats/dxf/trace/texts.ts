/** TEXT, ATTRIB and MTEXT, without their formatting. */
import { RADIANS_PER_DEGREE } from '../../../core/geodesy/angles';
import type { Vector } from '../../../core/vector';
import { inWorld, ORIGIN, type Axes } from '../geometry/axes';
import type { HeaderFacts } from '../header';
import type { DxfRecord } from '../record';
import { decoded } from '../text';
import type { Details, Reading } from './pen';
import { indicesOf, vectorIn } from './tags';

const SIGNS: Partial<Record<string, string>> = { d: '°', p: '±', c: 'Ø', '%': '%' };
/** From one line of an MTEXT to the next, in heights of its capitals. */
const LEADING = 5 / 3;

export function decoderOf(header: HeaderFacts): Reading['decode'] {
  return (raw) =>
    /[^ -~]|\\U|%%/i.test(raw)
      ? decoded(raw, header).replace(/%%([dpcuok%])/gi, (_, sign: string) => SIGNS[sign.toLowerCase()] ?? '')
      : raw;
}

export function plainLines(formatted: string): string[] {
  return formatted
    .replace(
      /\\([\\{}])|\\S([^;]{0,80});|\\[ACFHQTWcfp][^;]{0,200};|\\[LlOoKk]|[{}]|\\[PNX~]|\^[IJ]/g,
      (all, kept?: string, stacked?: string) => {
        if (/^(\\[PNX]|\^J)$/.test(all)) return '\n';
        return kept ?? stacked?.replace(/[#^]/, '/') ?? (all === '\\~' || all === '^I' ? ' ' : '');
      },
    )
    .split('\n');
}

export function writeText(record: DxfRecord, axes: Axes | null, details: Details): void {
  const isAttribute = record.type === 'ATTRIB';
  if (isAttribute && record.numberOf(70, 0) & 1) return;
  const [across, upright] = [record.numberOf(72, 0), record.numberOf(isAttribute ? 74 : 73, 0)];
  // The kinds 3 and 5 fit the text between both points, and 4 centres it both ways.
  const fitted = across === 3 || across === 5;
  const aligned = fitted || across + upright === 0 ? undefined : vectorIn(record, 11);
  const { x, y, z } = aligned ?? vectorIn(record, 10) ?? ORIGIN;
  details.text(inWorld(axes, x, y, z), axes, {
    text: details.reading.decode(record.textOf(1)),
    size: record.numberOf(40, 0),
    rotation: record.numberOf(50, 0) * RADIANS_PER_DEGREE,
    along: fitted ? 0 : across === 4 ? 0.5 : across / 2,
    up: across === 4 ? 0.5 : Math.max(0, upright - 1) / 2,
  });
}

export function writeParagraphs(record: DxfRecord, details: Details): void {
  const columns = record.find(101);
  const end = columns < 0 ? record.count : columns;
  const pieces = [...indicesOf(record, 3, 1, end), record.find(1)].map((i) => record.raw(i));
  const ahead = vectorIn(record, 11, 1, end);
  const rotation = ahead ? Math.atan2(ahead.y, ahead.x) : record.numberOf(50, 0) * RADIANS_PER_DEGREE;
  const [size, corner] = [record.numberOf(40, 0), record.numberOf(71, 1)];
  writeLines(pieces.join(''), { at: vectorIn(record, 10) ?? ORIGIN, size, rotation, corner }, details);
}

interface Paragraphs {
  readonly at: Vector;
  readonly size: number;
  readonly rotation: number;
  /** The one that lies at the position: from 1 at the top left, row by row, to 9. */
  readonly corner: number;
}

export function writeLines(raw: string, { at, size, rotation, corner }: Paragraphs, details: Details): void {
  const lines = plainLines(details.reading.decode(raw));
  const down = Math.floor((corner - 1) / 3) / 2;
  lines.forEach((text, i) => {
    const drop = size * LEADING * (i - down * (lines.length - 1));
    const label = { text: text.trim(), size, rotation, along: ((corner - 1) % 3) / 2, up: 1 - down };
    details.text(
      { x: at.x + drop * Math.sin(rotation), y: at.y - drop * Math.cos(rotation), z: at.z },
      null,
      label,
    );
  });
}
