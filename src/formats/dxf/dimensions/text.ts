/**
 * Puts the new measurement into the text of one dimension. The old one is found by its value, so that all round it keeps
 * its bytes. The style gives the format as far as the text bears it out, and the text itself gives the rest.
 */
import type { Measurement } from './measure';
import { masked, NOTATION, notationsFor, type Figure, type Format } from './notations';
import { DIM, lengthFactor, type Style } from './style';
import type { Dimension } from './findings';

/** What other texts of the same style show: their most decimals, and their decimal mark. */
export interface Habit {
  readonly precision: number;
  readonly mark: string | undefined;
}

export interface Found extends Measurement {
  readonly figure: Figure;
  readonly format: Format;
}

const MAX_PRECISION = 8;
/** R12 stores no precision, and with its zeros suppressed a text may show none. */
const USUAL_PRECISION = 2;
/** A text may be in another unit than its style says, as with centimetres for lengths under a metre. */
const OTHER_POWERS = [2, 3, 1, -1, -2, -3];
/** DIMUNIT of R14 and DIMALTU also tell stacked fractions from plain ones. */
const OLD_NOTATIONS: Partial<Record<number, number>> = {
  6: NOTATION.architectural,
  7: NOTATION.fractional,
  8: NOTATION.desktop,
};

function formatOf({ values }: Style, alternate: boolean, limits: boolean, habit: Habit | undefined): Format {
  const [precision, zeros] = alternate
    ? limits
      ? [DIM.ALTTD, DIM.ALTTZ]
      : [DIM.ALTD, DIM.ALTZ]
    : limits
      ? [DIM.TDEC, DIM.TZIN]
      : [DIM.DEC, DIM.ZIN];
  const old = values[alternate ? DIM.ALTU : DIM.UNIT] ?? NOTATION.decimal;
  const mark = String.fromCharCode(values[DIM.DSEP] ?? 0);
  return {
    notation: (alternate ? undefined : values[DIM.LUNIT]) ?? OLD_NOTATIONS[old] ?? old,
    precision: values[precision],
    zeros: values[zeros] ?? values[DIM.ZIN] ?? 0,
    mark: /[ -~]/.test(mark) ? mark : (habit?.mark ?? '.'),
    rounding: values[alternate ? DIM.ALTRND : DIM.RND] ?? 0,
  };
}

const agrees = (figure: Figure, value: number, precision: number): boolean =>
  Math.abs(figure.value - Math.abs(value)) <= figure.step(precision) * 0.501 + 1e-12 * figure.value;

function find(
  text: string,
  from: number,
  { before, after }: Measurement,
  format: Format,
  power: number,
): Found | undefined {
  const mask = masked(text);
  for (const rounding of format.rounding > 1e-12 ? [format.rounding, 0] : [0]) {
    const shown = (value: number): number =>
      10 ** power *
      (rounding === 0 ? value : Math.sign(value) * rounding * Math.round(Math.abs(value) / rounding + 1e-7));
    for (const notation of notationsFor(format)) {
      const figure = notation(text, mask, format).find(
        (one) =>
          one.start >= from &&
          one.precision <= 2 * MAX_PRECISION &&
          agrees(one, shown(before), one.precision) &&
          // One digit agrees by chance too often.
          (power === 0 || one.value >= 10 * one.step(one.precision)),
      );
      const precision = format.precision === undefined ? undefined : Math.max(0, format.precision - power);
      if (figure)
        return { figure, before: shown(before), after: shown(after), format: { ...format, precision } };
    }
  }
  return undefined;
}

/** One value, or the two limits of a tolerance. */
function findValues(
  text: string,
  from: number,
  { before, after }: Measurement,
  {
    style,
    alternate,
    habit,
    power,
  }: { style: Style; alternate: boolean; habit: Habit | undefined; power: number },
): Found[] | undefined {
  const { values } = style;
  const unit = alternate ? (values[DIM.ALTF] ?? 25.4) : 1;
  const at = (start: number, offset: number, limits: boolean): Found | undefined => {
    const shown = (value: number): number => (value * lengthFactor(style) + offset) * unit;
    return find(
      text,
      start,
      { before: shown(before), after: shown(after) },
      formatOf(style, alternate, limits, habit),
      power,
    );
  };
  const upper = values[DIM.LIM] ? at(from, values[DIM.TP] ?? 0, true) : undefined;
  const lower = upper && at(upper.figure.end, -(values[DIM.TM] ?? 0), true);
  if (upper && lower) return [upper, lower];
  const one = at(from, 0, false);
  return one && [one];
}

/** Where the measurement starts at the earliest: behind as many numbers as were typed in front of it. */
function behindPrefix(text: string, { text: typed, style }: Dimension): number {
  const numbers = (part: string): RegExpExecArray[] => [...masked(part).matchAll(/\d+(?:[.,]\d+)?/g)];
  const front = [typed, style.post].map((part) => part.slice(0, Math.max(0, part.indexOf('<>')))).join(' ');
  const last = numbers(text)[numbers(front).length - 1];
  return last ? last.index + last[0].length : 0;
}

/** The numbers in a picture's text that show the measurement. Undefined if they are not all there. */
export function findMeasurement(
  text: string,
  dimension: Dimension,
  measurements: readonly Measurement[],
  habit?: Habit,
): Found[] | undefined {
  const { style } = dimension;
  const starts = new Set([behindPrefix(text, dimension), 0]);
  for (const power of [0, ...OTHER_POWERS]) {
    for (const measurement of measurements) {
      for (const start of starts) {
        const how = { style, habit, power };
        const main =
          dimension.text === '[]' ? [] : findValues(text, start, measurement, { ...how, alternate: false });
        if (!main) continue;
        const end = main.at(-1)?.figure.end ?? 0;
        const bracket = text.indexOf('[', end);
        if (!style.values[DIM.ALT]) return main;
        const other = findValues(text, Math.max(bracket, end), measurement, {
          ...how,
          alternate: true,
          power: 0,
        });
        return other ? [...main, ...other] : bracket < 0 ? main : undefined;
      }
    }
  }
  return undefined;
}

/** The precisions that a figure may have been written with, the likeliest first. */
function precisionsOf({ figure, format }: Found, habit: Habit): number[] {
  if (format.precision !== undefined) return figure.elastic ? [format.precision] : [];
  const most = Math.min(MAX_PRECISION, Math.max(habit.precision, figure.elastic ? USUAL_PRECISION : 0));
  return Array.from({ length: most + 1 }, (_, i) => most - i);
}

function spelled(found: Found, habit: Habit): string {
  const { figure, before, after } = found;
  const hidden = showsZero(figure)
    ? undefined
    : precisionsOf(found, habit).find(
        (digits) => digits > figure.precision && digits <= MAX_PRECISION && agrees(figure, before, digits),
      );
  const elastic = hidden !== undefined || (figure.elastic && !showsZero(figure));
  const text = figure.write(Math.abs(after), hidden ?? figure.precision, elastic);
  return after < 0 && /[1-9]/.test(masked(text)) ? `-${text}` : text;
}

/** A last decimal of 0 shows that zeros are not suppressed, whatever the style says. */
const showsZero = ({ value, precision, mark }: Figure): boolean =>
  mark !== undefined && value.toFixed(precision).endsWith('0');

export function withMeasurement(text: string, found: readonly Found[], habit: Habit): string {
  return found.reduceRight((result, one) => {
    const { start, end } = one.figure;
    const signed = one.before < 0 && text[start - 1] === '-';
    return result.slice(0, signed ? start - 1 : start) + spelled(one, habit) + result.slice(end);
  }, text);
}
