/** All of a project that the conversion of a file depends on, as plain data. */
import { gridCode } from '../../core/planning/grid-code';
import type { GridDefinition } from '../../core/planning/grid-definition';
import type { Site } from '../../core/planning/project-scale';
import { isGeographic, zonePrefixOf, type DataSystem } from '../../core/projections/map-system';
import { designAreaOf, type DesignArea } from '../../project/design-area';
import type { Project } from '../../project/evaluate';
import { oldAxesOf, type OldAxes } from '../../project/old-axes';
import type { ScaleResult } from '../../project/read/scale';
import { readHeightSystem } from '../grid/height-systems';

export interface ConversionContext {
  readonly site: Site;
  readonly definition: GridDefinition;
  /** The area that the grid was designed for, if it was. */
  readonly designArea?: DesignArea | null;
  /** What a stamp says of the project scale. */
  readonly scale: Pick<ScaleResult, 'basis' | 'scaleSource' | 'projectScale'>;
  /** Whether map eastings are written with their zone prefix. */
  readonly withPrefix: boolean;
  /** What local point names carry in front. */
  readonly pointPrefix: string;
  readonly oldAxes: OldAxes | null;
  /** The EPSG code of the height system, if the project names one. */
  readonly heightSystem: number | null;
}

/** Without a grid, the definition is null. */
export function conversionContext<Definition extends GridDefinition | null>({
  form,
  scale: { site, basis, scaleSource, projectScale },
  grid: { definition },
}: Pick<Project, 'form' | 'scale'> & { readonly grid: { readonly definition: Definition } }): Omit<
  ConversionContext,
  'definition'
> & { readonly definition: Definition } {
  const heights = readHeightSystem(form.verticalCrs);
  return {
    site,
    definition,
    designArea: definition && designAreaOf(form.gridArea, site, definition),
    scale: { basis, scaleSource: scaleSource === 'agreed' ? scaleSource : 'computed', projectScale },
    withPrefix: form.zonePrefix === 'with',
    pointPrefix: definition?.method === 'm1' ? form.pointPrefix.trim() : '',
    oldAxes: oldAxesOf(form),
    heightSystem: typeof heights === 'string' ? null : heights.epsg,
  };
}

export const codeOf = ({ site, definition }: Pick<ConversionContext, 'site' | 'definition'>): string =>
  gridCode(site.system, definition);

export function prefixIn(system: DataSystem, { withPrefix }: ConversionContext): number {
  return withPrefix && !isGeographic(system) ? zonePrefixOf(system) : 0;
}
