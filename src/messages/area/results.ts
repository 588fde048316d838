/** How far a grid holds, and the comparison of grids. */
import type { Candidate, Comparison } from '../../core/planning/comparison';
import { MAX_REACH, type Reach } from '../../core/planning/distortion';
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import { roundTo } from '../../core/rounding';
import type { AreaFindings } from '../../tasks/area/analyse';
import type { Band } from '../../tasks/area/contours';
import { figures } from '../figures';
import { methodNames } from '../grid/methods';
import { translated, type Language } from '../language';
import { systemName } from '../systems';
import { figureColumn, textColumn, type Fact, type Table } from '../table';

export const areaText = translated(
  {
    reachTitle: 'Gültigkeitsbereich',
    holds: (limit: string, height: string, reach: string, lowest: string, highest: string) =>
      `Das Planungssystem hält ${limit}\u00a0ppm in ${height}\u00a0m Höhe ${reach} um den Schwerpunkt ein, im Schwerpunkt selbst für Höhen von ${lowest} bis ${highest}\u00a0m.`,
    upTo: 'bis',
    beyond: 'weiter als',
    fails: (limit: string, ppm: string) =>
      `Das Planungssystem überschreitet ${limit}\u00a0ppm schon im Schwerpunkt: Die Verzerrung beträgt dort ${ppm}\u00a0ppm.`,
    overArea: (worst: string, rms: string) =>
      `Im Gebiet erreicht die Verzerrung ${worst}\u00a0ppm, im quadratischen Mittel ${rms}\u00a0ppm. 10\u00a0ppm sind 1\u00a0mm auf 100\u00a0m.`,
    names: { map: 'Kartenmaßstab', bfr: 'Projektmaßstab (BFR)', constant: 'Bester konstanter Maßstab' },
    comparison: 'Planungssysteme im Vergleich',
    grid: 'Planungssystem',
    worst: 'Maximum [ppm]',
    rms: 'RMS [ppm]',
    limit: 'Grenzwert',
    areaHolds: 'Grenzwert eingehalten.',
    areaOpen: 'Ohne verlässliche Höhen bleibt offen, ob der Grenzwert eingehalten ist.',
    areaFails: 'Grenzwert überschritten.',
    disc: (radius: string) => `Umkreis von ${radius} um den Schwerpunkt`,
    list: (count: string) => `Liste mit ${count} Punkten`,
    extent: 'Gebiet',
    heights: 'Höhen',
    range: (from: string, to: string) => `${from} bis ${to}`,
    read: 'Gelesen als',
    notJudged: 'Die Verzerrung im Gebiet ließ sich nicht bestimmen.',
    kept: 'eingehalten',
    passed: 'überschritten',
    recommended: (name: string, limit: string) =>
      `Empfehlung: ${name}. Das ist das einfachste System, das im ganzen Gebiet ${limit}\u00a0ppm einhält.`,
    none: (limit: string) =>
      `Kein System hält im ganzen Gebiet ${limit}\u00a0ppm ein. Bitte das Gebiet teilen, vor allem nach der Höhe, oder den Grenzwert anheben.`,
    note: 'Gezeigt ist die Verzerrung mit den gerundeten Parametern.',
    zoneNote: 'Die amtliche Zone ist die mit dem nächsten Mittelmeridian; ob sie vor Ort gilt, bitte prüfen.',
  },
  {
    reachTitle: 'Where it holds',
    holds: (limit, height, reach, lowest, highest) =>
      `The local grid keeps within ${limit}\u00a0ppm ${reach} from the centroid at a height of ${height}\u00a0m, and at the centroid for heights from ${lowest} to ${highest}\u00a0m.`,
    upTo: 'up to',
    beyond: 'for more than',
    fails: (limit, ppm) =>
      `The local grid exceeds ${limit}\u00a0ppm even at the centroid, where its distortion is ${ppm}\u00a0ppm.`,
    overArea: (worst, rms) =>
      `Over the area the distortion reaches ${worst}\u00a0ppm, and ${rms}\u00a0ppm RMS. 10\u00a0ppm are 1\u00a0mm in 100\u00a0m.`,
    names: { map: 'Map scale', bfr: 'Project scale (BFR)', constant: 'Best constant scale' },
    comparison: 'Grids compared',
    grid: 'Grid',
    worst: 'Worst [ppm]',
    rms: 'RMS [ppm]',
    limit: 'Limit',
    areaHolds: 'Within the limit.',
    areaOpen: 'Without reliable heights it is open whether the limit is kept.',
    areaFails: 'Beyond the limit.',
    disc: (radius) => `A circle of ${radius} round the centroid`,
    list: (count) => `A list of ${count} points`,
    extent: 'Area',
    heights: 'Heights',
    range: (from, to) => `${from} to ${to}`,
    read: 'Read as',
    notJudged: 'The distortion over the area could not be found.',
    kept: 'within',
    passed: 'exceeded',
    recommended: (name, limit) =>
      `Recommended: ${name}. It is the simplest that keeps within ${limit}\u00a0ppm over the whole area.`,
    none: (limit) =>
      `No grid keeps within ${limit}\u00a0ppm over the whole area. Please divide the area, above all by height, or raise the limit.`,
    note: 'The distortion shown is that of the rounded parameters.',
    zoneNote:
      'The official zone is the one with the nearest central meridian; please check that it applies at the site.',
  },
);

