/** All of a project that the conversion of a file depends on. */
import type { GridDefinition } from '../../core/planning/grid-definition';
import type { Site } from '../../core/planning/project-scale';
import { isGeographic, zonePrefixOf, type DataSystem } from '../../core/projections/map-system';
import type { Project } from '../../project/evaluate';
import { oldAxesOf, type OldAxes } from '../../project/old-axes';

export interface ConversionContext {
  readonly site: Site;
  readonly definition: GridDefinition;
  /** Whether map eastings are written with their zone prefix. */
  readonly withPrefix: boolean;
  /** What local point names carry in front. */
  readonly pointPrefix: string;
  readonly oldAxes: OldAxes | null;
}

export function conversionContext({ form, scale, grid: { definition } }: Project): ConversionContext {
  return {
    site: scale.site,
    definition,
    withPrefix: form.zonePrefix === 'with',
    pointPrefix: definition.method === 'm1' ? form.pointPrefix.trim() : '',
    oldAxes: oldAxesOf(form),
  };
}

export function prefixIn(system: DataSystem, { withPrefix }: ConversionContext): number {
  return withPrefix && !isGeographic(system) ? zonePrefixOf(system) : 0;
}
