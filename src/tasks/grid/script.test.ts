import { expect, test } from 'vitest';
import { randomGrids } from '../../../fixtures/grids';
import { expectNear, expectWithin } from '../../../fixtures/helpers';
import { EXPORT_FILES } from './files';
import { cadScript } from './script';
import { exportContext } from './context';

/** Plays a script on one point, in a drawing set to gon from north, clockwise, with a UCS, snaps, limits, hidden objects and a locked layer. */
function replay(script, [x, y, z]) {
  const before = { ANGBASE: Math.PI / 2, ANGDIR: 1, AUNITS: 2 };
  const state = {
    angles: before,
    saved: null,
    ucs: 'turned',
    locked: true,
    space: 'paper',
    limits: true,
    hidden: true,
  };
  const lines = script.split('\r\n');
  expect(lines.pop()).toBe('');
  const take = (...expected) => expect(lines.splice(0, expected.length)).toEqual(expected);
  const numbers = () => {
    expect(lines[0]).toMatch(/^-?\d+(\.\d+)?(,-?\d+(\.\d+)?)*$/);
    return lines.shift().split(',').map(Number);
  };
  const point = () => (take('_non'), numbers());
  const select = () => {
    take('_ALL', '');
    expect(state).toMatchObject({
      ucs: 'world',
      locked: false,
      space: 'model',
      limits: false,
      hidden: false,
    });
    return point();
  };
  const names = `'("ANGBASE" "ANGDIR" "AUNITS")`;
  const commands = {
    [`(setq sitegrid-angles (mapcar 'getvar ${names}))`]: () => (state.saved = state.angles),
    [`(mapcar 'setvar ${names} '(0.0 0 0))`]: () => (state.angles = { ANGBASE: 0, ANGDIR: 0, AUNITS: 0 }),
    [`(mapcar 'setvar ${names} sitegrid-angles)`]: () => (state.angles = state.saved),
    '_.UNISOLATEOBJECTS': () => (state.hidden = false),
    '(setq sitegrid-limits (getvar "LIMCHECK"))': () =>
      (state.savedLimits = state.space === 'model' && state.limits),
    '(setvar "LIMCHECK" 0)': () => (state.limits &&= state.space !== 'model'),
    '(setvar "LIMCHECK" sitegrid-limits)': () => (state.limits = state.savedLimits),
    '_.TILEMODE': () => (take('1'), (state.space = 'model')),
    '_.UCS': () => (take('_World'), (state.ucs = 'world')),
    '_.-LAYER': () => (take('_Thaw', '*', '_Unlock', '*', ''), (state.locked = false)),
    '_.LAYERP': () => (state.locked = true),
    '_.ZOOM': () => take('_Extents'),
    '_.MOVE'() {
      const [from, to] = [select(), point()];
      [x, y, z] = [x, y, z].map((value, i) => value + to[i] - from[i]);
    },
    '_.SCALE'() {
      const [base, [factor]] = [select(), numbers()];
      [x, y, z] = [x, y, z].map((value, i) => base[i] + (value - base[i]) * factor);
    },
    '_.ROTATE'() {
      const [[cx, cy], [typed]] = [select(), numbers()];
      const { ANGBASE, ANGDIR, AUNITS } = state.angles;
      const turn = ANGBASE + ((ANGDIR ? -typed : typed) * Math.PI) / (AUNITS === 2 ? 200 : 180);
      const [u, v] = [x - cx, y - cy];
      [x, y] = [cx + u * Math.cos(turn) - v * Math.sin(turn), cy + u * Math.sin(turn) + v * Math.cos(turn)];
    },
  };
  while (lines.length > 0) {
    const line = lines.shift();
    if (line.startsWith(';')) continue;
    expect(Object.keys(commands)).toContain(line);
    commands[line]();
  }
  expect(state).toMatchObject({ angles: before, locked: true, limits: true });
  return { x, y, z };
}

const grids = [...(await randomGrids(24)), ...(await randomGrids(2, { rotated: false }))];

test.each([false, true])('the scripts move a point there and back (flat: %s)', (flat) => {
  for (const { project, prefix, map, local } of grids) {
    const script = (direction) => cadScript(exportContext(project), { direction, flat, unit: 'm' });
    const z = flat ? 0 : project.scale.site.height;
    const there = replay(script('to-local'), [map.east + prefix, map.north, z]);
    expectNear(there, local, 1e-4);
    expectWithin(there.z, z, 1e-9);
    expectNear(replay(script('to-map'), [local.x, local.y, z]), { x: map.east + prefix, y: map.north }, 1e-4);
  }
});

test.each(['scr-mm', 'scr-2d-mm'])('%s does the same in a drawing in millimetres', (id) => {
  for (const { project, prefix, map, local } of grids) {
    const script = (name) => EXPORT_FILES[name].write(exportContext(project));
    const z = id === 'scr-mm' ? 1000 * project.scale.site.height : 0;
    const [onMap, inGrid] = [
      { x: 1000 * (map.east + prefix), y: 1000 * map.north },
      { x: 1000 * local.x, y: 1000 * local.y },
    ];
    const there = replay(script(id), [onMap.x, onMap.y, z]);
    expectNear(there, inGrid, 0.1);
    expectWithin(there.z, z, 1e-6);
    expectNear(replay(script(`${id}-to-map`), [inGrid.x, inGrid.y, z]), onMap, 0.1);
  }
});

test('a name with line breaks and commands stays one ASCII comment', () => {
  const script = cadScript(exportContext(grids[0].project), {
    direction: 'to-local',
    flat: false,
    unit: 'm',
  });
  expect(script).toMatch(/^([ -~]*\r\n)+$/);
  expect(script.split('\r\n').filter((line) => line.includes('ERASE'))).toEqual([
    expect.stringMatching(/^; Sitegrid \S+ Halle Sued O Neil Lodz _.ERASE/),
  ]);
});
