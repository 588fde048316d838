import { expect, test } from 'vitest';
import { linesOf } from '../../../../fixtures/plan';
import { Recorder } from '../../../tasks/plan/recorder';
import { Blocks } from './blocks';
import { blockAxes, ORIGIN, WORLD } from './placed';

const copies = (count, columns) => ({
  count,
  columns,
  across: { ...ORIGIN, x: 10 },
  up: { ...ORIGIN, y: 20 },
});

function drawn(define, frame, limit) {
  const pen = new Recorder(1);
  const blocks = new Blocks(pen, 0.005, limit);
  define((name) => blocks.define(name, ORIGIN));
  blocks.model.insert('A', frame);
  return linesOf(pen.finish()).flat();
}

test('copies within a turned block turn with it', () => {
  const quarter = { ...blockAxes({ sin: 1, cos: 0 }, { x: 2, y: 2, z: 1 }), origin: { x: 100, y: 0, z: 0 } };
  const places = drawn((block) => {
    block('A').insert('B', WORLD, copies(4, 2));
    block('B').point(1, 0);
  }, quarter);
  expect(places.join(' ')).toBe('100,2 100,22 60,2 60,22');
});

test('copies of copies end at the limit, at every depth at once', () => {
  const places = drawn(
    (block) => {
      for (const [outer, inner] of ['AB', 'BC', 'CD']) block(outer).insert(inner, WORLD, copies(1e15, 100));
      block('D').point(1, 0);
    },
    WORLD,
    1000,
  );
  expect(places.length).toSatisfy((count) => count > 100 && count < 1000);
});

test('the chords of stretched arcs count towards the limit', () => {
  const places = drawn(
    (block) => {
      block('A').insert('B', { ...WORLD, x: { ...ORIGIN, x: 2 } }, copies(100, 10));
      const pen = block('B');
      pen.moveTo(900, 0);
      pen.arcTo(-900, 0, Math.PI);
    },
    WORLD,
    2000,
  );
  expect(places.length).toSatisfy((count) => count > 1000 && count < 4000);
});
