/** Tells the format of a text file from its first lines. */
import { readBytes, type InputFile } from '../../../text/bytes/stream';
import { decodePiece, detectEncoding, isWestern } from '../../../text/encoding';
import { Refusal } from '../../../text/refusal';
import type { Hints } from '../../coordinates';
import { SAMPLE_ROWS, type ListLayout, type PointList, type ListReadOptions } from '../list';
import { chooseTable, separatorOf } from '../weigh';
import { textCuts } from './cuts';
import { DelimitedCodec } from './delimited';
import { CR, LF, walkLines, type Line, type LineCodec, type TextFile } from './lines';
import { recordFormat } from './records';
import { detectSpacing } from './spacing';
import { Splitter } from './splitter';

const HEAD_BYTES = 1 << 16;
const HEAD_LINES = 250;

/** The first lines, each with its own copy of its bytes. */
async function headLines(source: TextFile, splitter?: Splitter): Promise<Line[]> {
  const lines: Line[] = [];
  const collector: LineCodec = {
    first: 0,
    second: 0,
    extend: (line) => splitter?.extend(line) ?? 0,
    read({ bytes, start, end, number }) {
      if (lines.length < HEAD_LINES && end > start)
        lines.push({ bytes: bytes.slice(start, end), start: 0, end: end - start, number });
      return 'layout';
    },
    rewrite: () => undefined,
    details: () => ({ id: '', z: null, height: '', code: '' }),
  };
  const nothing = (): undefined => undefined;
  await walkLines(source, collector, { point: nothing, broken: nothing, other: nothing }, { sample: true });
  return lines;
}

export async function openText(file: InputFile, options: ListReadOptions, hints: Hints): Promise<PointList> {
  const start = await readBytes(file, 0, HEAD_BYTES);
  const detected = detectEncoding(start);
  const { encoding = detected.encoding } = options;
  const source = { file, encoding, bom: encoding === detected.encoding ? detected.bom : 0 };
  const list = (layout: ListLayout, codec: LineCodec): PointList => ({
    layout: {
      ...layout,
      encoding,
      unknownCodePage: options.encoding === undefined && encoding === 'windows-1252' && !isWestern(start),
    },
    walk: (visitor, walkOptions = {}) => walkLines(source, codec, visitor, walkOptions),
  });

  const lines = await headLines(source);
  const head = lines.map(({ bytes }) => decodePiece(bytes, options.encoding));
  if (3 * head.filter((text) => text.includes('\0')).length > head.length)
    throw new Refusal({ code: 'unknownFile' });
  if (head.every((text) => text.trim() === '')) throw new Refusal({ code: 'emptyFile' });

  const records = options.separator === undefined ? recordFormat(head, options.encoding) : undefined;
  if (records) {
    const { layout, codec } = records;
    const kept = [options.unit, options.toUnit].some((unit) => (unit ?? 'm') !== 'm');
    return list(
      { ...layout, remarks: [...layout.remarks, ...(kept ? [{ code: 'ownUnit', unit: 'm' } as const] : [])] },
      codec,
    );
  }

  const quoted = head.some((text) => text.includes('"'));
  const cuts = await textCuts(
    head,
    (splitter) => (quoted ? headLines(source, splitter) : Promise.resolve(lines)),
    options,
    {
      isWhole: lines.length < HEAD_LINES && (lines.at(-1)?.number ?? 0) < SAMPLE_ROWS,
      mayBeOwn: start[start.indexOf(LF) - 1] === CR,
    },
  );
  const chosen = chooseTable(cuts, options, hints);
  const { separator } = chosen.cut;
  const spacing = separator === ' ' ? detectSpacing(chosen.table) : null;
  return list(
    {
      ...chosen.layout,
      format: spacing?.ends ? 'fixed' : 'delimited',
      separator: separatorOf(chosen.cut),
      mark: chosen.table.mark,
    },
    new DelimitedCodec(chosen, spacing, options.encoding),
  );
}
