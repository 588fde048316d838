import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { convert, mangled, SAMPLE_GRID, toSampleGrid } from '../../../fixtures/convert';
import { expectNear, expectWithin, geoid, projectOf, refusalOf } from '../../../fixtures/helpers';
import { ifcModel } from '../../../fixtures/models';
import { readByWebIfc } from '../../../fixtures/web-ifc';
import { cs2cs, testWithProj } from '../../../fixtures/peers';
import { createGrid } from '../../core/planning/local-grid';
import { requireProject } from '../../project/evaluate';
import { openProjectFile } from '../../project/stored/open';
import { Refusal } from '../../text/refusal';
import models from './format';

const place = (file, options = {}, project = undefined) =>
  convert(file, { modelHeight: 101.25, ...options }, project);
const numberOf = (value, absent = NaN) => Number(value?.value ?? absent);
const PER_METRE = { m: 1, mm: 1000, ft: 1 / 0.3048 };
const SAMPLES = `${process.env.SITEGRID_SAMPLES}/ifc`;
const CORNER = { x: 70, y: 40 };

/** The conversions as web-ifc reads them, as functions after the formula of IFC 4.3. */
function conversionsIn(bytes) {
  const read = readByWebIfc(bytes, 'IFCMAPCONVERSION', 'IFCMAPCONVERSIONSCALED', 'IFCPROPERTYSET');
  const sets = read.IFCPROPERTYSET.filter(({ Name }) => /^ePSet_MapConversion$/i.test(Name.value)).map(
    ({ HasProperties }) =>
      Object.fromEntries(HasProperties.map(({ Name, NominalValue }) => [Name.value, NominalValue])),
  );
  return [...read.IFCMAPCONVERSION, ...read.IFCMAPCONVERSIONSCALED, ...sets].map(
    (conversion) => (x, y, z) => {
      const value = (name) => numberOf(conversion[name], 1);
      const [u, v, cos, sin] = [
        value('Scale') * value('FactorX') * x,
        value('Scale') * value('FactorY') * y,
        value('XAxisAbscissa'),
        value('XAxisOrdinate'),
      ];
      return {
        x: value('Eastings') + u * cos - v * sin,
        y: value('Northings') + u * sin + v * cos,
        z: value('OrthogonalHeight') + value('Scale') * value('FactorZ') * z,
      };
    },
  );
}

const KINDS = ['IFC2X3', 'IFC4', 'IFC4X3', 'IFC4X3_ADD2'].flatMap((schema) =>
  Object.keys(PER_METRE).map((unit) => ({ schema, unit })),
);

