/** What a model says of its length unit and of its place on the map. */
import { RADIANS_PER_DEGREE, sinCosDegrees } from '../../core/geodesy/angles';
import type { MapPoint } from '../../core/points';
import { loadSystem } from '../../core/projections/load';
import { isGeographic, type MapSystem } from '../../core/projections/map-system';
import { usableSystem } from '../georeference/system';
import { FOOT, isLengthUnit, US_FOOT } from '../georeference/unit';
import { epsgId, readWkt } from '../georeference/wkt';
import { OPERATIONS, refuse, STAMP_SET, type Scan } from './scan';
import type { Entity } from './statements';
import type { Store } from './store';
import { isUnset, realOf, textOf } from './values';

/** map = (east, north) + scale · e^(i·turn) · model, all in metres. The turn is that of the x axis from grid east, in degrees. */
export interface StatedConversion {
  readonly east: number;
  readonly north: number;
  readonly height: number;
  readonly turn: number;
  readonly scale: number;
  /** Along the model's y axis, where the file has a factor of its own for it. */
  readonly scaleY: number;
  /** `EPSG:N`, and the name as it is written. */
  readonly system?: string;
  readonly systemName: string;
  readonly verticalSystem: string;
  /** The Scale as it is written, if it is at odds with the units and was read as it must be meant. */
  readonly oddScale?: number;
}

const PREFIXES: Partial<Record<string, number>> = {
  $: 1,
  '.KILO.': 1000,
  '.DECI.': 0.1,
  '.CENTI.': 0.01,
  '.MILLI.': 0.001,
  '.MICRO.': 1e-6,
};
const UNIT_NAMES = [
  [/milli|^mm$/i, 0.001],
  [/met(re|er)|^m$/i, 1],
  [/US/, US_FOOT],
  [/f(oo|ee)?t/i, FOOT],
] as const;
/** No easting or northing in metres is larger. */
const LARGEST_COORDINATE = 7e7;

/** NaN for what is no length. */
export async function metresOf(store: Store, unit: Entity | undefined, depth = 0): Promise<number> {
  if (!unit || depth > 5) return NaN;
  if (unit.type === 'IFCSIUNIT')
    return unit.values[3] === '.METRE.' ? (PREFIXES[unit.values[2] ?? ''] ?? NaN) : NaN;
  const factor = unit.type.startsWith('IFCCONVERSIONBASEDUNIT') ? await store.get(unit.values[3]) : undefined;
  return realOf(factor?.values[0]) * (await metresOf(store, await store.get(factor?.values[1]), depth + 1));
}

/** The unit that the project assigns; a file may list others. Some call their square feet a length too, after the feet. */
export async function lengthUnit(store: Store, project: Entity): Promise<number> {
  const units = await store.all((await store.get(project.values[8]))?.values[0]);
  const metres = await metresOf(
    store,
    units.find(({ values }) => values[1] === '.LENGTHUNIT.'),
  );
  return isLengthUnit(metres) ? metres : refuse('unit', project.id);
}

interface Written extends Pick<StatedConversion, 'systemName' | 'verticalSystem'> {
  /** Eastings, Northings, OrthogonalHeight, XAxisAbscissa, XAxisOrdinate and Scale; NaN where absent. */
  readonly numbers: readonly number[];
  /** Whether each of them, and each factor, is a number or else absent. */
  readonly isReadable: boolean;
  readonly factors: readonly [x: number, y: number];
  readonly mapMetres: number;
  readonly wkt: string;
}

const areNumbers = (values: readonly (string | undefined)[]): boolean =>
  values.every((value = '') => isUnset(value) || !Number.isNaN(realOf(value)));

async function fromEntities({ store, kept }: Scan, operation: Entity): Promise<Written> {
  const target = await store.get(operation.values[1]);
  const [name, description, , vertical, , , unit] = target?.values ?? [];
  const numbers = operation.values.slice(2).map(realOf);
  const [scale = NaN, first = NaN, second = NaN] = numbers.slice(5);
  const text = kept.find(
    ({ type, values }) => type === 'IFCWELLKNOWNTEXT' && values[1] === operation.values[1],
  );
  return {
    numbers,
    isReadable: areNumbers(operation.values.slice(2)),
    factors: operation.type.endsWith('SCALED') ? [first, second] : [1, first / (scale || NaN)],
    mapMetres: await metresOf(store, await store.get(unit)),
    systemName: textOf(name),
    verticalSystem: target?.type === 'IFCPROJECTEDCRS' ? textOf(vertical) : '',
    wkt: textOf(text?.values[0] ?? description),
  };
}

