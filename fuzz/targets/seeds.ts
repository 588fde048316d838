// The sound files that the cases start from. They are made when first needed, since a process runs one target.
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { geoKeys, lasFile, lazFile, record, scatter } from '../../fixtures/clouds';
import { fixture } from '../../fixtures/helpers';
import { road, wrap } from '../../fixtures/landxml';
import { ifcModel } from '../../fixtures/models';
import { spelledLists } from '../../fixtures/spellings';
import { wholeDrawing } from '../../fixtures/whole-drawing';
import { resultSystem } from '../../src/tasks/data/result-system';
import { zipped } from '../mutate/zip';
import { converted } from './data-file';
import { PROJECTS } from './projects';

export function once(make) {
  let made;
  return () => (made ??= Promise.resolve(make()).then((files) => files.map((file) => Buffer.from(file))));
}

/** Each file, and what its conversion makes of it: the same in the local grid with a stamp, or a placed model. */
const withResults = (make) =>
  once(async () => {
    const files = (await make()).map((file) => Buffer.from(file));
    return [...files, ...(await Promise.all(files.map(async (file) => (await converted(file)).bytes)))];
  });

const inFolder = (folder, names) => names.split(' ').map((name) => fixture(`${folder}/${name}`));
const composed = async (format) =>
  (await converted(fixture('points/norwegian.kof'), undefined, { format })).bytes;

export const lists = once(async () => [
  ...inFolder(
    'points',
    'clean.csv excel-german.csv excel-unicode.txt expected-local.csv leica-16.gsi norwegian.kof',
  ),
  ...inFolder('points', 'pnezd.csv refuse-gauss-krueger.csv zone-prefix-fixed-columns.txt'),
  ...inFolder(
    'list-faults',
    'comma-space.csv degrees.csv gsi-polar.gsi labelled.dat late-header.xyz list-unit.csv',
  ),
  ...inFolder('list-faults', 'sdr33.sdr second-pair.csv height-blank.txt'),
  await composed('gsi8'),
  '00 DGM\n45   1001  4201804555789201317    101254\n45   1002  4200119025789188046     99871\n',
  'Nr;Breite;Länge\n1;52°14\'49.4"N;7°49\'49.4"E\n2;52°14\'47.4"N;7°49\'46.3"E\n',
  '1 52 14 49.412 7 49 49.405 101.25\n2 52 14 47.377 7 49 46.318 99.87\n',
  ...fc.sample(spelledLists, { seed: 1, numRuns: 20 }).map(({ text }) => text),
]);

export const pairTables = once(() => inFolder('list-faults', 'fit-comma-space.csv fit-map-first.csv'));

/** By the kind of their coordinates. */
export const polygons = {
  map: [
    'id,east,north,z,code\nA,420100,5789100,99,\nB,420110,5789095,99,(arc)\nC,420120,5789100,98,\nD,420110,5789130,97,\n',
  ],
  local: ['id;x;y;z;code\n1;0;0;99;\n2;10,5;-5;99;(arc)\n3;20;0;98;\n4;20;20;98;(curve)\n5;0;30,25;97;\n'],
  geographic: ['id latitude longitude\n1 52.24705 7.83039\n2 52.24651 7.82954\n3 52.24802 7.82871\n'],
};

