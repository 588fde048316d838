/** What the exports need to know of a project. */
import { gridCode } from '../../core/planning/grid-code';
import { similarityOf, type GridDefinition } from '../../core/planning/grid-definition';
import { createGrid, type CheckPoint } from '../../core/planning/local-grid';
import type { Site } from '../../core/planning/project-scale';
import { toPpm } from '../../core/planning/scale-limits';
import { withZonePrefix, type Similarity } from '../../core/planning/similarity';
import type { Project } from '../../project/evaluate';
import { fileStem, projectTitle } from '../../project/title';
import { readHeightSystem, type HeightSystem } from './height-systems';

export interface ExportContext {
  readonly name: string;
  /** What the names of its files begin with. */
  readonly fileStem: string;
  /** The grid's code. */
  readonly code: string;
  readonly heightSystem: HeightSystem | 'none' | 'invalid';
  readonly site: Site;
  readonly definition: GridDefinition;
  /** What the drawings' eastings carry in front. */
  readonly zonePrefix: number;
  /** Eastings as in the drawings. */
  readonly checkPoints: readonly CheckPoint[];
  /** What local point names carry in front. */
  readonly pointPrefix: string;
  /** Whether local lengths are ground lengths at the site, to 20 ppm. */
  readonly trueScale: boolean;
}

export type GridOnMap = Pick<ExportContext, 'site' | 'definition' | 'zonePrefix'>;

export function exportContext({ form, scale, grid }: Project): ExportContext {
  const { definition, zonePrefix } = grid;
  return {
    name: projectTitle(form),
    fileStem: fileStem(form),
    code: gridCode(scale.site.system, definition),
    heightSystem: readHeightSystem(form.verticalCrs),
    site: scale.site,
    definition,
    zonePrefix,
    checkPoints: grid.checkPoints.map((point) => ({ ...point, east: point.east + zonePrefix })),
    pointPrefix: definition.method === 'm1' ? form.pointPrefix.trim() : '',
    trueScale: Math.abs(toPpm(createGrid(definition).scaleAt(scale.site) * scale.computedScale)) <= 20,
  };
}

export function requireSimilarity({ definition }: Pick<ExportContext, 'definition'>): Similarity {
  const similarity = similarityOf(definition);
  if (!similarity) throw new RangeError('The grid is no similarity');
  return similarity;
}

/** The grid as it acts on the drawings' coordinates. */
export function drawingSimilarity(context: ExportContext): Similarity {
  return withZonePrefix(requireSimilarity(context), context.zonePrefix);
}

/** The EPSG dataset has systems with the zone in front of the easting for these alone. */
const PREFIXED_CODES: Partial<Record<number, number>> = { 25831: 5649, 25832: 4647, 25833: 5650 };

export interface NamedSystem {
  readonly epsg: number | null;
  readonly name: string;
  readonly zonePrefix: number;
}

/** The map system for a program that takes it by its code: with the drawings' prefix if a code says so. */
export function namedSystem({
  site: { system },
  zonePrefix,
}: {
  site: Pick<Site, 'system'>;
  zonePrefix: number;
}): NamedSystem {
  const epsg = zonePrefix === 0 ? undefined : PREFIXED_CODES[system.epsg ?? 0];
  return epsg === undefined
    ? { epsg: system.epsg, name: system.name, zonePrefix: 0 }
    : { epsg, name: `${system.name} (zE-N)`, zonePrefix };
}

/** The grid as it acts on the coordinates of `namedSystem`. */
export function namedSimilarity(context: GridOnMap): Similarity {
  return withZonePrefix(requireSimilarity(context), namedSystem(context).zonePrefix);
}

export function crlfLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\r\n`).join('');
}
