/**
 * Clenshaw sums of trigonometric series at a complex argument z (Tscherning and Poder, 1982).
 * They need no trigonometric function of their own. `coefficients[0]` belongs to j = 1.
 */
import type { Complex } from '../complex';

/** z by the sine and cosine of its real part, and the hyperbolic ones of its imaginary part. */
export interface ComplexAngle {
  readonly sin: number;
  readonly cos: number;
  readonly sinh: number;
  readonly cosh: number;
}

export function complexAngle(re: number, im: number): ComplexAngle {
  const exp = Math.exp(im);
  return { sin: Math.sin(re), cos: Math.cos(re), sinh: (exp - 1 / exp) / 2, cosh: (exp + 1 / exp) / 2 };
}

/** z − d by the addition theorems. Their Taylor series are exact to rounding for |d| < 0.003. */
export function minusSmall(z: ComplexAngle, d: Complex): ComplexAngle {
  const re2 = d.re * d.re;
  const im2 = d.im * d.im;
  const sin = d.re * (1 - re2 * (1 / 6 - re2 * (1 / 120)));
  const cos = 1 - re2 * (1 / 2 - re2 * (1 / 24));
  const sinh = d.im * (1 + im2 * (1 / 6 + im2 * (1 / 120)));
  const cosh = 1 + im2 * (1 / 2 + im2 * (1 / 24));
  return {
    sin: z.sin * cos - z.cos * sin,
    cos: z.cos * cos + z.sin * sin,
    sinh: z.sinh * cosh - z.cosh * sinh,
    cosh: z.cosh * cosh - z.sinh * sinh,
  };
}

/** Σ cⱼ sin(2jz), or Σ cⱼ cos(2jz). */
export function clenshawSum(kind: 'sin' | 'cos', coefficients: readonly number[], z: ComplexAngle): Complex {
  const sin = 2 * z.sin * z.cos;
  const cos = 1 - 2 * z.sin * z.sin;
  const sinh = 2 * z.sinh * z.cosh;
  const cosh = 1 + 2 * z.sinh * z.sinh;
  const cosRe = cos * cosh;
  const cosIm = -sin * sinh;

  let re1 = 0;
  let im1 = 0;
  let re2 = 0;
  let im2 = 0;
  for (let j = coefficients.length - 1; j >= 0; j--) {
    const re = 2 * cosRe * re1 + ((coefficients[j] ?? 0) - re2 - 2 * cosIm * im1);
    const im = 2 * cosRe * im1 + (2 * cosIm * re1 - im2);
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