const SHARED_STRINGS = {
  'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="r1"/></sheets><calcPr calcId="1"/></workbook>',
  'xl/_rels/workbook.xml.rels': `<Relationships>${['worksheet', 'sharedStrings', 'styles']
    .map((type, i) => `<Relationship Id="r${i + 1}" Type="x/${type}" Target="${type}.xml"/>`)
    .join('')}</Relationships>`,
  'xl/sharedStrings.xml': `<sst>${['Nr', 'Ost', 'Nord', 'H&#246;he'].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  'xl/styles.xml':
    '<styleSheet><numFmt numFmtId="164" formatCode="0000"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  'xl/worksheet.xml': `<worksheet><sheetData><row r="1">${[0, 1, 2, 3].map((i) => `<c t="s"><v>${i}</v></c>`).join('')}</row>${[
    2, 3, 4,
  ]
    .map(
      (r) =>
        `<row r="${r}"><c r="A${r}" s="1"><v>${r}</v></c><c r="B${r}"><f>1+1</f><v>4201${r}0.25</v></c>` +
        `<c r="C${r}"><v>57891${r}0.75</v></c><c r="D${r}"><v>10${r}.5</v></c></row>`,
    )
    .join('')}</sheetData></worksheet>`,
};

const encoded = (parts) =>
  Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, Buffer.from(text)]));

export const workbooks = once(async () => [
  fixture('points/workbook.xlsx'),
  zipped(unzipSync(await composed('xlsx'))),
  zipped(encoded(SHARED_STRINGS)),
  zipped(encoded(SHARED_STRINGS), 0),
]);

export const drawings = withResults(() => [
  wholeDrawing('AC1009', '\r\n'),
  wholeDrawing(),
  wholeDrawing('AC1032'),
]);

const SHAPES = `#30=IFCPOLYLINE((#23,#19,#16));
#31=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));
#32=IFCTRIANGULATEDFACESET(#31,$,$,((1,2,3)),$);
#33=IFCREPRESENTATIONMAP(#24,#26);
#34=IFCCARTESIANTRANSFORMATIONOPERATOR3D(#22,$,#23,2.,$);
#35=IFCMAPPEDITEM(#33,#34);
#36=IFCGEOMETRICSET((#30,#35));
#37=IFCEXTRUDEDAREASOLID(#21,#24,#8,4.);
#38=IFCSHAPEREPRESENTATION(#10,'Body','Mixed',(#32,#36,#37));
#39=IFCPRODUCTDEFINITIONSHAPE($,$,(#38));
#40=IFCWALL('0000000000000000000004',$,'Wall',$,$,#18,#39,$,$);
#41=IFCBUILDING('0000000000000000000005',$,'Hall',$,$,#14,$,$,.ELEMENT.,90.,$,$);
`;

/** A placed model has random ids, which are made the same each time. */
const sameIds = (model) =>
  model.toString('latin1').replace(/'[0-3][\w$]{21}'/g, (_, at) => `'${String(at).padStart(22, '0')}'`);

const plainModels = withResults(() => [
  ifcModel({ schema: 'IFC2X3', unit: 'mm', more: SHAPES }),
  ifcModel({ world: [1, 2, 0], more: SHAPES }),
  ifcModel({ schema: 'IFC4X3_ADD2', unit: 'ft', more: SHAPES }),
]);

export const models = once(async () => (await plainModels()).map(sameIds));

export const zippedModels = once(async () =>
  (await models()).map((model, i) => zipped({ 'hall.ifc': model, 'note.txt': Buffer.from('note') }, i % 2)),
);

const TERRAIN = `<CgPoints><CgPoint name="A">5789100.5 420100.5 99</CgPoint><CgPoint name="B">5789150 420150</CgPoint></CgPoints>
<Surfaces><Surface name="S"><SourceData><Breaklines><Breakline><PntList3D>5789100 420100 99 5789110 420110 98</PntList3D></Breakline></Breaklines></SourceData>
<Definition area2DSurf="50" area3DSurf="51"><Pnts><P id="1">5789100 420100 99</P><P id="2">5789110 420100 98</P><P id="3">5789100 420110 97</P></Pnts>
<Faces><F>1 2 3</F></Faces></Definition></Surface></Surfaces>
<Parcels><Parcel name="F" area="100"><CoordGeom><Line dir="0.79"><Start pntRef="A"/><End pntRef="B"/></Line></CoordGeom></Parcel></Parcels>
<PipeNetworks><Struct name="M"><Center>5789100 420100</Center><RectStruct lengthDir="1"/></Struct><Pipe refStart="M" refEnd="M" length="9" slope="0.01">
<Feature><Property label="pipeStart" value="5789100 420100 95"/></Feature></Pipe></PipeNetworks>`;

const ownWkt = () => resultSystem(PROJECTS[0].scale.site.system, 0).wkt;

export const landXmls = withResults(() => [
  road(),
  road({ angles: 'decimal dd.mm.ss', counting: 'from east', unit: 'foot', metres: 0.3048 }),
  wrap(TERRAIN, { system: `<CoordinateSystem ogcWktCode="${ownWkt().replaceAll('"', '&quot;')}"/>` }),
]);

export const wkts = once(() => [
  ownWkt(),
  `COMPD_CS["a",${ownWkt()},VERT_CS["DHHN2016",VERT_DATUM["d",2005],UNIT["metre",1],AUTHORITY["EPSG","7837"]]]`,
  'PROJCRS["ETRS_1989_UTM_Zone_32N",CONVERSION["c",PARAMETER["False easting",500000,LENGTHUNIT["metre",1]]],CS[Cartesian,2],AXIS["e",east,LENGTHUNIT["metre",1]]]',
  'LOCAL_CS["Site",UNIT["metre",1]]',
]);

export const cloudWith = (wkt) =>
  lasFile({
    minor: 4,
    format: 6,
    points: scatter(5),
    extended: [record('LASF_Projection', 2112, wkt.subarray(0, 65535), true)],
  });

const points = scatter(30);

export const clouds = withResults(() => [
  lasFile({ points, records: [geoKeys([1024, 1], [3072, 25832], [3076, 9001], [4099, 9001])] }),
  lasFile({
    points,
    minor: 3,
    format: 4,
    extra: 4,
    records: [record('LASF_Spec', 4, Buffer.alloc(192, 'nx\0\0'))],
  }),
  lasFile({
    points,
    minor: 4,
    format: 6,
    records: [record('LASF_Projection', 2112, ownWkt())],
    extended: [record('other', 1, 'data', true)],
  }),
]);

export const packedClouds = once(() => [lazFile(4)]);

export const worldFiles = withResults(() => [
  '0.2\n0\n0\n-0.2\n420000.1\n5789999.9\n',
  '0,1\r\n0,01\r\n0,01\r\n-0,1\r\n4.201e5\r\n5789100\r\n',
]);
