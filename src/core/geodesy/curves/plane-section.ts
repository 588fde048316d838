/**
 * The curve in which a plane cuts the ellipsoid. Stretched along the axis to a sphere, it is a circle; its length
 * is integrated to round-off.
 */
import type { GeoPoint } from '../../points';
import { combine, cross, dot, minus, size, unit, type Vector } from '../../vector';
import { azimuthOf, footOf, toCartesian } from '../cartesian';
import type { Ellipsoid } from '../ellipsoid';
import { arcLength, type Curve } from './curve';

export interface Section {
  /** By the angle on the circle, from the first point counter-clockwise about the plane's normal. */
  readonly pointAt: (angle: number) => GeoPoint;
  readonly tangentAt: (angle: number) => Vector;
  readonly angleOf: (point: GeoPoint) => number;
}

export function planeSection(ellipsoid: Ellipsoid, through: GeoPoint, normal: Vector): Section {
  const flat = ellipsoid.b / ellipsoid.a;
  const stretch = ({ x, y, z }: Vector, factor: number): Vector => ({ x, y, z: z * factor });
  const onSphere = (point: GeoPoint): Vector => stretch(toCartesian(ellipsoid, point), 1 / flat);
  const axis = unit(stretch(normal, flat));
  const start = onSphere(through);
  const u = combine(1, start, -dot(start, axis), axis);
  const centre = minus(start, u);
  const v = cross(axis, u);
  return {
    pointAt: (angle) =>
      footOf(
        ellipsoid,
        stretch(combine(1, centre, 1, combine(Math.cos(angle), u, Math.sin(angle), v)), flat),
      ),
    tangentAt: (angle) => stretch(combine(-Math.sin(angle), u, Math.cos(angle), v), flat),
    angleOf(point) {
      const radius = minus(onSphere(point), centre);
      return Math.atan2(dot(radius, v), dot(radius, u));
    },
  };
}

/** The shorter arc in the plane that holds both points and a direction; undefined where these fix no plane. */
export function sectionBetween(
  ellipsoid: Ellipsoid,
  from: GeoPoint,
  to: GeoPoint,
  direction: Vector,
): Curve | undefined {
  const chord = minus(toCartesian(ellipsoid, to), toCartesian(ellipsoid, from));
  const normal = cross(unit(direction), chord);
  if (size(normal) < 1e-10 * size(chord)) return undefined;
  const turn = planeSection(ellipsoid, from, normal).angleOf(to);
  const { pointAt, tangentAt } = planeSection(ellipsoid, from, combine(Math.sign(turn), normal, 0, normal));
  const { length, parameterAt } = arcLength((angle) => size(tangentAt(angle)), Math.abs(turn));
  return {
    length,
    startAzimuth: azimuthOf(tangentAt(0), from),
    endAzimuth: azimuthOf(tangentAt(Math.abs(turn)), to),
    at: (distance) => pointAt(parameterAt(distance)),
  };
}
