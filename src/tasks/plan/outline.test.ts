import { expect, test } from 'vitest';
import { outlineOf } from './outline';
import { Recorder } from './recorder';

test('corners and strays count though the sample has missed them', () => {
  const pen = new Recorder(1);
  const spikes = [
    [-1, 50],
    [50, -1],
    [101, 50],
    [50, 101],
  ];
  for (let i = 0; i < 50_000; i++) {
    // A square that stands on its corner, inside that of the spikes.
    const [u, v] = [(i * 0.7548776662) % 1, (i * 0.569840291) % 1];
    pen.point(50 * (u + v), 50 + 50 * (u - v));
    if (i === 12) for (const [x, y] of [...spikes, [9000, 0], [NaN, NaN]]) pen.point(x, y);
  }
  const { hull, strays } = outlineOf(pen.finish(), { x: 50, y: 50 }, 1000);
  expect([hull.map(({ x, y }) => [x, y]), strays]).toEqual([spikes, 2]);
});
