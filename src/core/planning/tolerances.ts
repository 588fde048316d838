/**
 * What a project scale does to lengths, judged against DIN 18202 and DIN 18710-1. Metres throughout.
 *
 * Source: the BFR guide (2021), 3.3 and figure 3. Unlike there, the longest length in tolerance is the one
 * up to which every length passes; the guide's figure is kept beside it where the two differ.
 */
import { roundTo } from '../rounding';

export const STANDARDS = ['din18202', 'din18710'] as const;
export type Standard = (typeof STANDARDS)[number];
export type PerStandard<T> = Readonly<Record<Standard, T>>;

const TABULATED_LENGTHS: readonly number[] = [5, 10, 25, 50, 100, 250, 500];
export const DEFAULT_SHARE = 0.1;
/** The table of DIN 18202 reaches to about this length. */
export const TABLE_REACH = 60;

const LAST_LIMIT = 0.03;
const CLASSES = [
  { from: 0, to: 1, limit: 0.01 },
  { from: 1, to: 3, limit: 0.012 },
  { from: 3, to: 6, limit: 0.016 },
  { from: 6, to: 15, limit: 0.02 },
  { from: 15, to: 30, limit: 0.024 },
  { from: 30, to: null, limit: LAST_LIMIT },
];

/** A deviation of exactly the limit passes, whatever the round-off in m − 1. */
const ROUND_OFF = 1e-12;

export interface LengthEffect {
  readonly ground: number;
  readonly map: number;
  readonly deviation: number;
}

export interface ToleranceClass {
  readonly from: number;
  /** Null for the last class, which is open. */
  readonly to: number | null;
  /** At the class's upper end. */
  readonly deviation: number | null;
  readonly limit: PerStandard<number>;
  readonly passes: PerStandard<boolean> | null;
}

export interface Assessment {
  readonly share: number;
  readonly surveyFactor: number;
  readonly lengths: readonly LengthEffect[];
  readonly classes: readonly ToleranceClass[];
  /** Null where no length fails. */
  readonly maxLength: PerStandard<number | null>;
  /** The guide's last limit over |m − 1|, where that is more generous than `maxLength`. */
  readonly guideMaxLength: PerStandard<number | null>;
  /** The structure passes if every length up to its longest dimension does. */
  readonly structure: (LengthEffect & { readonly passes: PerStandard<boolean> }) | null;
}

export interface AssessmentOptions {
  /** The survey's share p of the total tolerance, between 0 and 1. */
  readonly share?: number;
  readonly ownLengths?: readonly number[];
  readonly longestDimension?: number | null;
}

function perStandard<T>(value: (standard: Standard) => T): PerStandard<T> {
  return { din18202: value('din18202'), din18710: value('din18710') };
}

export function assess(projectScale: number, options: AssessmentOptions = {}): Assessment {
  const { share = DEFAULT_SHARE, ownLengths = [], longestDimension = null } = options;
  if (!(share > 0 && share <= 1)) throw new RangeError(`Share ${share} is not between 0 and 1`);

  const surveyFactor = roundTo(Math.sqrt(1 - (1 - share) ** 2), 2);
  const factor = { din18202: 1, din18710: surveyFactor };
  const rate = Math.abs(projectScale - 1);
  const effect = (ground: number): LengthEffect => ({
    ground,
    map: ground * projectScale,
    deviation: ground * (projectScale - 1),
  });

  const classes = CLASSES.map(({ from, to, limit }) => ({
    from,
    to,
    deviation: to === null ? null : effect(to).deviation,
    limit: perStandard((standard) => limit * factor[standard]),
    passes: to === null ? null : perStandard((standard) => to * rate <= limit * factor[standard] + ROUND_OFF),
  }));

  const maxLength = perStandard((standard) => {
    const firstToFail = classes.find(({ passes }) => !passes?.[standard]);
    return rate === 0 || !firstToFail ? null : firstToFail.limit[standard] / rate;
  });
  const guideMaxLength = perStandard((standard) =>
    classes.some(({ passes }) => passes?.[standard] === false)
      ? (LAST_LIMIT * factor[standard]) / rate
      : null,
  );
  const holdsUpTo = (length: number): PerStandard<boolean> =>
    perStandard((standard) => (length - (maxLength[standard] ?? length)) * rate <= ROUND_OFF);

  return {
    share,
    surveyFactor,
    lengths: [...new Set([...TABULATED_LENGTHS, ...ownLengths])].sort((a, b) => a - b).map(effect),
    classes,
    maxLength,
    guideMaxLength,
    structure:
      longestDimension === null ? null : { ...effect(longestDimension), passes: holdsUpTo(longestDimension) },
  };
}
