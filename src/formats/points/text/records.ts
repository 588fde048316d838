/** Lists in the format of an instrument or a standard, which their first lines give away. */
import type { Encoding } from '../../../text/encoding';
import { Refusal } from '../../../text/refusal';
import type { ListLayout } from '../list';
import { GRAFBAT_POINT, GRAFBAT_START, GrafbatCodec } from './grafbat';
import { GSI_LINE, GsiCodec } from './gsi';
import { KOF_EAST_FIRST, KOF_POINT, KofCodec } from './kof';
import type { LineCodec } from './lines';
import { REB_POINT, RebCodec } from './reb';
import { SDR_HEADER, SDR_OBSERVATION, SDR_POINT, SdrCodec, sdrFlags } from './sdr';

export interface RecordFormat {
  readonly layout: Pick<ListLayout, 'format' | 'order' | 'remarks'>;
  readonly codec: LineCodec;
}

type Recogniser = (head: readonly string[], encoding?: Encoding) => RecordFormat | undefined;

const grafbat: Recogniser = (head, encoding) =>
  head.slice(0, 20).some((text) => GRAFBAT_START.test(text)) ||
  head.filter((text) => GRAFBAT_POINT.test(text)).length > 1
    ? { layout: { format: 'grafbat', order: 'en', remarks: [] }, codec: new GrafbatCodec(encoding) }
    : undefined;

const gsi: Recogniser = (head) => {
  const lines = head.filter((text) => GSI_LINE.test(text.trimStart()));
  if (2 * lines.length <= head.length) return undefined;
  const has = (word: string): boolean =>
    lines.some((text) => new RegExp(`[ *]${word}[\\d.]{4}[+-]`).test(text));
  if (has('(2[12]|3[12])') && !has('8[12]')) throw new Refusal({ code: 'foreignFile', kind: 'gsi' });
  return {
    layout: { format: lines[0]?.includes('*') ? 'gsi16' : 'gsi8', order: 'en', remarks: [] },
    codec: new GsiCodec(),
  };
};

const sdr: Recogniser = (head) => {
  const header = head.slice(0, 5).find((text) => SDR_HEADER.test(text));
  const points = head.filter((text) => SDR_POINT.test(text));
  const bare = points.filter((text) => /^08[A-Z]{2}.{16}[ \d.-]{32}/.test(text));
  if (header === undefined && 2 * bare.length <= head.length) return undefined;
  if (points.length === 0 && head.some((text) => SDR_OBSERVATION.test(text)))
    throw new Refusal({ code: 'foreignFile', kind: 'sdr' });
  const { feet, northFirst } = sdrFlags(header ?? '');
  if (feet) throw new Refusal({ code: 'feetList' });
  // Programs disagree on whether the flag for east first changes the records, so then the order is not told.
  return {
    layout: { format: 'sdr', order: northFirst ? 'ne' : null, remarks: [] },
    codec: new SdrCodec(SDR_HEADER.exec(header ?? '')?.[1] !== '2'),
  };
};

const reb: Recogniser = (head) => {
  const records = head.filter((text) => text.startsWith('45'));
  const points = records.filter((text) => REB_POINT.test(text));
  const others = head.filter((text) => /^\s*\d/.test(text) && !/^(00|4[59]|5[78]|99)/.test(text));
  // Ids from 4500 on in a list of whole numbers end in the same columns only by chance, and then have no digits that touch.
  const telling =
    points.some((text) => /^45( |0|.*\d{14})/.test(text)) || head.some((text) => /^(49|58)/.test(text));
  if (!points[0] || !telling || 2 * points.length <= records.length || others.length >= points.length)
    return undefined;
  return { layout: { format: 'reb', order: 'en', remarks: [] }, codec: new RebCodec(points[0]) };
};

/** Even records that are out of their columns must not pass for a table, whose first numbers would be 05 and the name. */
const kof: Recogniser = (head, encoding) => {
  const records = head.filter((text) => /^\s*-?05\s/.test(text));
  const others = head.filter((text) => /^\s*\d+\s/.test(text) && !/^\s*0[0159]\s/.test(text));
  const isKof = head.some((text) => KOF_POINT.test(text))
    ? records.length > 1 || others.length === 0
    : records.length > Math.max(1, others.length);
  if (!isKof) return undefined;
  const remarks = head.some((text) => text.startsWith(' 01 ')) ? [{ code: 'kofSystem' } as const] : [];
  return {
    layout: { format: 'kof', order: KOF_EAST_FIRST.test(head.join('\n')) ? 'en' : 'ne', remarks },
    codec: new KofCodec(encoding),
  };
};

export function recordFormat(head: readonly string[], encoding?: Encoding): RecordFormat | undefined {
  return grafbat(head, encoding) ?? gsi(head) ?? sdr(head) ?? reb(head) ?? kof(head, encoding);
}
