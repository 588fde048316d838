import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { expectWithin, projectOf, reportAssets } from '../../fixtures/helpers';
import { pdfPages } from '../../fixtures/pdf';
import { layerOf } from '../../fixtures/plan';
import { geometryOf } from '../tasks/plan/layer';
import { Recorder } from '../tasks/plan/recorder';
import { figureLayers } from '../tasks/plan/thin';
import { createReport } from './report';

async function report(geometries, fields = {}) {
  const layers = figureLayers(geometries.map((geometry, i) => ({ name: `file-${i}`, geometry })));
  const { content, missingGlyphs } = await createReport(await projectOf(fields), 'en', {
    ...reportAssets(),
    layers,
  });
  return { bytes: await content.arrayBuffer(), missingGlyphs };
}

test('without files the grid’s page has a sketch with the rotation', async () => {
  const pages = await pdfPages((await report([], { rotation: '30', offsetX: '100' })).bytes);
  expect(pages).toHaveLength(2);
  expect(pages[1]).toMatch(/Plan sketch.*30\.0000°.*Centroid/);
});

test('the plan is at the scale that it states, with north up', async () => {
  const { geometry } = await layerOf(
    'id;east;north\nSW;420000;5789000\nNE;420300;5789200\n東;420150;5789000\n',
  );
  const { bytes, missingGlyphs } = await report([geometry]);
  const { items } = await (
    await (await getDocumentProxy(new Uint8Array(bytes.slice(0)))).getPage(3)
  ).getTextContent();
  const [from, to] = ['SW', 'NE'].map((id) => items.find(({ str }) => str === id).transform);
  const scale = Number(/Scale on A4 1:(\d+)/.exec((await pdfPages(bytes))[2])[1]);
  expectWithin(((to[4] - from[4]) / 72) * 0.0254 * scale, 300, 0.05);
  expectWithin(((to[5] - from[5]) / 72) * 0.0254 * scale, 200, 0.05);
  expect(missingGlyphs).toEqual([]);
});

test('a report of scattered lines, points and texts stays under 1 MB', async () => {
  const pen = new Recorder(1);
  const place = (i) => [420000 + ((i * 0.7548776662) % 1) * 900, 5789000 + ((i * 0.569840291) % 1) * 900];
  for (let i = 0; i < 100_000; i++) {
    pen.moveTo(...place(i));
    pen.lineTo(...place(i).map((value, axis) => value + (i % (40 + axis))));
    pen.point(...place(7 * i), NaN, `P${i}`);
    pen.text(...place(3 * i), { text: `Text ${i}`, size: 6, rotation: i, along: 0, up: 0 });
  }
  const { bytes } = await report([geometryOf(pen.finish(), { x: 420450, y: 5789450 })]);
  expect([bytes.byteLength > 100_000, bytes.byteLength < 1_000_000]).toEqual([true, true]);
}, 30_000);
