/** The main paths in the engines that Playwright's Chromium does not cover. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

import { lasFile, lazFile, readLas, scatter } from '../../fixtures/clouds';
import { drawing, ofType } from '../../fixtures/drawings';
import { pdfPages } from '../../fixtures/pdf';
import { firefox } from './firefox';
import { clickInPlan } from './plan';
import type { User } from './user';
import { visit } from './visit';
import { webkit } from './webkit';

const rowsOf = (text) =>
  String(text)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
const ON_MAP = rowsOf(readFileSync('fixtures/points/clean.csv'));
const LOCAL = rowsOf(readFileSync('fixtures/points/expected-local.csv'));
const apart = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

async function enterGuideExample(user: User) {
  await user.fill({ Ostwert: '420123,12', Hochwert: '5789123,00', Normalhöhe: '100,00' });
  await expect.poll(() => user.text('status', 'Beurteilung')).toContain('Planungssystem');
}

/** The grid of the sample point lists. */
async function enterSampleGrid(user: User) {
  await enterGuideExample(user);
  await user.click('button', 'Weitere Einstellungen');
  await user.fill({ Vereinbarter: '0,999656067' });
  await user.click('tab', 'Planungssystem');
  await user.fill({ Drehwinkel: '30', 'Verschiebung x': '100', 'Verschiebung y': '200' });
  await user.click('tab', 'Daten');
}

