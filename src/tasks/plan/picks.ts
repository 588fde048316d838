/** Picks as fields of the form, so that typing and picking are one and the same to all that follows. */
import { roundStep } from '../../core/planning/deviation-chart';
import type { LocalGrid } from '../../core/planning/grid-shape';
import type { LocalPoint } from '../../core/points';
import { roundTo } from '../../core/rounding';
import type { Draft } from '../../project/evaluate';
import type { Form } from '../../project/form';
import { readLocalPoint } from '../../project/read/coordinates';
import { FormReader } from '../../project/read/reader';
import { singleLine } from '../../text/inert-text';
import { fieldText, plainNumber, type DecimalMark } from '../../text/numbers';
import { ARC_CODE, CURVE_CODE } from '../lines/arcs';
import { boxOf, type Box } from './geometry';
import { coordinatesOf, type Vertex } from './snap';
import { onMap } from './view';

export interface Writing {
  readonly mark: DecimalMark;
  /** What the project writes in front of its eastings. */
  readonly zonePrefix: number;
}

function pointFields(
  name: 'axisStart' | 'axisEnd' | 'anchor' | 'from' | 'to',
  vertex: Vertex,
  writing: Writing,
): Partial<Form> {
  const { east, north } = coordinatesOf(vertex, writing.zonePrefix);
  return { [`${name}East`]: fieldText(east, writing.mark), [`${name}North`]: fieldText(north, writing.mark) };
}

/** An edge has no direction of its own, so it gets the one that turns the plan least. */
export function leastTurning(ends: readonly Vertex[], axis: Form['axis']): readonly Vertex[] {
  return ends.toSorted((a, b) => a[axis] - b[axis]);
}

export function axisFields(start: Vertex, end: Vertex, writing: Writing): Partial<Form> {
  return {
    rotationSource: 'axis',
    ...pointFields('axisStart', start, writing),
    ...pointFields('axisEnd', end, writing),
  };
}

/** The same axis, with the data turned on by a right angle. */
export function quarterTurn(form: Form): Partial<Form> {
  if (form.axis === 'x') return { axis: 'y' };
  return {
    axis: 'x',
    axisStartEast: form.axisEndEast,
    axisStartNorth: form.axisEndNorth,
    axisEndEast: form.axisStartEast,
    axisEndNorth: form.axisStartNorth,
  };
}

export function originFields(vertex: Vertex, writing: Writing): Partial<Form> {
  return { offsetSource: 'anchor', ...pointFields('anchor', vertex, writing), anchorX: '0', anchorY: '0' };
}

export function localBox(hull: readonly LocalPoint[], grid: LocalGrid): Box {
  return boxOf(hull.map((corner) => grid.toLocal(onMap(corner))));
}

/** Metres. Less than this below zero is the round-off of a picked origin, and is printed as zero. */
const NEGLIGIBLE = 0.00005;

export const isNegative = (coordinate: number): boolean => coordinate < -NEGLIGIBLE;

/** The round amounts that leave no coordinate negative (BFR guide, 3.8); 0 where none is. */
export function shiftToPositive({ minX, minY, maxX, maxY }: Box): LocalPoint {
  const step = roundStep(Math.max(maxX - minX, maxY - minY, 100) / 10);
  const shift = (least: number): number => (isNegative(least) ? step * Math.ceil(-least / step) : 0);
  return { x: shift(minX), y: shift(minY) };
}

export function shiftFields({ form, mark }: Draft, shift: LocalPoint): Partial<Form> {
  const fields =
    form.offsetSource === 'values' ? (['offsetX', 'offsetY'] as const) : (['anchorX', 'anchorY'] as const);
  const now = readLocalPoint(new FormReader(form, mark), fields, 0);
  if (!now) return {};
  return {
    [fields[0]]: fieldText(roundTo(now.x + shift.x, 8), mark),
    [fields[1]]: fieldText(roundTo(now.y + shift.y, 8), mark),
  };
}

/** An end without a height gets none, so that the site's holds and not that of the point before. */
export function endFields(end: 'from' | 'to', vertex: Vertex, writing: Writing): Partial<Form> {
  return {
    lineCoordinates: 'map',
    ...pointFields(end, vertex, writing),
    [`${end}Height`]: vertex.height === null ? '' : fieldText(vertex.height, writing.mark),
  };
}

/** A circular arc is one row between its ends, and any other curve the rows of its chords. */
function parcelRows(ring: readonly Vertex[]): (Vertex & { readonly code: string })[] {
  const starts = ring.flatMap((vertex, at) => (vertex.on ? [] : { vertex, at }));
  return starts.flatMap(({ vertex, at }, i) => {
    const id = singleLine(vertex.id) || String(i + 1);
    const all = ring.slice(at + 1, starts[i + 1]?.at);
    const isArc = all.every(({ on }) => on === 'arc');
    const [from, to] = [vertex.height, (starts[i + 1] ?? starts[0])?.vertex.height ?? null];
    const between = (isArc ? all.slice(all.length >> 1).slice(0, 1) : all).map((place, k, kept) => ({
      ...place,
      id: `${id}-${k + 1}`,
      height:
        from === null || to === null ? null : roundTo(from + ((to - from) * (k + 1)) / (kept.length + 1), 3),
      code: isArc ? ARC_CODE : CURVE_CODE,
    }));
    return [{ ...vertex, id, code: '' }, ...between];
  });
}

export function parcelFields(ring: readonly Vertex[], { zonePrefix }: Writing): Partial<Form> {
  const corners = parcelRows(ring);
  const withHeights = corners.every(({ height }) => height !== null);
  const withCodes = corners.some(({ code }) => code !== '');
  const rows = corners.map((corner) => {
    const { east, north } = coordinatesOf(corner, corners[0]?.prefix ?? zonePrefix);
    const values = [east, north, ...(withHeights ? [corner.height ?? 0] : [])];
    return [corner.id, ...values.map(plainNumber), ...(withCodes ? [corner.code] : [])];
  });
  const head = ['id', 'east', 'north', ...(withHeights ? ['z'] : []), ...(withCodes ? ['code'] : [])];
  return {
    lineCoordinates: 'map',
    polygonPoints: [head, ...rows].map((cells) => `${cells.join('\t')}\n`).join(''),
  };
}
