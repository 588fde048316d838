import { helmertToLocal, helmertToMap, type Helmert } from '../../core/planning/helmert';
import { wrapDegrees } from '../../core/geodesy/angles';
import { drawingSimilarity, type ExportContext } from './context';

export interface HelmertDirection extends Helmert {
  readonly scale: number;
  /** Degrees, counter-clockwise. */
  readonly rotation: number;
}

export function helmertDirections(context: ExportContext): Record<'toLocal' | 'toMap', HelmertDirection> {
  const similarity = drawingSimilarity(context);
  const { scale, rotation } = similarity;
  return {
    toLocal: { ...helmertToLocal(similarity), scale: 1 / scale, rotation: wrapDegrees(rotation) },
    toMap: { ...helmertToMap(similarity), scale, rotation: wrapDegrees(0 - rotation) },
  };
}
