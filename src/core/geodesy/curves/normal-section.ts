/** The section by the plane through the second point and the plumb line of the first: what a theodolite there sees. */
import { localAxes } from '../cartesian';
import type { CurveKind } from './curve';
import { sectionBetween } from './plane-section';

export const normalSection: CurveKind = {
  between: (ellipsoid, from, to) => sectionBetween(ellipsoid, from, to, localAxes(from).up),
};
