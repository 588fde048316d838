/** The entities that place a model on the map, in each schema's own way. Map coordinates are always metres. */
import { sinCosDegrees } from '../../core/geodesy/angles';
import type { GeoPoint, LocalPoint } from '../../core/points';
import { roundTo } from '../../core/rounding';
import type { Model } from './model';
import { OPERATIONS, STAMP_SET } from './scan';
import type { StatedConversion } from './stated';
import type { Entity } from './statements';
import { globalId, stepLabel, stepReal, stepText } from './values';

/** Where a model is to be placed. */
export interface ModelGeoreference extends Pick<
  StatedConversion,
  'east' | 'north' | 'height' | 'turn' | 'scale' | 'system' | 'systemName' | 'verticalSystem'
> {
  readonly datum: string;
  /** For a system without a code. */
  readonly wkt: string;
  /** Degrees, counter-clockwise from the model's y axis. */
  readonly trueNorth: number;
  /** Of a point of the model, in metres. */
  readonly placeOf: (point: LocalPoint) => GeoPoint;
  /** How the model's own conversion compares with this one, if it has one. */
  readonly check?: { readonly agrees: boolean; readonly distance: number | null };
}

/** New entities, and new values for some that are there. */
export class Changes {
  readonly added: string[] = [];
  readonly edited = new Map<Entity, string[]>();

  constructor(private lastId: number) {}

  /** Gives the reference to it. */
  add(type: string, ...values: readonly string[]): string {
    this.added.push(`#${++this.lastId}=${type}(${values.join(',')});`);
    return `#${this.lastId}`;
  }

  edit(entity: Entity, index: number, value: string): void {
    this.edited.set(entity, (this.edited.get(entity) ?? [...entity.values]).with(index, value));
  }
}

const list = (values: readonly (string | number)[]): string => `(${values.join(',')})`;
const optional = (text: string): string => (text === '' ? '$' : stepLabel(text));

/** Degrees, minutes, seconds and millionths of a second, all with one sign. */
function compoundAngle(degrees: number): string {
  const total = Math.round(Math.abs(degrees) * 3600e6);
  const parts = [total / 3600e6, (total / 60e6) % 60, (total / 1e6) % 60, total % 1e6];
  return list(parts.map((part) => Math.sign(degrees) * Math.floor(part) + 0));
}

/** `holders` are the objects that carried the property sets that are replaced. */
export function georeference(
  model: Model,
  placement: ModelGeoreference,
  holders: readonly number[],
  stamp?: string,
): Changes {
  const { dialect, metres, contexts, sites, scan } = model;
  const { system, systemName, verticalSystem, datum, wkt, scale } = placement;
  const changes = new Changes(scan.lastId);
  const owner = sites[0]?.entity ?? model.project;

  function propertySet(name: string, properties: readonly (readonly string[])[], objects = [owner.id]): void {
    const references = properties.map(([key = '', value = '$', unit = '$']) =>
      changes.add('IFCPROPERTYSINGLEVALUE', `'${key}'`, '$', value, unit),
    );
    const history = owner.values[1] ?? '$';
    const set = changes.add('IFCPROPERTYSET', globalId(), history, `'${name}'`, '$', list(references));
    changes.add(
      'IFCRELDEFINESBYPROPERTIES',
      globalId(),
      history,
      '$',
      '$',
      list(objects.map((id) => `#${id}`)),
      set,
    );
  }

  const metre = changes.add('IFCSIUNIT', '*', '.LENGTHUNIT.', '$', '.METRE.');
  const { sin, cos } = sinCosDegrees(placement.turn);
  const position = [placement.east, placement.north, placement.height, cos, sin].map(stepReal);
  const [unitScale, fullScale] = [stepReal(metres), stepReal(roundTo(metres * scale, 18))];
  const asText = system === undefined && dialect === 'factors' && scan.schema.endsWith('ADD2');
  const name = stepLabel(system ?? (asText ? 'WKT' : systemName));
  const description = stepText(system === undefined && !asText ? wkt : systemName);
  if (dialect === 'sets') {
    const objects = [...new Set([owner.id, ...holders])];
    const keys = ['Eastings', 'Northings', 'OrthogonalHeight', 'XAxisAbscissa', 'XAxisOrdinate', 'Scale'];
    const values = [...position, fullScale].map((value, i) => [
      keys[i] ?? '',
      ...(i < 3 ? [`IFCLENGTHMEASURE(${value})`, metre] : [`IFCREAL(${value})`]),
    ]);
    propertySet('ePSet_MapConversion', values, objects);
    const texts = [
      ['Name', `IFCLABEL(${name})`],
      ['Description', `IFCTEXT(${description})`],
      ['GeodeticDatum', `IFCIDENTIFIER(${stepLabel(datum)})`],
      ...(verticalSystem === '' ? [] : [['VerticalDatum', `IFCIDENTIFIER(${stepLabel(verticalSystem)})`]]),
      ['MapUnit', "IFCIDENTIFIER('METRE')"],
    ];
    propertySet('ePSet_ProjectedCRS', texts, objects);
  } else {
    const target = changes.add(
      'IFCPROJECTEDCRS',
      name,
      description,
      stepLabel(datum),
      optional(verticalSystem),
      '$',
      '$',
      metre,
    );
    if (asText) changes.add('IFCWELLKNOWNTEXT', stepText(wkt), target);
    const scales = {
      oneScale: [fullScale],
      threeScales: [fullScale, fullScale, unitScale],
      factors: [unitScale, stepReal(scale), stepReal(scale), '1.'],
    }[dialect];
    // In 4.3 every context has the conversion. Before, it is that of the 3D model.
    const hadOne = ({ id }: Entity): boolean =>
      scan.kept.some(({ type, values }) => OPERATIONS.includes(type) && values[0] === `#${id}`);
    for (const { entity } of contexts.filter(
      (context, i) => i === 0 || dialect !== 'oneScale' || hadOne(context.entity),
    ))
      changes.add(
        `IFCMAPCONVERSION${dialect === 'factors' ? 'SCALED' : ''}`,
        `#${entity.id}`,
        target,
        ...position,
        ...scales,
      );
  }

  const north = sinCosDegrees(placement.trueNorth);
  const trueNorth = changes.add(
    'IFCDIRECTION',
    list([0 - north.sin, north.cos].map((part) => stepReal(roundTo(part, 12)))),
  );
  for (const { entity, world } of contexts) {
    changes.edit(entity, 5, trueNorth);
    if (world)
      changes.edit(
        entity,
        4,
        changes.add('IFCAXIS2PLACEMENT3D', changes.add('IFCCARTESIANPOINT', '(0.,0.,0.)'), '$', '$'),
      );
  }
  for (const { entity, origin } of sites) {
    const { latitude, longitude } = placement.placeOf({ x: origin[0], y: origin[1] });
    changes.edit(entity, 9, compoundAngle(latitude));
    changes.edit(entity, 10, compoundAngle(longitude));
    changes.edit(entity, 11, stepReal(roundTo((placement.height + origin[2]) / metres, 6)));
  }
  if (stamp !== undefined) propertySet(STAMP_SET, [['Stamp', `IFCTEXT(${stepText(stamp)})`]]);
  return changes;
}
