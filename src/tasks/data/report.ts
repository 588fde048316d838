/** What is told of a converted file. */
import type { MapSystem } from '../../core/projections/map-system';
import type { Sample } from '../../formats/format';
import type { KnownOutcome } from '../../formats/registry';
import type { Draft } from '../../project/evaluate';
import type { ConversionPlan } from './resolve';

/** Of a file that no grid had to do with. */
export type PlainReport = KnownOutcome &
  Pick<ConversionPlan, 'direction' | 'order' | 'prefix' | 'units'> & {
    readonly sample?: Sample;
    /** The grid and its map system, if they are those of the file's stamp and not the project's. */
    readonly ownGrid?: { readonly draft: Draft; readonly system: MapSystem };
    /** The systems of file and result, where they are not the project's. */
    readonly systems: { readonly from?: string; readonly to?: string };
  };

export type DataReport = PlainReport & {
  /** The code of the grid that was used. */
  readonly gridCode: string;
};
