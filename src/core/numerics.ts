/** Integrals and roots of smooth functions. */

const ORDER = 12;

/** The nodes of Gauss-Legendre quadrature on [−1, 1], by Newton's method on the Legendre polynomial. */
const NODES = Array.from({ length: ORDER }, (_, i) => {
  let x = Math.cos((Math.PI * (i + 0.75)) / (ORDER + 0.5));
  let slope = 1;
  for (let step = 0; step < 6; step++) {
    let [before, value] = [1, x];
    for (let k = 2; k <= ORDER; k++)
      [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
    slope = (ORDER * (x * value - before)) / (x * x - 1);
    x -= value / slope;
  }
  return { x, weight: 2 / ((1 - x * x) * slope * slope) };
});

/** Exact for polynomials up to degree 23. */
export function meanValue(f: (x: number) => number, from: number, to: number): number {
  return NODES.reduce((sum, { x, weight }) => sum + weight * f((from + to + x * (to - from)) / 2), 0) / 2;
}

/** Where a function that changes its sign between two places is zero: the Illinois form of the regula falsi. */
export function findRoot(f: (x: number) => number, from: number, to: number, tolerance: number): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  for (let i = 0; i < 60 && fb !== 0 && fa !== fb && Math.abs(b - a) > tolerance; i++) {
    const next = b - (fb * (b - a)) / (fb - fa);
    const value = f(next);
    if (value * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [next, value];
  }
  return b;
}
