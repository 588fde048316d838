/**
 * Clenshaw sums of trigonometric series at a complex argument z (Tscherning and Poder, 1982).
 * They need one sine and one exponential however long the series is. `coefficients[0]` belongs to j = 1.
 */
import type { Complex } from '../complex';

/** Σ cⱼ sin(2jz), or Σ cⱼ cos(2jz). */
export function clenshawSum(kind: 'sin' | 'cos', coefficients: readonly number[], z: Complex): Complex {
  const sin = Math.sin(2 * z.re);
  const cos = Math.cos(2 * z.re);
  const exp = Math.exp(2 * z.im);
  const sinh = (exp - 1 / exp) / 2;
  const cosh = (exp + 1 / exp) / 2;
  const cosRe = cos * cosh;
  const cosIm = -sin * sinh;

  let re1 = 0;
  let im1 = 0;
  let re2 = 0;
  let im2 = 0;
  for (let j = coefficients.length - 1; j >= 0; j--) {
    const re = 2 * (cosRe * re1 - cosIm * im1) - re2 + (coefficients[j] ?? 0);
    const im = 2 * (cosRe * im1 + cosIm * re1) - im2;
    re2 = re1;
    im2 = im1;
    re1 = re;
    im1 = im;
  }

  if (kind === 'cos') return { re: cosRe * re1 - cosIm * im1 - re2, im: cosRe * im1 + cosIm * re1 - im2 };
  const sinRe = sin * cosh;
  const sinIm = cos * sinh;
  return { re: sinRe * re1 - sinIm * im1, im: sinRe * im1 + sinIm * re1 };
}
