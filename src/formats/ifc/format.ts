/**
 * IFC models. Their geometry is in the local grid and stays there: a model goes onto the map by the conversion that
 * is written into it. So its stamp and system say nothing of its coordinates, and the inspection gives neither.
 */
import { RADIANS_PER_DEGREE } from '../../core/geodesy/angles';
import type { GeoPoint } from '../../core/points';
import type { FormatCode, Outcome, FileInfo } from '../format';
import type { Remark } from '../remarks';
import { outlinesOf, readModel, type Dialect, type Model } from './model';
import { rewriteModel } from './rewrite';
import type { StatedConversion } from './stated';
import { textOf } from './values';

export interface ModelInfo extends FileInfo {
  readonly model: Model;
}

/** What a file says of its place. Any part may be absent. */
export interface Georeference
  extends Partial<Omit<StatedConversion, 'scaleY' | 'oddScale'>>, Partial<GeoPoint> {
  readonly trueNorth?: number;
}

export interface ModelOutcome extends Outcome {
  readonly kind: 'model';
  readonly schema: string;
  readonly dialect: Dialect;
  readonly zipped: boolean;
  readonly metres: number;
  readonly before: Georeference;
  readonly after: Georeference;
}

/** The share of the time that the first pass takes. */
const INSPECTION_SHARE = 0.6;
/** How many objects the plan shows, and how many outlines of each. */
const PLAN = { objects: 2000, each: 60 };

function georeferenceOf(
  stated: Partial<StatedConversion> = {},
  place: GeoPoint | undefined,
  trueNorth: number | undefined,
): Georeference {
  const { system, systemName, verticalSystem, east, north, height, turn, scale } = stated;
  return { system, systemName, verticalSystem, east, north, height, turn, scale, ...place, trueNorth };
}

const models: FormatCode<ModelInfo, ModelOutcome> = {
  async inspect(file, _, __, { progress }) {
    const model = await readModel(file, (share) => progress?.(INSPECTION_SHARE * share));
    const [first, second, height] = model.middle;
    return {
      middle: { first, second },
      order: 'en',
      unit: 'm',
      resultUnit: 'm',
      whole: { count: model.samples.length, height },
      model,
    };
  },

  async rewrite(_, { model }, __, { placement, stamp, sink, progress }) {
    if (!placement) throw new Error('A model needs a placement');
    await rewriteModel(model, placement, stamp, sink, (share) =>
      progress?.(INSPECTION_SHARE + (1 - INSPECTION_SHARE) * share),
    );
    const [site] = model.sites;
    const before = georeferenceOf(model.conversion, site?.place, model.trueNorth);
    const after = georeferenceOf(
      placement,
      site && placement.placeOf({ x: site.origin[0], y: site.origin[1] }),
      placement.trueNorth,
    );
    const world = model.contexts.find((context) => context.world)?.world;
    const remarks: Remark[] = [];
    if (world) {
      const [[x, y, z], [axis]] = [world.origin, world.axes];
      remarks.push({
        code: 'worldSystemReset',
        x,
        y,
        z,
        turn: Math.atan2(axis[1], axis[0]) / RADIANS_PER_DEGREE,
      });
    }
    const { schema } = model.scan;
    return {
      kind: 'model',
      schema,
      dialect: model.dialect,
      zipped: !model.source.read,
      metres: model.metres,
      before,
      after,
      remarks,
      summary: { key: 'models', entry: { schema, before, after, check: placement.check } },
    };
  },

  async draw(_, { model }, pen) {
    for (const { object, outlines } of await outlinesOf(model, PLAN.objects, PLAN.each)) {
      const attributes = [
        { name: 'GlobalId', value: textOf(object.values[0]) },
        { name: 'Name', value: textOf(object.values[2]) },
      ].filter(({ value }) => value !== '');
      pen.begin({ layer: '', kind: object.type, attributes });
      for (const outline of outlines)
        outline.forEach(([x, y, z], i) =>
          pen[outline.length === 1 ? 'point' : i === 0 ? 'moveTo' : 'lineTo'](x, y, z),
        );
    }
  },
};

export default models;
