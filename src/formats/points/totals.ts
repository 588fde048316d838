/** A row of totals, or of other statistics, is no point. */
import { MAX_JUDGED_LETTERS } from './cells';

const WORDS = {
  sum: String.raw`(grand |sub)?totals?|totalt|sum|summa|summen?|(zwischen|gesamt)summe|gesamt|insgesamt|gesamtergebnis|ergebnis|anzahl|count|spannweite|standardabweichung|stabw|std\.?[ -]?(abw|dev)|i alt|yhteensä|[σ∑]`,
  mean: 'mittel(werte?)?|durchschnitt|average|avg|mean',
  median: 'median',
  min: 'min(imum|imal(wert)?)?|kleinst(er )?wert',
  max: 'ma(x|ks)(imum|imal(wert)?)?|(größt|höchst)(er )?wert',
};

/** All but `sum` are positions, and may be the names of points. */
export type Total = keyof typeof WORDS;

const TOTALS = (Object.keys(WORDS) as Total[]).map(
  (total) => [total, new RegExp(`^\\W*(${WORDS[total]})\\W*$`, 'iu')] as const,
);
const ANY = new RegExp(`^\\W*(${Object.values(WORDS).join('|')})\\W*$`, 'iu');

/** What the first thing that a row says makes it. A code behind a point's name says no such thing. */
export function totalIn(cells: readonly string[]): Total | undefined {
  const first = cells.find((cell) => cell.trim() !== '') ?? '';
  return first.length < MAX_JUDGED_LETTERS && ANY.test(first)
    ? TOTALS.find(([, pattern]) => pattern.test(first))?.[0]
    : undefined;
}

/** Half a centimetre, for a row that is rounded. */
const NEAR = 0.006;

class Series {
  sum = 0;
  min = Infinity;
  max = -Infinity;

  add(value: number): void {
    this.sum += value;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }
}

/** The statistics of a table's points so far. */
export class Sums {
  private readonly first = new Series();
  private readonly second = new Series();
  count = 0;

  constructor(private readonly numbered: boolean) {}

  /** Totals in any language, or in none: whether two values are the sums of numbered rows. */
  match(first: number, second: number): boolean {
    return (
      Math.abs(first - this.first.sum) < NEAR &&
      this.numbered &&
      this.count > 1 &&
      Math.abs(second - this.second.sum) < NEAR
    );
  }

  /** Whether a row holds what its name says. A median would take all the points to check, and is believed. */
  bearOut(total: Exclude<Total, 'sum'>, first: number, second: number): boolean {
    if (total === 'median' || this.count < 2) return this.count > 1;
    const isOf = (series: Series, value: number): boolean =>
      Math.abs((total === 'mean' ? series.sum / this.count : series[total]) - value) < NEAR;
    return isOf(this.first, first) && isOf(this.second, second);
  }

  add(first: number, second: number): void {
    this.first.add(first);
    this.second.add(second);
    this.count++;
  }
}
