/**
 * Krüger's series between conformal and rectifying latitude to n⁶: Karney (2011), equations 35 and 36.
 * Row j holds the coefficients of nʲ, nʲ⁺¹, … n⁶.
 */

const ALPHA = [
  [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
  [13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
  [61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
  [49561 / 161280, -179 / 168, 6601661 / 7257600],
  [34729 / 80640, -3418889 / 1995840],
  [212378941 / 319334400],
];

const BETA = [
  [1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800],
  [1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720],
  [17 / 480, -37 / 840, -209 / 4480, 5569 / 90720],
  [4397 / 161280, -11 / 504, -830251 / 7257600],
  [4583 / 161280, -108847 / 3991680],
  [20648693 / 638668800],
];

/** alpha leads from the conformal to the rectifying latitude; beta, subtracted, leads back. */
export function kruegerSeries(n: number): { alpha: number[]; beta: number[] } {
  const evaluate = (row: number[], index: number): number =>
    n ** (index + 1) * row.reduceRight((sum, coefficient) => sum * n + coefficient, 0);
  return { alpha: ALPHA.map(evaluate), beta: BETA.map(evaluate) };
}
