/** The polygon of the form. */
import { RADIANS_PER_DEGREE } from '../../core/geodesy/angles';
import { localAxes } from '../../core/geodesy/cartesian';
import { ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import type { Station } from '../../core/planning/line';
import { firstCrossing, measurePolygon, type PolygonMeasures } from '../../core/planning/polygon';
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import type { LocalPoint } from '../../core/points';
import { combine, dot, unit } from '../../core/vector';
import type { Fault } from '../../formats/points/faults';
import type { ListPoint } from '../../formats/points/list';
import { openList } from '../../formats/points/open';
import type { Remark } from '../../formats/remarks';
import type { Form } from '../../project/form';
import { Refusal } from '../../text/refusal';
import { SAME_REGION } from '../data/frame';
import { plausibleHints } from '../data/own-anchor';
import { readList } from '../data/read-list';
import { answersOf } from '../lists/answers';
import { checkZeroHeights } from '../lists/heights';
import type { Hear } from '../lists/seen';
import { withArcs } from './arcs';
import { cornerFrame, farFromSite } from './polygon-place';
import type { Locator } from './stations';

export const MAX_CORNERS = 10_000;

export interface PolygonResult extends PolygonMeasures {
  /** For the sketch: in the coordinates given, or for geographic ones as seen from the earth's centre. */
  readonly outline: readonly (LocalPoint & { readonly id: string; readonly isCorner: boolean })[];
  /** How many of its sides are circular arcs. */
  readonly arcs: number;
  readonly remarks: readonly Remark[];
}

async function locate(
  kind: Form['lineCoordinates'],
  locator: Locator,
  { x, y, z, height: text, line }: ListPoint,
  first: ListPoint,
): Promise<Station> {
  const refuse = (fault: Fault): Refusal =>
    new Refusal({ code: 'brokenRows', rows: [{ line, fault }], count: 1 });
  const height = z ?? (text === '' ? locator.height : NaN);
  if (!(height >= SITE_LIMITS.minHeight && height <= SITE_LIMITS.maxHeight))
    throw refuse({ code: 'badHeight', text });
  if (kind === 'geographic') {
    if (Math.abs(x) > 180 || Math.abs(y) > 90) throw refuse({ code: 'notDegrees' });
    return locator.geographic({ latitude: y, longitude: x }, height);
  }
  const distance = Math.hypot(x - first.x, y - first.y);
  if (distance > 10 * SAME_REGION) throw refuse({ code: 'stray', distance });
  const station = await (kind === 'map'
    ? locator.map({ east: x, north: y }, height)
    : locator.local({ x, y }, height));
  if (!station) throw refuse({ code: 'outsideGrid' });
  return station;
}

/** The gnomonic view keeps great circles straight, across the date line and round a pole too. */
function centralView(corners: readonly Station[], radius: number): LocalPoint[] {
  const ups = corners.map((corner) => localAxes(corner).up);
  const { x, y, z } = unit(ups.reduce((sum, up) => combine(1, sum, 1, up)));
  const axes = localAxes({
    latitude: Math.asin(z) / RADIANS_PER_DEGREE,
    longitude: Math.atan2(y, x) / RADIANS_PER_DEGREE,
  });
  if (!ups.every((up) => dot(up, axes.up) > 0.02)) throw new Refusal({ code: 'polygonTooLarge' });
  return ups.map((up) => ({
    x: (radius * dot(up, axes.east)) / dot(up, axes.up),
    y: (radius * dot(up, axes.north)) / dot(up, axes.up),
  }));
}

export async function readPolygon(form: Form, locator: Locator, hear?: Hear): Promise<PolygonResult> {
  const { polygonPoints, lineCoordinates: kind } = form;
  const { system, site } = locator;
  const answers = answersOf(form, 'polygonPoints');
  hear?.({ system: system.id, kind: kind === 'map' ? undefined : kind });
  const list = await openList(new Blob([polygonPoints]), answers, {
    ...plausibleHints(system, kind),
    height: locator.height,
  });
  const use = { limit: MAX_CORNERS, usesHeights: true, axes: answers.axes, hear };
  const read = await readList(list, use, (evidence) => cornerFrame(kind, locator, evidence));
  const checked = checkZeroHeights(read.points, site ? locator.height : null, answers);
  // A corner that repeats the one before, as a closing point does, counts once.
  const given = checked.points.filter(
    ({ x, y }, i, all) => x !== all[(i + 1) % all.length]?.x || y !== all[(i + 1) % all.length]?.y,
  );
  const [first] = given;
  if (!first || given.length < 3) throw new Refusal({ code: 'tooFewCorners' });
  const named = given.map((point, i) => ({ ...point, id: point.id || String(i + 1) }));
  const { points, arcs, hasChords } = withArcs(named, kind !== 'geographic');

  const corners: Station[] = [];
  for (const point of points) corners.push(await locate(kind, locator, point, first));
  const ellipsoid = ELLIPSOIDS[locator.system.datum.ellipsoid];
  const outline = (kind === 'geographic' ? centralView(corners, ellipsoid.a) : points).map(({ x, y }, i) => ({
    x,
    y,
    id: points[i]?.id ?? '',
    isCorner: points[i]?.isCorner ?? true,
  }));
  const crossing = firstCrossing(outline)?.map((i) => outline[i]?.id ?? '');
  const bare = points.filter(({ z }) => z === null);
  const remarks: Remark[] = [
    ...(crossing ? [{ code: 'crossing', ids: crossing, count: 2 } as const] : []),
    ...farFromSite(corners, locator),
    ...checked.remarks,
    ...(kind === 'geographic' && !system.datum.geocentric
      ? [{ code: 'regionalDatum', datum: system.datum.name } as const]
      : []),
    ...(hasChords ? [{ code: 'chords' } as const] : []),
    ...(bare.length > 0
      ? [
          site
            ? ({ code: 'heightTaken', height: locator.height } as const)
            : ({ code: 'seaLevelTaken' } as const),
        ]
      : []),
    ...read.remarks,
  ];
  return { ...measurePolygon(ellipsoid, corners), outline, arcs, remarks };
}
