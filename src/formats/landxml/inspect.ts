/** The first pass: where the data lie, what the file says of itself, and the places of all that has a measure. */
import type { LocalPoint } from '../../core/points';
import type { InputFile, Progress } from '../../text/bytes/stream';
import { Spread, type Box } from '../dxf/geometry/spread';
import { epsgId, readWkt, type StatedSystem } from '../georeference/wkt';
import { ANGLE_UNITS, conventionOf, type AngleUnit, type Convention } from './directions';
import { numberOf } from './numbers';
import { PointReader } from './points';
import { COUNTED, LINEAR_UNITS, QUANTITIES, SEGMENTS } from './rules';
import type { Scanner, XmlListener } from './scanner';
import { bearingsOf, ROLES, type Role, type Route, type Shape } from './shapes';
import { readable, walk } from './walk';

export const STAMP_FEATURE = 'Sitegrid';
/** Metres. Points further than one or two of these from the bulk are strays. */
const CELL = 100_000;
const MAX_BEARINGS = 2000;

export interface Declared {
  version: string;
  metres?: number;
  heightMetres?: number;
  angleUnit: AngleUnit;
  hasSystem: boolean;
  system?: string;
  systemName?: string;
  systemText?: StatedSystem;
  rotation: number;
  stamp?: string;
}

export interface Findings {
  readonly declared: Readonly<Declared>;
  readonly northFirst: boolean;
  /** In the file's unit, x east-like. */
  readonly bulk: { readonly box: Box; readonly strays: number } | null;
  readonly points: number;
  readonly height: number | null;
  readonly decimals: number;
  readonly counts: Readonly<Record<string, number>>;
  readonly convention: Convention;
  /** For each element that `QUANTITIES` names, and each `Alignment` or `CoordGeom` outside one, in the file's order. */
  readonly shapes: readonly Shape[];
  readonly routes: readonly Route[];
  readonly alignments: ReadonlyMap<string, Route>;
}

const isRole = (name: string): name is Role => ROLES.some((role) => role === name);

class Surveyor implements XmlListener {
  readonly declared: Declared = { version: '', angleUnit: 'radians', hasSystem: false, rotation: 0 };
  readonly counts = new Map<string, { count: number }>([...COUNTED].map((name) => [name, { count: 0 }]));
  readonly shapes: Shape[] = [];
  readonly routes: Route[] = [];
  readonly alignments = new Map<string, Route>();
  readonly stated: [Shape, number[]][] = [];
  readonly sum = { points: 0, heights: 0, height: 0 };
  readonly reader = new PointReader((first, second, height) => this.point(first, second, height));
  spread: Spread | undefined;
  private readonly around: Shape[] = [];
  private readonly structures = new Map<string, LocalPoint>();
  private structure: string | undefined;
  private role: Role | undefined;
  private route: { route: Route; depth: number } | undefined;
  private inStamp = false;

  constructor(private readonly northFirst: boolean) {}

  open(name: string, scanner: Scanner): void {
    this.reader.open(name, scanner);
    const tally = this.counts.get(name);
    if (tally) tally.count++;
    this.role = undefined;
    if (name === 'P' || name === 'F' || name === 'CgPoint') return;
    const values = scanner.values();
    const shape = this.around.at(-1);
    if (isRole(name)) {
      this.role = shape?.name === scanner.parent || scanner.parent === 'Struct' ? name : undefined;
      if (shape && this.role && values.pntRef !== undefined) shape[name] = values.pntRef;
    }
    if (name === 'Struct') this.structure = values.name;
    if (!this.route && (name === 'Alignment' || name === 'CoordGeom')) {
      const route = { start: numberOf(values.staStart), shapes: [] };
      this.route = { route, depth: scanner.depth };
      this.routes.push(route);
      if (name === 'Alignment') this.alignments.set(values.name ?? '', route);
    }
    if (QUANTITIES.has(name)) this.beginShape(name, values, scanner);
    else this.declaration(name, values, scanner);
  }

  text(start: number, end: number, scanner: Scanner): void {
    this.reader.text(start, end, scanner);
  }

  close(name: string, scanner: Scanner): void {
    this.reader.end(scanner);
    if (name === 'P' || name === 'F') return;
    if (QUANTITIES.has(name)) this.around.pop();
    if (this.route?.depth === scanner.depth) this.route = undefined;
    if (name === 'Struct') this.structure = undefined;
  }

  private beginShape(name: string, values: Partial<Record<string, string>>, scanner: Scanner): void {
    const shape: Shape = {
      name,
      length: numberOf(values.length),
      clockwise: values.rot === 'cw',
      x: 0,
      y: 0,
      count: 0,
    };
    this.shapes.push(shape);
    this.around.push(shape);
    if (name === 'Pipe' || name === 'RectStruct') {
      shape.Start = this.structures.get(values.refStart ?? this.structure ?? '');
      shape.End = this.structures.get(values.refEnd ?? '');
    }
    if (!SEGMENTS.has(name)) return;
    const directions = [values.dir ?? values.dirStart, values.dirEnd].map(numberOf);
    if (this.stated.length < MAX_BEARINGS && !directions.every(Number.isNaN))
      this.stated.push([shape, directions]);
    const route = scanner.parent === 'CoordGeom' ? this.route?.route : undefined;
    if (route?.shapes.push(shape) === 1 && Number.isNaN(route.start)) route.start = numberOf(values.staStart);
  }

