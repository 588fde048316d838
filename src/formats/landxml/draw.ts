/**
 * The features of a LandXML file, in metres. Each is of the kind of its element, and its layer is the name of the
 * nearest element round it that has one: its alignment, parcel, surface or group of points.
 */
import type { LocalPoint } from '../../core/points';
import { latin1 } from '../../text/bytes/latin1';
import type { InputFile, Progress } from '../../text/bytes/stream';
import type { Attribute, Feature, Pen } from '../pen';
import { PointReader } from './points';
import { QUANTITIES, SEGMENTS } from './rules';
import type { Scanner } from './scanner';
import { cornerOf, ROLES, sweepOf, type Shape } from './shapes';
import type { Findings } from './inspect';
import { readable, walk } from './walk';

/** A surface with more points than this is shown by its points alone. */
const MAX_MESH_POINTS = 50_000;
const SPIRAL_STEPS = 12;
const KEPT = ['name', 'code', 'desc', 'oID'];

function attributesOf(values: Partial<Record<string, string>>): Attribute[] {
  return KEPT.filter((name) => values[name]).map((name) => ({ name, value: readable(values[name] ?? '') }));
}

function drawShape(shape: Shape, northFirst: boolean, metres: number, pen: Pen): void {
  const [start, end, centre, pi] = ROLES.map((role) => cornerOf(shape, role));
  if (!start || !end || shape.name === 'IrregularLine') return;
  const own = ({ x, y }: LocalPoint): [number, number] =>
    northFirst ? [y * metres, x * metres] : [x * metres, y * metres];
  const sweep = centre ? sweepOf(shape) : NaN;
  if (centre && Math.abs(sweep) > 2 * Math.PI - 1e-9)
    return pen.circle(...own(centre), Math.hypot(start.x - centre.x, start.y - centre.y) * metres);
  pen.moveTo(...own(start));
  if (!Number.isNaN(sweep)) return pen.arcTo(...own(end), northFirst ? -sweep : sweep);
  // A parabola with the spiral's two tangents is near enough for a picture.
  for (let step = 1; pi && step < SPIRAL_STEPS; step++) {
    const t = step / SPIRAL_STEPS;
    const along = (axis: 'x' | 'y'): number =>
      (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * pi[axis] + t * t * end[axis];
    pen.via(...own({ x: along('x'), y: along('y') }));
  }
  pen.lineTo(...own(end));
}

export async function drawLandXml(
  file: InputFile,
  { shapes, northFirst, counts, declared }: Findings,
  metres: number,
  pen: Pen,
  progress?: Progress,
): Promise<void> {
  const mesh = (counts.P ?? 0) <= MAX_MESH_POINTS ? new Map<string, [number, number, number]>() : undefined;
  let [element, label, face, shapesSeen] = ['', '', '', 0];
  /** By depth, for the open elements: the feature that each is, and the layer of what it holds. */
  const around: { feature: Feature; layer: string }[] = [];
  /** The points or the faces of a surface are one feature, however many they are. */
  let surfacePart: Feature | undefined;

  function beginElement(name: string, scanner: Scanner): void {
    const outer = around[scanner.depth - 1];
    const layer = outer?.layer ?? '';
    if (name === 'P' || name === 'F') {
      if (surfacePart?.kind !== name) pen.begin((surfacePart = { layer, kind: name, isFace: name === 'F' }));
      if (name === 'P') label = mesh ? (scanner.values().id ?? '') : '';
      return;
    }
    surfacePart = undefined;
    const attributes = attributesOf(scanner.values());
    const own = attributes.find((attribute) => attribute.name === 'name')?.value;
    // A list of coordinates, or the centre of a structure, only gives the place of the element round it.
    const isPlace = name.startsWith('PntList') || scanner.parent === 'Struct';
    const feature = isPlace && outer ? outer.feature : { layer, kind: name, attributes };
    around[scanner.depth] = { feature, layer: own ?? layer };
    if (scanner.parent !== 'Struct') label = own ?? '';
    pen.begin(feature);
    const shape = QUANTITIES.has(name) ? shapes[shapesSeen++] : undefined;
    if (shape) drawShape(shape, northFirst, metres, pen);
  }

  const reader = new PointReader((a, b, z, index) => {
    const [first, second, height] = [a * metres, b * metres, z * (declared.heightMetres ?? metres)];
    if (element.startsWith('PntList')) pen[index === 0 ? 'moveTo' : 'lineTo'](first, second, height);
    else if (element === 'P' && mesh) mesh.set(label, [first, second, height]);
    if (element !== '' && !element.startsWith('PntList'))
      pen.point(first, second, height, element === 'P' ? undefined : label);
  });
  await walk(
    file,
    {
      open(name, scanner) {
        reader.open(name, scanner);
        const { parent } = scanner;
        const isPart = (SEGMENTS.has(parent) && reader.content === 'point') || parent === 'CoordinateSystem';
        element = isPart || (name === 'F' && (!mesh || scanner.values().i === '1')) ? '' : name;
        if (parent === 'DataPoints') element = 'DataPoint';
        beginElement(name, scanner);
        face = '';
      },
      text(start, end, scanner) {
        if (element === 'F') face += latin1(scanner.bytes, start, end);
        else reader.text(start, end, scanner);
      },
      close(name, scanner) {
        reader.end(scanner);
        if (name !== 'F' || element !== 'F') return;
        const [first, ...rest] = face
          .trim()
          .split(/\s+/)
          .flatMap((id) => (mesh?.has(id) ? [mesh.get(id)] : []));
        if (!first) return;
        pen.moveTo(...first);
        for (const corner of rest) if (corner) pen.lineTo(...corner);
        pen.close();
      },
    },
    progress,
  );
}
