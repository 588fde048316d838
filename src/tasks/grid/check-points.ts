/** The check points as a table and as a drawing. */
import { asciiLine, csvText } from '../../text/inert-text';
import { fixedNumber } from '../../text/numbers';
import { crlfLines, type ExportContext } from './context';

export function checkPointsCsv({ checkPoints }: ExportContext): string {
  const rows = checkPoints.map(({ id, x, y, east, north }) =>
    [csvText(id, ','), ...[x, y, east, north].map((value) => fixedNumber(value, 6))].join(','),
  );
  return crlfLines(['id,x,y,east,north', ...rows]);
}

type Tags = readonly (readonly [code: number, value: string | number])[];

const at = (code: number, x: number, y: number): Tags => [
  [code, fixedNumber(x, 6)],
  [code + 10, fixedNumber(y, 6)],
];
const section = (name: string, tags: Tags): Tags => [[0, 'SECTION'], [2, name], ...tags, [0, 'ENDSEC']];

/** DXF R12, which every program reads. It opens on the points. */
export function checkPointsDxf(
  { checkPoints, pointPrefix, code }: ExportContext,
  system: 'local' | 'map',
): string {
  const points = checkPoints.map(({ id, x, y, east, north }) =>
    system === 'local' ? { id: asciiLine(pointPrefix + id), x, y } : { id, x: east, y: north },
  );
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const entity = (type: string, x: number, y: number, more: Tags = []): Tags => [
    [0, type],
    [8, `SITEGRID_${system.toUpperCase()}`],
    ...at(10, x, y),
    [30, '0.0'],
    ...more,
  ];
  // prettier-ignore
  const view: Tags = [
    [0, 'TABLE'], [2, 'VPORT'], [70, 1],
    [0, 'VPORT'], [2, '*ACTIVE'], [70, 0], ...at(10, 0, 0), ...at(11, 1, 1),
    ...at(12, middle(points.map(({ x }) => x)), middle(points.map(({ y }) => y))),
    ...at(13, 0, 0), ...at(14, 10, 10), ...at(15, 10, 10), ...at(16, 0, 0), [36, 1], ...at(17, 0, 0), [37, 0],
    [40, 1800], [41, 1.5], [42, 50], [43, 0], [44, 0], [50, 0], [51, 0],
    [71, 0], [72, 100], [73, 1], [74, 1], [75, 0], [76, 0], [77, 0], [78, 0],
    [0, 'ENDTAB'],
  ];
  // prettier-ignore
  const tags: Tags = [
    [999, `Sitegrid ${code}`],
    ...section('HEADER', [[9, '$ACADVER'], [1, 'AC1009']]),
    ...section('TABLES', view),
    ...section('ENTITIES', points.flatMap(({ id, x, y }, i) => [
      ...entity('POINT', x, y),
      ...entity('CIRCLE', x, y, [[40, 10]]),
      ...entity('TEXT', x + 15, y + 15, [[40, 25], [1, id]]),
      ...(i === 0 ? entity('TEXT', x + 15, y - 40, [[40, 25], [1, `Sitegrid ${code}`]]) : []),
    ])),
    [0, 'EOF'],
  ];
  return crlfLines(tags.flatMap(([group, value]) => [String(group).padStart(3), String(value)]));
}
