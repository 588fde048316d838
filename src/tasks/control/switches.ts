/**
 * Which control points are switched off. The form has a line for each: `off` or `on`, the point's name if no other
 * point had it, and its coordinates on both sides as the lists state them, with tabs between. So a switch stays with its
 * point when rows are added, removed or sorted. A line without tabs is a key alone, as older projects have it.
 */
import { titleOf } from '../../formats/points/titles';
import type { ReadList } from '../data/read-list';

export interface Switchable {
  /** Its id, with a number behind it where that repeats. A point without a name has its row's number. */
  readonly key: string;
  /** Empty if the list gives it none. */
  readonly name: string;
  readonly stated: readonly [source: string, map: string];
  readonly isOffInFile: boolean;
}

/** QGIS keeps the points that are switched off, with a 0 in the column "enable". These are their lines. */
export function offInFile({ points, reading: { layout } }: ReadList): Set<number> {
  const isFlag = titleOf(layout.titles?.[layout.columns?.code ?? -1] ?? '')?.role === 'enabled';
  return new Set(points.flatMap(({ code, line }) => (isFlag && /^(0|false)$/i.test(code) ? line : [])));
}

function grouped(
  points: readonly Switchable[],
  by: (point: Switchable) => string,
): Map<string, Switchable[]> {
  const groups = new Map<string, Switchable[]>();
  for (const point of points) {
    const group = groups.get(by(point));
    if (group) group.push(point);
    else groups.set(by(point), [point]);
  }
  return groups;
}

/** A point is known by its coordinates. If those of one side were corrected, a name of its own still tells it. */
function match(points: readonly Switchable[], text: string): { off: Set<string>; unmatched: string[] } {
  const byPlace = grouped(points, ({ stated }) => stated.join('\t'));
  const byName = grouped(points, ({ name }) => name);
  const off = new Set(points.flatMap(({ key, isOffInFile }) => (isOffInFile ? key : [])));
  const [keys, settled] = [new Set(points.map(({ key }) => key)), new Set<Switchable>()];
  const unmatched = text.split('\n').filter((line) => {
    const [state = '', name = '', ...stated] = line.split('\t');
    if (stated.length === 0) {
      if (keys.has(line)) off.add(line);
      return false;
    }
    const there = byPlace.get(stated.join('\t'))?.filter((point) => !settled.has(point)) ?? [];
    const [named, twin] = (name !== '' && byName.get(name)) || [];
    const isCorrected = !twin && named?.stated.some((side, i) => side === stated[i]);
    const point = there.find((one) => one.name === name) ?? there[0] ?? (isCorrected ? named : undefined);
    if (!point) return true;
    settled.add(point);
    off[state === 'on' ? 'delete' : 'add'](point.key);
    return false;
  });
  return { off, unmatched };
}

/** The keys of the points that are off. */
export const switchedOff = (points: readonly Switchable[], text: string): Set<string> =>
  match(points, text).off;

/** The text after some points are switched. A point that is not in the list just now keeps its line. */
export function switched(
  points: readonly Switchable[],
  text: string,
  keys: readonly string[] = [],
  used = false,
): string {
  const { off, unmatched } = match(points, text);
  for (const key of keys) off[used ? 'delete' : 'add'](key);
  const byName = grouped(points, ({ name }) => name);
  const lines = points
    .filter(({ key, isOffInFile }) => off.has(key) !== isOffInFile)
    .map(({ name, stated, isOffInFile }) => {
      const own = byName.get(name)?.length === 1 && !/[\t\n]/.test(name) ? name : '';
      return [isOffInFile ? 'on' : 'off', own, ...stated].join('\t');
    });
  return [...unmatched, ...lines].join('\n');
}