  private declaration(name: string, values: Partial<Record<string, string>>, scanner: Scanner): void {
    const { declared } = this;
    if (scanner.depth === 1) declared.version = readable(values.version ?? '');
    if (scanner.parent === 'Units' && values.linearUnit !== undefined) {
      const metres = LINEAR_UNITS.get(values.linearUnit) ?? scanner.refuse('unit', values.linearUnit);
      if ((declared.metres ?? metres) !== metres) scanner.refuse('unit', values.linearUnit);
      const angles = values.directionUnit ?? 'radians';
      declared.angleUnit = ANGLE_UNITS.find((unit) => unit === angles) ?? scanner.refuse('unit', angles);
      declared.metres = metres;
      declared.heightMetres = LINEAR_UNITS.get(values.elevationUnit ?? '');
    }
    if (name === 'CoordinateSystem') {
      const { horizontal } = readWkt(readable(values.ogcWktCode ?? ''));
      const named = [values.horizontalCoordinateSystemName, values.horizontalDatum, values.name];
      declared.hasSystem = true;
      declared.systemText ??= horizontal;
      declared.system ??=
        epsgId(values.epsgCode) ?? horizontal?.id ?? epsgId(named.find((text) => /^EPSG/i.test(text ?? '')));
      declared.systemName ??= horizontal?.name ?? readable(values.name ?? named[0] ?? values.desc ?? '');
      declared.rotation ||= numberOf(values.rotationAngle) || 0;
    }
    if (name === 'Feature')
      this.inStamp = scanner.parent === 'CoordinateSystem' && values.code === STAMP_FEATURE;
    if (name === 'Property' && this.inStamp && values.label === 'stamp')
      declared.stamp = readable(values.value ?? '');
  }

  private point(first: number, second: number, height: number): void {
    const x = this.northFirst ? second : first;
    const y = this.northFirst ? first : second;
    (this.spread ??= new Spread(CELL / (this.declared.metres ?? 1))).add(x, y);
    this.sum.points++;
    // Plan geometry has the height 0.
    if (height !== 0 && height > -9000) {
      this.sum.height += height;
      this.sum.heights++;
    }
    for (const shape of this.around) {
      // The centre of a flat arc is far from it.
      if (this.role === 'Center' && this.around.at(-1)?.name === 'Curve') break;
      shape.x += x;
      shape.y += y;
      shape.count++;
    }
    if (!this.role) return;
    const shape = this.around.at(-1);
    if (shape) shape[this.role] = { x, y };
    else if (this.structure !== undefined) this.structures.set(this.structure, { x, y });
  }
}

/** A pass of its own, so that of a million named points only those are kept that an element refers to. */
async function lookUpCorners(file: InputFile, shapes: readonly Shape[], northFirst: boolean): Promise<void> {
  const wanted = new Map<string, LocalPoint | string | undefined>();
  for (const shape of shapes)
    for (const role of ROLES) if (typeof shape[role] === 'string') wanted.set(shape[role], undefined);
  if (wanted.size === 0) return;
  let current: string | undefined;
  const reader = new PointReader((a, b) => {
    if (current !== undefined && wanted.has(current))
      wanted.set(current, northFirst ? { x: b, y: a } : { x: a, y: b });
  });
  await walk(file, {
    open(name, scanner) {
      reader.open(name, scanner);
      current = reader.content === 'point' && name !== 'P' ? scanner.values().name : undefined;
    },
    text: (start, end, scanner) => reader.text(start, end, scanner),
    close: (_, scanner) => reader.end(scanner),
  });
  for (const shape of shapes)
    for (const role of ROLES) if (typeof shape[role] === 'string') shape[role] = wanted.get(shape[role]);
}

export async function inspectLandXml(
  file: InputFile,
  northFirst: boolean,
  progress: Progress,
): Promise<Findings> {
  const surveyor = new Surveyor(northFirst);
  await walk(file, surveyor, progress);
  const { declared, shapes, routes, alignments, sum } = surveyor;
  await lookUpCorners(file, shapes, northFirst);
  const bearings = surveyor.stated.flatMap(([shape, directions]) => bearingsOf(shape, directions));
  const counts = [...surveyor.counts].map(([name, { count }]) => [name, count] as const);
  return {
    declared,
    northFirst,
    shapes,
    routes,
    alignments,
    bulk: surveyor.spread?.bulk() ?? null,
    points: sum.points,
    height: sum.heights > 0 ? sum.height / sum.heights : null,
    decimals: surveyor.reader.decimals,
    counts: Object.fromEntries(counts.filter(([, count]) => count > 0)),
    convention: conventionOf(bearings, declared.angleUnit),
  };
}