test.each(KINDS)(
  '$schema in $unit: the same meshes, in their place, however often it is done',
  async (kind) => {
    const source = ifcModel(kind);
    const once = await place(source, { modelHeight: 5, stamp: true }, await projectOf({ rotation: '3' }));
    const twice = await place(once.bytes, { stamp: true });
    const { meshes } = readByWebIfc(source);
    expect([meshes.length, readByWebIfc(twice.bytes).meshes]).toEqual([1, meshes]);
    expect(twice.text.split('\n')).toHaveLength(once.text.split('\n').length);
    expect([once.codes, twice.codes]).toEqual([['modelUnplaced'], ['modelDisagrees']]);
    const conversions = conversionsIn(twice.bytes);
    expect(conversions).toHaveLength(kind.schema.startsWith('IFC4X3') ? 2 : 1);
    for (const toMap of conversions) {
      const point = toMap(CORNER.x * PER_METRE[kind.unit], CORNER.y * PER_METRE[kind.unit], 0);
      expectNear(toSampleGrid(point), CORNER, 1e-6);
      expect(point.z).toBe(101.25);
    }
    const missing = source.split('\n').filter((line) => !twice.text.includes(`${line}\n`));
    expect(missing.map((line) => line.slice(0, 4))).toEqual(['#9=I', '#10=', '  1.', '#15=']);
    const defined = twice.text.match(/^#\d+/gm);
    expect(
      twice.text
        .split('DATA;')[1]
        .match(/#\d+/g)
        .filter((id) => !defined.includes(id)),
    ).toEqual([]);
    expect((await place(twice.bytes)).remarks).toEqual([
      { code: 'modelAgrees', distance: expect.closeTo(0, 6) },
    ]);
  },
);

testWithProj('the site’s latitude, longitude and height and true north agree with PROJ', async () => {
  const { bytes } = await place(ifcModel({ unit: 'mm', site: [400, -300, 2] }));
  const read = readByWebIfc(bytes, 'IFCSITE', 'IFCGEOMETRICREPRESENTATIONCONTEXT');
  const [{ RefLatitude, RefLongitude, RefElevation }] = read.IFCSITE;
  const [latitude, longitude] = [RefLatitude, RefLongitude].map(
    ({ value: [d, m, s, rest] }) => d + m / 60 + (s + rest / 1e6) / 3600,
  );
  const [here, north] = cs2cs('EPSG:4258', 'EPSG:25832', [
    [latitude, longitude],
    [latitude + 1e-4, longitude],
  ]).map(([x, y]) => toSampleGrid({ x, y }));
  expectNear(here, { x: 400, y: -300 }, 1e-4);
  expect(numberOf(RefElevation)).toBe(103_250);
  for (const { TrueNorth } of read.IFCGEOMETRICREPRESENTATIONCONTEXT)
    expectWithin(
      Math.atan2(...TrueNorth.DirectionRatios.map((part) => numberOf(part))),
      Math.atan2(north.x - here.x, north.y - here.y),
      1e-7,
    );
});

describe('the height of the model’s zero', () => {
  test('is the file’s unless it is given, and that is said', async () => {
    const bySite = await convert(ifcModel({ unit: 'mm', site: [0, 0, 2] }));
    expect(bySite.remarks.at(-1)).toEqual({ code: 'modelHeightTaken', height: 85.5, source: 'site' });
    expect((await convert((await place(ifcModel())).bytes)).after.height).toBe(101.25);
    expect((await convert(ifcModel().replace('87.500000000', '0.'))).codes).toContain('modelHeightMissing');
  });

  test('is asked for with the check at hand', async () =>
    expect(
      await refusalOf(async () => convert((await place(ifcModel())).bytes, { modelHeight: 'ask' })),
    ).toMatchObject({
      code: 'whichModelHeight',
      height: 101.25,
      remarks: [{ code: 'modelAgrees' }],
    }));

  test('draws a warning where one Scale distorts absolute heights', async () => {
    const remarksIn = async (schema) =>
      (await place(ifcModel({ schema, slab: [0, 0, 500] }))).remarks.slice(1);
    expect(await remarksIn('IFC4')).toEqual([
      { code: 'modelHeightsScaled', z: 500, error: expect.closeTo(0.172, 3) },
    ]);
    expect(await remarksIn('IFC4X3_ADD2')).toEqual([]);
  });
});

describe('the check', () => {
  const unturned = () => projectOf({ agreedScale: '0.999656067' });
  const delivered = (values, { system = 'EPSG:25832', unit = 'm', mapUnit = '#1' } = {}) =>
    ifcModel({
      unit,
      more: `#30=IFCPROJECTEDCRS('${system}',$,$,$,$,$,${mapUnit});\n#31=IFCMAPCONVERSION(#10,#30,${values});\n`,
    });
  const check = async (...model) => (await place(delivered(...model), {}, await unturned())).remarks;

  test('measures a shift, and a scale that was left out', async () => {
    expect(await check('420123.123,5789123.004,0.,1.,0.,0.999656067')).toMatchObject([
      { code: 'modelDisagrees', distance: expect.closeTo(0.005, 6) },
    ]);
    const [{ distance, shift, ppm }] = await check('420123.12,5789123.,0.,$,$,$');
    expect([shift, Math.round(ppm)]).toEqual([0, 344]);
    expectWithin(distance, 0.000343933 * Math.hypot(CORNER.x, CORNER.y), 1e-6);
  });

  test.each([
    ['32420123.12,5789123.,0.,1.,0.,0.999656067', { system: 'EPSG:4647' }, []],
    ['420123.12,5789123.,0.,2.,0.,0.999656067', { system: 'EPSG:5555' }, []],
    ['420123120.,5789123000.,0.,1.,0.,0.999656067', { unit: 'mm', mapUnit: '$' }, []],
    ['420123.12,5789123.,0.,1.,0.,0.999656067', { unit: 'mm' }, ['modelOddScale']],
    ['420123.12,5789123.,0.,1.,0.,0.999656067', { system: 'UTM' }, ['modelNoSystem']],
  ])('finds the same grid in %s, %j', async (values, options, more) =>
    expect((await check(values, options)).map(({ code }) => code)).toEqual(['modelAgrees', ...more]),
  );

  test('does not take the same numbers in another system for agreement', async () => {
    const values = '420123.12,5789123.,0.,1.,0.,0.999656067';
    expect(await check(values, { system: 'EPSG:25833' })).toMatchObject([{ code: 'modelDisagrees' }]);
    expect(await check(values, { system: 'EPSG:23032' })).toMatchObject([{ code: 'modelOtherSystem' }]);
  });
});

test('old property sets go, but not what others share with them', async () => {
  const more = `#30=IFCRELDEFINESBYPROPERTIES('0000000000000000000004',$,$,$,(#15),#33);
#31=IFCPROPERTYSINGLEVALUE('Eastings',$,IFCLENGTHMEASURE(76670.),$);
#32=IFCPROPERTYSINGLEVALUE('Scale',$,IFCREAL(1.),$);
#33=IFCPROPERTYSET('0000000000000000000005',$,'EPset_MapConversion',$,(#31,#32));
#34=IFCPROPERTYSET('0000000000000000000006',$,'Sign',$,(#32));
`;
  const { text, before } = await place(ifcModel({ schema: 'IFC2X3', more }));
  expect([before.east, text.match(/^#3[0-4]/gm)]).toEqual([76670, ['#32', '#34']]);
});

test.each([
  ['the site', { site: [420000, 5789000, 0], unit: 'mm' }],
  ['a placement', { slab: [420000, 5789000, 0] }],
  ['the geometry', { profile: [256504, 411526], unit: 'ft' }],
  [
    'an alignment',
    { more: [30, 31, 32].map((id) => `#${id}=IFCCARTESIANPOINT((45${id}000.,5400000.));\n`).join('') },
  ],
  ['the context', { world: [420000, 5789000, 0] }],
])('map coordinates in %s are refused', async (_, options) =>
  expect(await refusalOf(() => place(ifcModel(options), { force: true }))).toMatchObject({
    code: 'modelOnMap',
  }),
);

test('large coordinates are right in a grid that has them', async () => {
  const { codes } = await place(
    ifcModel({ slab: [420100, 5789100, 0] }),
    {},
    await projectOf({ method: 'm1' }),
  );
  expect(codes.filter((code) => code.startsWith('model'))).toEqual(['modelUnplaced']);
});

test('single map coordinates, and a context’s own system, are named', async () => {
  expect((await place(ifcModel({ more: '#30=IFCCARTESIANPOINT((4.2E5,5.789E6,0.));\n' }))).codes).toContain(
    'modelMapPoints',
  );
  const reset = await place(ifcModel({ world: [10, 20, 0] }));
  expect(reset.remarks.at(-1)).toMatchObject({ code: 'worldSystemReset', x: 10, y: 20 });
  expect((await place(reset.bytes)).codes).toEqual(['modelAgrees']);
});

test('a large model in any order, also zipped beside other files', async () => {
  const filler = (from) =>
    Array.from({ length: 4000 }, (_, i) => `#${from + i}=IFCCARTESIANPOINT((${i}.,2.,3.));\n`).join('');
  const list = `#29=IFCCARTESIANPOINTLIST3D((${'(1.,2.,3.),'.repeat(500_000)}(1.,2.,3.)));\n`;
  const text = ifcModel({ more: list }).replace(
    /^#(\d+)/gm,
    (id, number) => filler(1e6 - 4000 * number) + id,
  );
  const plain = await place(text);
  expect(plain.sample.source).toEqual({ x: 50, y: 30 });
  const zipped = await place(zipSync({ 'notes.txt': Buffer.from('kept'), 'Halle.ifc': Buffer.from(text) }));
  const entries = unzipSync(zipped.bytes);
  const comparable = (bytes) => String(Buffer.from(bytes)).replace(/'[\w$]{22}'|IFCTEXT\(.*/g, '');
  expect(String(Buffer.from(entries['notes.txt']))).toBe('kept');
  expect(comparable(entries['Halle.ifc']) === comparable(plain.bytes)).toBe(true);
});

test.each([
  [{ slab: [50, 30, 3] }, {}],
  [{ slab: [3000, 2000, 3], unit: 'mm', schema: 'IFC2X3' }, {}],
  [{ schema: 'IFC4X3_ADD2', unit: 'ft' }, { zonePrefix: 'with' }],
])('a georeferenced model opens as a project with the same grid: %j', async (kind, fields) => {
  const { bytes } = await place(
    ifcModel(kind),
    { stamp: false },
    await projectOf({ ...SAMPLE_GRID, ...fields }),
  );
  const { form, grid } = await requireProject(await openProjectFile(new Blob([bytes])), geoid);
  const { east, north } = createGrid(grid.definition).toMap(CORNER);
  expect(form.project).toBe('Halle Süd');
  expectNear(toSampleGrid({ x: east % 1e6, y: north }), CORNER, 1e-6);
});

test('a stamped model opens with its grid’s code, unless its conversion was changed', async () => {
  const { text, gridCode } = await place(ifcModel(), { stamp: true });
  const codeIn = async (file) =>
    (await place(ifcModel(), {}, await requireProject(await openProjectFile(new Blob([file])), geoid)))
      .gridCode;
  expect(await codeIn(text)).toBe(gridCode);
  expect(await codeIn(text.replace(/(IFCMAPCONVERSION\(#\d+,#\d+,419936\.)58/, '$159'))).not.toBe(gridCode);
});

describe.skipIf(!existsSync(SAMPLES))('public files, which are not part of the repository', () => {
  test.each(['revit2011_2x3_m_ePSet_Duplex', 'revit2021_2x3_mm'])('%s keeps its meshes', async (name) => {
    const source = readFileSync(`${SAMPLES}/${name}.ifc`);
    const { bytes, metres } = await place(source);
    const [before, after] = [source, bytes].map((file) => readByWebIfc(file).meshes);
    expect([before.length > 20, JSON.stringify(after) === JSON.stringify(before)]).toEqual([true, true]);
    const [toMap, ...more] = conversionsIn(bytes);
    expect(more).toEqual([]);
    expectNear(toSampleGrid(toMap(CORNER.x / metres, CORNER.y / metres, 0)), CORNER, 1e-6);
  });

  test.each(['12d_4x3rc3_mapconv', 'bsi_4x3add2_wkt', 'openroads_ifc4_usfoot_mapconv'])(
    '%s is on the map',
    async (name) =>
      expect(await refusalOf(() => place(readFileSync(`${SAMPLES}/${name}.ifc`)))).toMatchObject({
        code: 'modelOnMap',
      }),
  );
});

test('the plan shows the slab', async () => {
  const file = new Blob([ifcModel({ unit: 'mm' })]);
  const corners = [];
  const vertex = (x, y) => corners.push([x, y]);
  const pen = { begin: () => undefined, moveTo: vertex, lineTo: vertex };
  await models.draw(file, await models.inspect(file, {}, {}, {}), pen, {});
  expect(corners).toEqual([
    [50, 30],
    [70, 30],
    [70, 40],
    [50, 40],
    [50, 30],
  ]);
});

test.each([
  [() => place(ifcModel(), { direction: 'to-local' }), { code: 'modelToLocal' }],
  [
    async () => place(ifcModel(), {}, await projectOf({ method: 'kristensen' })),
    { code: 'modelNoSimilarity' },
  ],
  [() => place(ifcModel().slice(0, -30)), { cause: 'cut' }],
  [() => place(ifcModel().replace('(#2));', '(#2))')), { cause: 'syntax', at: 13 }],
  [() => place(ifcModel().replace('((#2))', '((#77))')), { cause: 'unit' }],
  [() => place(ifcModel().replace('($,#13)', '(#18,#13)')), { cause: 'reference', at: 15 }],
  [() => place(ifcModel({ schema: 'AUTOMOTIVE_DESIGN' })), { code: 'modelSchema' }],
  [() => place(zipSync({ 'a.ifc': Buffer.from(ifcModel()) }).subarray(0, -9)), { code: 'modelArchive' }],
  [
    () =>
      place(
        Buffer.from(
          Buffer.from(zipSync({ 'a.ifc': Buffer.from(ifcModel()) }, { level: 0 }))
            .toString('latin1')
            .replace('50.000', '51.000'),
          'latin1',
        ),
      ),
    { code: 'modelArchive' },
  ],
  [() => openProjectFile(new Blob([ifcModel()])), { code: 'modelNotPlaced' }],
])('refusal %#', async (work, problem) => expect(await refusalOf(work)).toMatchObject(problem));

test('a damaged file is placed or refused, and never crashes', async () =>
  fc.assert(
    fc.asyncProperty(
      mangled([(await place(ifcModel())).bytes, Buffer.from(zipSync({ 'a.ifc': Buffer.from(ifcModel()) }))]),
      (bytes) =>
        place(bytes).then(
          ({ text }) => void expect(text).not.toContain('NaN'),
          (error) => void expect(error).toBeInstanceOf(Refusal),
        ),
    ),
    { numRuns: 300 },
  ));
