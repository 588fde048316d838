import { expect, test } from 'vitest';
import { expectNear } from '../../../fixtures/helpers';
import { similarityGrid } from '../../core/planning/similarity';
import { gridLines } from './decorations';
import { geometryOf } from './layer';
import { lettering } from './lettering';
import { rasterise } from './raster';
import { Recorder } from './recorder';
import { Room } from './room';
import { fitted, fromPixel, moved, toPixel } from './view';

const CENTRE = { x: 420000, y: 5789000 };
const VIEW = { centre: CENTRE, scale: 1, rotation: 0, width: 8, height: 6 };

function drawn(draw) {
  const pen = new Recorder(1);
  draw(pen, (x, y) => [CENTRE.x + x, CENTRE.y + y]);
  return geometryOf(pen.finish(), CENTRE);
}

function picture(geometry, view) {
  const raster = { ...view, pixels: new Uint32Array(view.width * view.height) };
  Array.from(rasterise(raster, geometry, view, { colour: 0, width: 1 }));
  return [...raster.pixels]
    .map((pixel) => (pixel >>> 24 > 200 ? '#' : '.'))
    .join('')
    .match(/.{8}/g);
}

test('a line from far outside is cut to the picture, with north up or turned', () => {
  const geometry = drawn((pen, at) => {
    pen.moveTo(...at(-90_000, 1.5));
    pen.lineTo(...at(90_000, 1.5));
    pen.point(...at(2.5, -1.5));
  });
  expect(picture(geometry, VIEW)).toEqual([
    '........',
    '########',
    '........',
    '........',
    '......#.',
    '........',
  ]);
  expect(picture(geometry, { ...VIEW, rotation: Math.PI / 2 })).toEqual([
    '..#..#..',
    ...Array(5).fill('..#.....'),
  ]);
});

test('zooming keeps the place under the pointer, and a fit holds its points', () => {
  const points = [CENTRE, { x: CENTRE.x + 300, y: CENTRE.y + 400 }];
  const view = fitted(points, { width: 600, height: 400 }, -Math.atan2(4, 3), 50);
  expectNear(toPixel(view, points[0]), { x: 50, y: 200 }, 1e-6);
  expectNear(toPixel(view, points[1]), { x: 550, y: 200 }, 1e-6);
  expectNear(
    fromPixel(moved(view, { x: 550, y: 200 }, { x: 10, y: 20 }, 700), { x: 10, y: 20 }),
    points[1],
    1e-6,
  );
});

test('ids that would collide are left out until there is room', () => {
  const geometry = drawn((pen, at) => ['A100', 'A101'].forEach((id, i) => pen.point(...at(i, 0), NaN, id)));
  const labels = (scale) => {
    const view = { ...VIEW, width: 400, height: 300, scale };
    return lettering(geometry, view, 'ink', new Room(view)).flatMap(({ text }) => text ?? []);
  };
  expect([labels(5), labels(50)]).toEqual([['A100'], ['A100', 'A101']]);
});

test('the grid’s lines lie at the values that they are labelled with', () => {
  const grid = similarityGrid({
    originEast: CENTRE.x,
    originNorth: CENTRE.y,
    scale: 1,
    rotation: 90,
    offsetX: 100,
    offsetY: 1000,
  });
  const view = { ...VIEW, width: 250, height: 350 };
  const { over } = gridLines(view, grid, { number: String }, new Room(view));
  const across = Object.fromEntries(
    over.map(({ text, at }) => [text, Math.round(text.startsWith('x') ? at.y : at.x)]),
  );
  expect(across).toEqual({
    'x 0': 75,
    'x 100': 175,
    'x 200': 275,
    'y 900': 25,
    'y 1000': 125,
    'y 1100': 225,
  });
});
