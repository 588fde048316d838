/** The columns of a list that spaces align. In them a gap is an empty cell, and an id may have a space. */
import { mostCommon } from '../../../core/statistics';
import { hasDecimals, isNumber, type Span, type TableRow } from '../cells';
import type { Ranges } from './lines';

const MAX_SLOTS = 200;

const overlap = (a: Span | undefined, b: Span): boolean =>
  a !== undefined && a.start < b.end && a.end > b.start;

const isPushed = (span: Span | undefined, from: Span | undefined): boolean =>
  span !== undefined && from !== undefined && span.start > from.start && span.end > from.end;

function slotsOf(span: Span, slots: readonly Span[]): number[] {
  const found = [];
  for (let i = 0; i < slots.length; i++) if (overlap(slots[i], span)) found.push(i);
  return found;
}

/** The stretches between the places that are blank in every row. */
function stretches(rows: readonly TableRow[]): Span[] {
  const all = rows.flatMap(({ spans = [] }) => spans).sort((a, b) => a.start - b.start);
  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of all) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** A long name pushes the rest of its row to the right. What then looks like an empty cell is none. */
function hasFalseGap(rows: readonly TableRow[], slots: readonly Span[]): boolean {
  const measures = rows.map(({ cells, spans = [] }) => spans.filter((_, c) => hasDecimals(cells[c])));
  /** Of two that are as common, the left one. */
  const usual = (i: number, edge: keyof Span): number =>
    mostCommon(measures.flatMap((own) => own[i]?.[edge] ?? []).sort((a, b) => a - b)) ?? Infinity;
  const places = [0, 1].map((i) => ({ start: usual(i, 'start'), end: usual(i, 'end') }));
  return rows.some(({ spans = [] }, r) => {
    const last = spans.at(-1)?.start ?? 0;
    return (
      places.every((place, i) => isPushed(measures[r]?.[i], place)) &&
      slots.some((slot) => slot.end < last && !spans.some((span) => overlap(span, slot)))
    );
  });
}

/** Words with equal gaps between them leave a place blank in every row only by chance. */
function isRagged(rows: readonly TableRow[], slots: readonly Span[]): boolean {
  const gaps = rows.flatMap(({ spans = [] }) =>
    spans.slice(1).map(({ start }, c) => start - (spans[c]?.end ?? 0)),
  );
  return new Set(gaps).size === 1 && rows.some(({ cells }) => cells.length !== slots.length);
}

/** Undefined where the rows do not line up. Columns behind the last slot are left as they come. */
export function findSlots(rows: readonly TableRow[]): Span[] | undefined {
  if (rows.length < 2 || rows.some(({ text }) => text?.includes('\t'))) return undefined;
  const wordsIn = (slot: Span): string[][] =>
    rows.map(({ cells, spans = [] }) => cells.filter((_, c) => overlap(spans[c], slot)));

  // A name of two words, in a few rows, makes a stretch of its own.
  const slots: Span[] = [];
  for (const stretch of stretches(rows).slice(0, MAX_SLOTS)) {
    const last = slots.at(-1);
    const [before, own] = [wordsIn(last ?? stretch), wordsIn(stretch)];
    const sparse = [before, own].some(
      (words) => 2 * words.filter(({ length }) => length === 0).length >= rows.length,
    );
    const joins =
      last &&
      sparse &&
      stretch.start === last.end + 1 &&
      ![...before, ...own].flat().some(hasDecimals) &&
      before.some((words, r) => words.some((word) => !isNumber(word)) && own[r]?.length);
    if (joins) slots[slots.length - 1] = { start: last.start, end: stretch.end };
    else slots.push(stretch);
  }

  // Two columns that do not line up share a stretch.
  const shared = slots.findIndex((slot) => {
    const several = wordsIn(slot).filter((words) => words.length > 1 && words.some(isNumber));
    return (
      2 * several.length > rows.length ||
      several.flat().some(hasDecimals) ||
      several.some((words) => words.every(isNumber))
    );
  });
  const clean = shared < 0 ? slots : slots.slice(0, shared);
  const numeric = clean.filter((slot) => wordsIn(slot).flat().some(isNumber));
  return numeric.length >= 2 && !hasFalseGap(rows, clean) && !isRagged(rows, slots) ? clean : undefined;
}

/** Puts a row's words into the slots, if each lies in one. `spans` are those of the words. */
export function fitSlots(spans: readonly Span[], slots: readonly Span[], ranges: Ranges): boolean {
  const lastEnd = slots.at(-1)?.end ?? 0;
  const placed = spans.filter(({ start }) => start < lastEnd).map((span) => slotsOf(span, slots));
  if (placed.some(({ length }) => length !== 1)) return false;
  if (placed.filter(([slot = 0], i) => isPushed(spans[i], slots[slot])).length >= 2) return false;
  const [starts, ends] = [ranges.starts.splice(0), ranges.ends.splice(0)];
  for (const slot of slots.keys()) {
    const [first, last] = [
      placed.findIndex(([own]) => own === slot),
      placed.findLastIndex(([own]) => own === slot),
    ];
    const gap = ranges.ends.at(-1) ?? starts[0] ?? 0;
    ranges.starts.push(starts[first] ?? gap);
    ranges.ends.push(ends[last] ?? gap);
  }
  ranges.starts.push(...starts.slice(placed.length, spans.length));
  ranges.ends.push(...ends.slice(placed.length, spans.length));
  ranges.count = ranges.starts.length;
  return true;
}
