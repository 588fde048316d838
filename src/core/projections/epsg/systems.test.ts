import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { testWithProj } from '../../../../fixtures/peers';
import { ELLIPSOIDS } from '../../geodesy/ellipsoid';
import { findSystem, MAP_SYSTEMS, nearestZone, refusedSystem, TWIN_SYSTEMS } from '../catalogue';
import { loadSystem } from '../load';
import { mapProjectionOf } from '../map-projection';
import { isInRegion } from '../map-system';
import { projectionOf } from '../system-projection';
import { ALL_DATUMS } from './datums';
import { searchCatalogue } from './search';
import { catalogue } from './systems';
import { PROJECTED } from './tables';

const SOLDNER = 'EPSG:3068';

test('a system beyond the built-in ones is found once it is loaded', async () => {
  vi.resetModules();
  const [{ findSystem }, { loadSystem }] = await Promise.all([import('../catalogue'), import('../load')]);
  expect(findSystem('EPSG:2056')).toBeUndefined();
  expect(await loadSystem('EPSG:2056')).toMatchObject({ name: 'CH1903+ / LV95', datum: { epsg: 4150 } });
  expect(findSystem('EPSG:2056')).toBe(await loadSystem('EPSG:2056'));
  expect(MAP_SYSTEMS).toHaveLength(189);
  expect([...PROJECTED.keys()].filter((id) => id !== SOLDNER)).toHaveLength(3950);
  for (const id of ['EPSG:1', 'EPSG:2263', 'custom', '', '__proto__'])
    expect(await loadSystem(id)).toBeUndefined();
});

testWithProj('every system agrees with PROJ: 0.1 mm both ways, and 1e-9 in scale', () => {
  const systems = [...PROJECTED.keys()].map(catalogue.find);
  const input = JSON.stringify(systems.map((system) => system.epsg));
  const fromProj = JSON.parse(
    execFileSync('/usr/bin/python3', ['fixtures/proj-systems.py'], { input, maxBuffer: 1e8 }),
  );
  const faults = [];
  systems.forEach((system, i) => {
    const { forward, inverse, factorsAt } = projectionOf(system);
    if (fromProj[i]?.northFirst !== system.northFirst) return faults.push([system.id, 'axes']);
    for (const point of fromProj[i].points) {
      const [there, back] = [forward(point), inverse(point)];
      const sideways = ((back.longitude - point.longitude + 540) % 360) - 180;
      const gaps = {
        forward: Math.hypot(there.east - point.east, there.north - point.north) / 1e-4,
        inverse: (111_700 * Math.hypot(back.latitude - point.latitude, sideways)) / 1e-4,
        scale: system.id === SOLDNER ? 0 : Math.abs(factorsAt(point).scale - point.scale) / 1e-9,
      };
      for (const [what, share] of Object.entries(gaps))
        if (!(share <= 1)) faults.push([system.id, what, share]);
      if (!isInRegion(system, point)) faults.push([system.id, 'region']);
    }
  });
  expect(faults.map(String)).toEqual([]);
});

test('the built-in systems are the catalogue’s', () => {
  const essence = ({ name, northFirst, largestGeoidHeight, datum, ...rest }) => [
    [name, northFirst, largestGeoidHeight, rest.zone, mapProjectionOf(rest)],
    { ...datum, esri: null },
  ];
  // The dataset has withdrawn zone 38, which stays for the projects that use it.
  for (const system of [...MAP_SYSTEMS, ...TWIN_SYSTEMS].filter(({ epsg }) => epsg !== 25838))
    expect(essence({ ...catalogue.find(system.id), ...(system.zone === null && { zone: null }) })).toEqual(
      essence(system),
    );
  expect(ALL_DATUMS.filter(({ ellipsoid }) => !ELLIPSOIDS[ellipsoid])).toEqual([]);
});

test('GRS80 does not make a datum geocentric', async () => {
  const geocentric = async (code) => (await loadSystem(`EPSG:${code}`)).datum.geocentric;
  for (const code of [2154, 2180, 26910, 7855, 2193]) expect(await geocentric(code)).toBe(true);
  for (const code of [2100, 2039, 3405, 2056, 5683]) expect(await geocentric(code)).toBe(false);
});

