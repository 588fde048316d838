/**
 * The curve of alignment (Deakin 2009): the points from which both ends are seen in one vertical plane. They are
 * the feet of the normals through the chord. Undefined where that passes within 100 km of the centre, since a point
 * there lies on several normals.
 */
import type { GeoPoint } from '../../points';
import { combine, dot, minus, size, unit, type Vector } from '../../vector';
import { azimuthOf, footOf, localAxes, toCartesian } from '../cartesian';
import { radiiOfCurvature } from '../ellipsoid';
import { arcLength, type CurveKind } from './curve';

const CORE = 100_000;

export const curveOfAlignment: CurveKind = {
  between(ellipsoid, from, to) {
    const start = toCartesian(ellipsoid, from);
    const chord = minus(toCartesian(ellipsoid, to), start);
    const along = unit(chord);
    const nearest = combine(1, start, -dot(start, along), along);
    const depth = size(nearest);
    if (depth < CORE) return undefined;

    // The parameter is the angle at the centre, with which the foot moves almost evenly.
    const first = Math.atan2(dot(start, along), depth);
    const last = Math.atan2(dot(start, along) + size(chord), depth);
    function trace(angle: number): { foot: GeoPoint; velocity: Vector } {
      const point = combine(1, nearest, depth * Math.tan(first + angle), along);
      const foot = footOf(ellipsoid, point);
      const { east, north, up } = localAxes(foot);
      const height = dot(minus(point, toCartesian(ellipsoid, foot)), up);
      const { M, N } = radiiOfCurvature(ellipsoid, foot.latitude);
      const speed = depth / Math.cos(first + angle) ** 2;
      return {
        foot,
        velocity: combine(
          (speed * dot(along, east) * N) / (N + height),
          east,
          (speed * dot(along, north) * M) / (M + height),
          north,
        ),
      };
    }

    const { length, parameterAt } = arcLength((angle) => size(trace(angle).velocity), last - first);
    return {
      length,
      startAzimuth: azimuthOf(chord, from),
      endAzimuth: azimuthOf(chord, to),
      at: (distance) => trace(parameterAt(distance)).foot,
    };
  },
};
