/** A row of totals, or of other statistics, is no point. */
import { MAX_JUDGED_LETTERS } from './cells';

const TOTAL =
  /^\W*((grand |sub)?totals?|totalt|sum|summa|summen?|(zwischen|gesamt)summe|gesamt|insgesamt|gesamtergebnis|ergebnis|mittel(werte?)?|anzahl|count|durchschnitt|average|avg|mean|median|(min|ma(x|ks))(imum|imal(wert)?)?|spannweite|standardabweichung|stabw|std\.?[ -]?(abw|dev)|i alt|yhteensä|[σ∑])\W*$/iu;

/** Whether the first thing that a row says is that it holds totals. A code behind a point's name says no such thing. */
export function namesTotal(cells: readonly string[]): boolean {
  const first = cells.find((cell) => cell.trim() !== '') ?? '';
  return first.length < MAX_JUDGED_LETTERS && TOTAL.test(first);
}

/** Totals in any language, or in none: a row without a number of its own that holds the sums of numbered rows. */
export class Sums {
  private first = 0;
  private second = 0;
  private count = 0;

  constructor(private readonly numbered: boolean) {}

  /** Whether two values are the sums so far. Their row is one of totals if its name has no digit. */
  match(first: number, second: number): boolean {
    return (
      Math.abs(first - this.first) < 0.006 &&
      this.numbered &&
      this.count > 1 &&
      Math.abs(second - this.second) < 0.006
    );
  }

  add(first: number, second: number): void {
    this.first += first;
    this.second += second;
    this.count++;
  }

  clear(): void {
    this.first = this.second = this.count = 0;
  }
}
