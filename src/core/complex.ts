export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function over(a: Complex, b: Complex): Complex {
  const size = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / size, im: (a.im * b.re - a.re * b.im) / size };
}

/** Σ cⱼ zʲ for real coefficients, from j = 0. */
export function polynomial(coefficients: readonly number[], z: Complex): Complex {
  return coefficients.reduceRight<Complex>(
    (sum, coefficient) => ({
      re: sum.re * z.re - sum.im * z.im + coefficient,
      im: sum.re * z.im + sum.im * z.re,
    }),
    { re: 0, im: 0 },
  );
}