/** The stamp of the grid that the conversion was written from. */
export async function statedStamp({ store, kept }: Scan): Promise<string | undefined> {
  const set = kept.find(({ type, values }) => type === 'IFCPROPERTYSET' && textOf(values[2]) === STAMP_SET);
  const [property] = await store.all(set?.values[4]);
  return property && textOf(property.values[2]);
}

async function fromProperties({ store, kept }: Scan): Promise<Written | undefined> {
  const properties = async (name: string): Promise<(key: string) => readonly string[]> => {
    const set = kept.find(
      ({ type, values }) => type === 'IFCPROPERTYSET' && textOf(values[2]).toLowerCase() === name,
    );
    const all = await store.all(set?.values[4]);
    return (key) => all.find(({ values }) => textOf(values[0]).toLowerCase() === key)?.values ?? [];
  };
  const [conversion, system] = await Promise.all([
    properties('epset_mapconversion'),
    properties('epset_projectedcrs'),
  ]);
  if (conversion('eastings').length === 0) return undefined;
  const keys = ['eastings', 'northings', 'orthogonalheight', 'xaxisabscissa', 'xaxisordinate', 'scale'];
  const named = UNIT_NAMES.find(([pattern]) => pattern.test(textOf(system('mapunit')[2])))?.[1];
  return {
    numbers: keys.map((key) => realOf(conversion(key)[2])),
    isReadable: areNumbers(keys.map((key) => conversion(key)[2])),
    factors: [1, 1],
    mapMetres: (await metresOf(store, await store.get(conversion('eastings')[3]))) || (named ?? NaN),
    systemName: textOf(system('name')[2] ?? conversion('targetcrs')[2]),
    verticalSystem: textOf(system('verticaldatum')[2]),
    wkt: textOf(system('description')[2]),
  };
}

function interpret(
  { numbers, factors, mapMetres, systemName, verticalSystem, wkt }: Written,
  metres: number,
): StatedConversion {
  const [east = 0, north = 0, height = 0, abscissa = 0, ordinate = 0, written = 0] = numbers.map(
    (value) => value || 0,
  );
  // Without a map unit the model's holds. But models in millimetres often give metres, which their size betrays.
  const inMetres = metres < 0.02 && Math.max(Math.abs(east), Math.abs(north)) < LARGEST_COORDINATE;
  const unit = isLengthUnit(mapMetres) ? mapMetres : inMetres ? 1 : metres;
  const given = written || 1;
  const readings = [(given * unit) / metres, given, (given * metres) / unit, given / metres];
  const meant = Math.max(
    0,
    readings.findIndex((scale) => Math.abs(scale - 1) < 0.01),
  );
  const scale = readings[meant] ?? 1;
  return {
    east: east * unit,
    north: north * unit,
    height: height * unit,
    turn: Math.atan2(ordinate, abscissa) / RADIANS_PER_DEGREE,
    scale: scale * (factors[0] || 1),
    scaleY: scale * (factors[1] || 1),
    system: epsgId(systemName) ?? readWkt(wkt).horizontal?.id,
    systemName,
    verticalSystem,
    ...(meant > 0 && { oddScale: given }),
  };
}

/** That of the given context, or else any. One with a damaged number is none: a default in its place would be plausible. */
export async function statedConversion(
  scan: Scan,
  context: Entity,
  metres: number,
): Promise<StatedConversion | undefined> {
  const operations = scan.kept.filter(({ type }) => OPERATIONS.includes(type));
  const operation = operations.find(({ values }) => values[0] === `#${context.id}`) ?? operations[0];
  const written = operation ? await fromEntities(scan, operation) : await fromProperties(scan);
  return written?.isReadable ? interpret(written, metres) : undefined;
}

type Similarity = Pick<StatedConversion, 'east' | 'north' | 'turn' | 'scale'> & { readonly scaleY?: number };

export function onMap(
  { east, north, turn, scale, scaleY = scale }: Similarity,
  x: number,
  y: number,
): MapPoint {
  const { sin, cos } = sinCosDegrees(turn);
  return {
    east: east + cos * scale * x - sin * scaleY * y,
    north: north + sin * scale * x + cos * scaleY * y,
  };
}

export async function statedSystem({ system }: StatedConversion): Promise<MapSystem | undefined> {
  const found = await loadSystem((await usableSystem(system)) ?? '');
  return found && !isGeographic(found) ? found : undefined;
}

/** Whether a conversion puts its model anywhere. */
export const isPlaced = (conversion: StatedConversion | undefined): conversion is StatedConversion =>
  conversion !== undefined && (conversion.east !== 0 || conversion.north !== 0);