test('geographic systems come with their datum', async () => {
  const loaded = await Promise.all([4258, 4937, 4326, 4314].map((code) => loadSystem(`EPSG:${code}`)));
  expect(
    loaded.map(({ family, datum, ellipsoidalHeights }) => [family, datum.epsg, ellipsoidalHeights]),
  ).toEqual([
    ['geographic', 4258, false],
    ['geographic', 4258, true],
    ['geographic', 4326, false],
    ['geographic', 4314, false],
  ]);
  expect(findSystem('EPSG:4258')).toBeUndefined();
});

test.each([
  [2263, 'feet', 'EPSG:32118'],
  [26729, 'feet', null],
  [31463, 'deprecated', 'EPSG:31467'],
  [5555, 'compound', 'EPSG:25832'],
  [3857, 'method', null],
  [27572, 'meridian', null],
])('EPSG:%i is refused: %s', async (code, reason, instead) => {
  await loadSystem(`EPSG:${code}`);
  expect(refusedSystem(`EPSG:${code}`)).toMatchObject({ reason, instead });
});

test('the nearest zone keeps the datum', async () => {
  expect(nearestZone(await loadSystem('EPSG:5683'), { latitude: 48.1, longitude: 11.6 }).epsg).toBe(5684);
});

const found = (query) => searchCatalogue({ text: '', forData: false, ...query }).rows.map(({ epsg }) => epsg);

test.each([
  ['2056', 2056],
  ['epsg:4647', 4647],
  ['lv95', 2056],
  ['Schweiz', 2056],
  ['utm32', 25832],
  ['Gauß-Krüger 3 Deutschland', 31467],
  ['gauss krueger 4 dhdn', 31468],
  ['db ref 4', 5684],
  ['Netherlands RD New', 28992],
])('“%s” finds EPSG:%i among the first three', (text, code) => {
  expect(found({ text }).slice(0, 3)).toContain(code);
});

test.each([
  ['Switzerland', 2056],
  ['Swiss', 2056],
  ['Swiss grid', 2056],
  ['Schweizer Landeskoordinaten', 2056],
  ['Jersey', 3109],
  ['French', 2154],
  ['Great Britain', 27700],
  ['Dutch RD New', 28992],
  ['Netherlands', 28992],
  ['Austrian GK M28', 31257],
  ['österreichischer Meridianstreifen M34', 31259],
  ['DB_REF zone 3', 5683],
  ['DBREF GK3', 5683],
  ['DB_REF2016 Zone 4', 5684],
  ['db-ref 2003 zone 3', 5683],
  ['GK3', 31467],
  ['Gauß-Krüger 3. Meridianstreifen', 31467],
  ['DHDN 3-degree zone 4', 31468],
  ['DHDN 3° 2', 31466],
  ['DE_DHDN_3GK3', 31467],
  ['42/83 zone 4', 2398],
  ['ETRS89/DREF91 UTM 33', 25833],
  ['ETRS89 UTM 32 DHHN92', 25832],
])('“%s” finds EPSG:%i first', (text, code) => {
  expect(found({ text })[0]).toBe(code);
});

test('a compound’s name finds its systems of position, and a name that no system has finds none', () => {
  expect(found({ text: 'DB_REF2016' })).toEqual([5682, 5683, 5684, 5685]);
  for (const text of ['DB_REF2030', 'DB_REF zone 7', 'Swiss LV96']) expect(found({ text })).toEqual([]);
});

test('a place with a country’s name is still found, and a zone’s number comes before the same in a datum', () => {
  const first = (text) => searchCatalogue({ text, forData: false }).rows[0].name;
  for (const text of ['Ohio-Switzerland', 'Georgia East', 'New Jersey', 'New Mexico'])
    expect(first(text)).toContain(text);
  expect(first('Pulkovo zone 58')).toContain('zone 58');
});

test('a place offers the systems that are valid there, its own country’s first', () => {
  const vienna = found({ place: { latitude: 48.21, longitude: 16.37, country: 'AT' } });
  expect(vienna.slice(0, 12)).toEqual(expect.arrayContaining([25833, 31256]));
  expect(vienna).not.toContain(25832);
  expect(found({ place: { latitude: -17.8, longitude: 178.4 } })).toContain(3460);
});

test('Soldner Berlin and degrees are found for data alone', () => {
  for (const [text, code] of [
    ['Soldner', 3068],
    ['4258', 4258],
  ])
    expect([found({ text }), found({ text, forData: true })]).toEqual([[], [code]]);
});
