import { expect, test } from 'vitest';
import { linesOf } from '../../../../fixtures/plan';
import { Recorder } from '../../../tasks/plan/recorder';
import { ORIGIN, WORLD } from '../geometry/axes';
import { plainInsert } from '../geometry/insert';
import { tape } from './blocks';
import { Plotter } from './plotter';

const insert = (block, more = {}) => ({ ...plainInsert(block, ORIGIN), ...more });
const copies = (columns, rows) => ({ columns, rows, width: 10 * (columns - 1), height: 20 * (rows - 1) });
const at = (x, y) => ({ x, y, z: 0 });

function drawn(define, placing, limit) {
  const pen = new Recorder(1);
  const plotter = new Plotter(pen, 0.005, {}, limit);
  define((name) => {
    const member = { feature: { layer: '0', kind: '' }, strokes: [] };
    plotter.blocks.set(name, { base: ORIGIN, members: [member] });
    return tape(() => member, {});
  });
  plotter.picture(insert('A', placing));
  return linesOf(pen.finish()).flat();
}

test('copies within a turned block turn with it', () => {
  const quarter = { rotation: 90, scaleX: 2, scaleY: 2, at: at(100, 0) };
  const places = drawn((block) => {
    block('A').insert(insert('B', copies(2, 2)));
    block('B').vertex(at(1, 0), 'dot');
  }, quarter);
  expect(places.join(' ')).toBe('100,2 100,22 60,2 60,22');
});

test('copies of copies end at the limit, at every depth at once', () => {
  const places = drawn(
    (block) => {
      for (const [outer, inner] of ['AB', 'BC', 'CD']) block(outer).insert(insert(inner, copies(100, 1e13)));
      block('D').vertex(at(1, 0), 'dot');
    },
    {},
    1000,
  );
  expect(places.length).toSatisfy((count) => count > 100 && count < 1000);
});

test('the chords of stretched arcs count towards the limit', () => {
  const places = drawn(
    (block) => {
      block('A').insert(insert('B', { scaleX: 2, ...copies(10, 10) }));
      const pen = block('B');
      pen.vertex(at(900, 0), 'start');
      pen.line({ from: at(900, 0), to: at(-900, 0), bulge: 1, axes: WORLD }, 'stated');
    },
    {},
    2000,
  );
  expect(places.length).toSatisfy((count) => count > 1000 && count < 4000);
});
