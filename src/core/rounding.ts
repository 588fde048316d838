/** Rounds a parameter that is defined by its printed digits. Never returns −0. */
export function roundTo(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}