describe.each([
  ['Firefox', firefox],
  ['WebKit', webkit],
])('%s', (_, browser) => {
  test('the form gives a PDF', () =>
    visit(browser, async ({ user }) => {
      await user.fill({ Projekt: 'Halle 3' });
      await enterGuideExample(user);
      await expect.poll(() => user.text('tabpanel')).toContain('Niederlande');
      const { name, bytes } = await user.download('PDF');
      expect(name).toMatch(/Halle.*\.pdf$/);
      const pages = await pdfPages(bytes);
      expect(pages).toHaveLength(2);
      for (const text of ['Halle 3', '0,999655787', '38,34 m', '499,828']) expect(pages[0]).toContain(text);
      expect(pages[1]).toContain('421 123,1200 5 789 123,0000 1000,3443 0,0000');
    }));

  test('a list and a drawing come back in the local grid', () =>
    visit(browser, async ({ user, file }) => {
      await enterSampleGrid(user);
      await user.choose('Dateien wählen', 'fixtures/points/clean.csv');
      const rows = rowsOf((await user.download('Ergebnis herunterladen')).bytes);
      expect(rows.map(([id, , , z, code]) => [id, z, code])).toEqual(
        ON_MAP.map(([id, , , z, code]) => [id, z, code]),
      );
      // The list is written to a tenth of a millimetre.
      rows.forEach((row, i) => expect(apart(row.slice(1), LOCAL[i].slice(1))).toBeLessThan(0.08e-3));

      const points = ON_MAP.map(([, east, north, z]) => `0 POINT|10 ${east}|20 ${north}|30 ${z}`);
      await user.choose('Dateien wählen', file('Aufmaß.dxf', drawing(points.join('|'))));
      await expect.poll(() => user.text('tabpanel')).toContain('4 Objekte transformiert');
      const { name, bytes } = await user.download('Ergebnis herunterladen');
      expect(name).toBe('Aufmaß-lokal.dxf');
      const moved = ofType(String(bytes), 'POINT');
      expect(moved.map((point) => point[30][0])).toEqual(LOCAL.map(([, , , z]) => Number(z)));
      moved.forEach((point, i) =>
        expect(apart([point[10][0], point[20][0]], LOCAL[i].slice(1))).toBeLessThan(0.01e-3),
      );
    }));

  test('a packed point cloud is unpacked, and one too large for memory comes back whole', () =>
    visit(browser, async ({ user, file }) => {
      await enterSampleGrid(user);
      await user.choose('Dateien wählen', file('Flug.laz', lazFile()));
      const { points } = readLas((await user.download('Ergebnis herunterladen')).bytes);
      const [cos, sin] = [Math.sqrt(3) / 2 / 0.999656067, 0.5 / 0.999656067];
      expect(points).toHaveLength(300);
      scatter(300).forEach(({ x, y }, i) => {
        // The file holds centimetres.
        const [east, north] = [x.toFixed(2) - 420123.12, y.toFixed(2) - 5789123];
        const local = [100 + east * cos - north * sin, 200 + east * sin + north * cos];
        expect(apart([points[i].x, points[i].y], local)).toBeLessThan(0.71e-3);
      });

      // Beyond 100 MB a result goes to the browser's private file system, if it has one.
      const small = lasFile({ scale: 0.001, points: ON_MAP.map(([, x, y, z]) => ({ x: +x, y: +y, z: +z })) });
      const [head, copies] = [small.subarray(0, 227), 1e6];
      const body = Buffer.alloc(copies * (small.length - head.length), small.subarray(head.length));
      head.writeUInt32LE(4 * copies, 107);
      await user.choose('Dateien wählen', file('Scan.las', Buffer.concat([head, body])));
      await expect.poll(() => user.text('tabpanel')).toContain('4 000 000 Punkte transformiert');
      const { bytes } = await user.download('Ergebnis herunterladen');
      const moved = bytes.subarray(bytes.readUInt32LE(96));
      expect(moved.equals(Buffer.alloc(body.length, moved.subarray(0, body.length / copies)))).toBe(true);
      bytes.writeUInt32LE(4, 107);
      const first = readLas(bytes).points;
      LOCAL.forEach(([, x, y], i) => expect(apart([first[i].x, first[i].y], [x, y])).toBeLessThan(0.71e-3));
    }));

  test('picks in the plan give the grid its axis and its zero', () =>
    visit(browser, async ({ user, file }) => {
      // A house whose front is turned by some 31°, with more digits than a pixel could tell, and a fence round it.
      const house = [
        [479350.12345678, 5709210.87654321],
        [479401.55512345, 5709241.77765432],
        [479388.67912345, 5709263.20765432],
        [479337.24745678, 5709232.30654321],
      ].map(([east, north]) => [Number(`33${east}`), north]);
      const fence = [
        [33479300, 5709170],
        [33479460, 5709180],
        [33479450, 5709310],
        [33479305, 5709290],
      ];
      const ring = (corners) =>
        `0 LWPOLYLINE|90 4|70 1|38 150|${corners.map(([x, y]) => `10 ${x}|20 ${y}`).join('|')}`;
      const [a, b] = house;
      await user.choose(
        'Aufmaß öffnen',
        file('Bestand.dxf', drawing(`${ring(house)}|${ring(fence)}|0 POINT|10 33479420|20 5709200|30 150`)),
      );
      await expect.poll(() => user.text('status', 'Beurteilung')).toContain('Planungssystem');
      await user.click('tab', 'Planungssystem');
      const place = (name) =>
        Promise.all(
          ['Ost', 'Nord'].map(async (axis) =>
            Number((await user.read('textbox', `${name} ${axis}`, 'value')).replace(',', '.')),
          ),
        );

      const toMicrometres = (point) => point.map((value) => Number(value.toFixed(6)));

      await user.click('button', 'Achse wählen');
      await clickInPlan(user, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
      await expect.poll(() => place('Achsanfang')).toEqual(toMicrometres(a));
      expect(await place('Achsende')).toEqual(toMicrometres(b));
      await user.click('button', 'Nullpunkt wählen');
      await clickInPlan(user, a);
      await expect.poll(() => place('Bezugspunkt')).toEqual(toMicrometres(a));

      const turn = (Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI;
      expect((await pdfPages((await user.download('PDF')).bytes))[2]).toContain(
        `${turn.toFixed(4).replace('.', ',')}°`,
      );
      await user.click('tab', 'Daten');
      const [{ 10: x, 20: y }] = ofType(
        String((await user.download('Ergebnis herunterladen')).bytes),
        'LWPOLYLINE',
      );
      expect(Math.hypot(x[0], y[0])).toBeLessThan(1e-5);
      expect(Math.abs(y[1])).toBeLessThan(1e-5);
      expect(x[1]).toBeGreaterThan(60);
    }));
});
