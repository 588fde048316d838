/** The lines of the chart of deviation over length. Lengths in metres, deviations in centimetres. */
import type { Assessment, PerStandard, Standard } from './tolerances';

export interface ChartPoint {
  readonly length: number;
  readonly deviation: number;
}

export interface DeviationChart {
  readonly lengthTicks: readonly number[];
  readonly deviationTicks: readonly number[];
  readonly maxLength: number;
  readonly maxDeviation: number;
  readonly line: readonly ChartPoint[];
  readonly limits: PerStandard<readonly ChartPoint[]>;
  /** The structure's longest dimension, where it is on the chart. */
  readonly structure: number | null;
}

/** A round number, 1, 2 or 5 times a power of ten, that is at least `size`. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size) ?? 10);
}

export function deviationChart(projectScale: number, assessment: Assessment): DeviationChart {
  const rate = 100 * Math.abs(projectScale - 1);
  const crossing = Math.min(assessment.maxLength.din18202 ?? 0, 1000);
  const structure = assessment.structure?.ground ?? null;
  const wanted = Math.max(40, 1.1 * crossing, structure !== null && structure < 1000 ? 1.05 * structure : 0);
  const step = roundStep(wanted / 7);
  const lengthTicks = Array.from({ length: Math.ceil(wanted / step) + 1 }, (_, i) => i * step);
  const maxLength = Math.ceil(wanted / step) * step;
  const maxDeviation = 4;

  const end = Math.min(maxLength, maxDeviation / rate);
  const stairs = (standard: Standard): ChartPoint[] =>
    assessment.classes.flatMap(({ from, to, limit }) =>
      [from, to ?? maxLength].map((length) => ({ length, deviation: 100 * limit[standard] })),
    );
  return {
    lengthTicks,
    deviationTicks: [0, 1, 2, 3, maxDeviation],
    maxLength,
    maxDeviation,
    line: [0, end].map((length) => ({ length, deviation: Math.min(length * rate, maxDeviation) })),
    limits: { din18202: stairs('din18202'), din18710: stairs('din18710') },
    structure: structure !== null && structure <= maxLength ? structure : null,
  };
}