/** Rounded towards the safe side. */
export function reachSentence(
  { ppmAtSite, holds }: Reach,
  limitPpm: number,
  height: number,
  language: Language,
): string {
  const t = areaText[language];
  const { exact, fixed, signed, kilometres } = figures[language];
  if (!holds) return t.fails(exact(limitPpm), signed(ppmAtSite, 1));
  const { radius, lowest, highest } = holds;
  const distance =
    radius < 1000
      ? `${fixed(10 * Math.floor(radius / 10), 0)}\u00a0m`
      : kilometres(100 * Math.floor(radius / 100));
  const decimals = highest - lowest < 10 ? 1 : 0;
  const unit = 10 ** decimals;
  return t.holds(
    exact(limitPpm),
    fixed(height, 0),
    `${radius >= MAX_REACH ? t.beyond : t.upTo} ${distance}`,
    fixed(Math.max(Math.ceil(lowest * unit) / unit, SITE_LIMITS.minHeight), decimals),
    fixed(Math.min(Math.floor(highest * unit) / unit, SITE_LIMITS.maxHeight), decimals),
  );
}

export function areaVerdict({ worstPpm, rmsPpm, holds }: AreaFindings, language: Language): string {
  const t = areaText[language];
  const { fixed } = figures[language];
  return `${holds === null ? t.areaOpen : holds ? t.areaHolds : t.areaFails} ${t.overArea(fixed(worstPpm, 1), fixed(rmsPpm, 1))}`;
}

export function areaFacts(
  { disc, count, heights }: AreaFindings,
  limitPpm: number,
  language: Language,
): Fact[] {
  const t = areaText[language];
  const { fixed, withUnit } = figures[language];
  return [
    {
      label: t.extent,
      value: disc ? t.disc(withUnit(roundTo(disc.radius / 1000, 6), 'km')) : t.list(fixed(count, 0)),
    },
    { label: t.heights, value: `${t.range(fixed(heights.min, 0), fixed(heights.max, 0))}\u00a0m` },
    { label: t.limit, value: withUnit(limitPpm, 'ppm') },
  ];
}

export function bandRange({ from, to }: Band, language: Language): string {
  const level = (value: number): string => (value > 0 ? '+' : '') + figures[language].exact(value);
  return areaText[language].range(level(from), level(to));
}

export function candidateName({ method, zone }: Candidate, language: Language): string {
  if (method === 'official') return zone ? systemName(zone, language) : '';
  return method === 'map' || method === 'bfr' || method === 'constant'
    ? areaText[language].names[method]
    : methodNames[language][method];
}

export function recommendation(
  { candidates, recommended }: Comparison,
  limitPpm: number,
  language: Language,
): string {
  const best = candidates.find(({ method }) => method === recommended);
  const limit = figures[language].exact(limitPpm);
  return best
    ? areaText[language].recommended(candidateName(best, language), limit)
    : areaText[language].none(limit);
}

export function comparisonTable({ candidates }: Comparison, limitPpm: number, language: Language): Table {
  const t = areaText[language];
  const { fixed } = figures[language];
  return {
    title: t.comparison,
    columns: [textColumn(t.grid), figureColumn(t.worst), figureColumn(t.rms), textColumn(t.limit)],
    rows: candidates.map((candidate) => {
      const passes = candidate.worstPpm <= limitPpm;
      return [
        candidateName(candidate, language),
        fixed(candidate.worstPpm, 2),
        fixed(candidate.rmsPpm, 2),
        { passes, text: passes ? t.kept : t.passed },
      ];
    }),
    notes: [t.note, ...(candidates.some(({ zone }) => zone) ? [t.zoneNote] : [])],
  };
}
