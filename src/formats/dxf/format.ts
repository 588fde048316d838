/** DXF drawings, in two passes: an inspection, then the rewrite by the table in `rules.ts`. */
import { readBytes } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import type { FormatCode, Outcome } from '../format';
import { PER_METRE, type Unit } from '../units';
import { centreOf } from './geometry/spread';
import { likelyUnit } from './likely-unit';
import { DrawingTransform, drawingTransform, scaling } from './placement';
import { familyOf, referencesOf } from './references/children';
import { rewriteDrawing } from './rewrite';
import type { Summary } from './rewrite-entities';
import { stampOf } from './stamp/read';
import { inspectDrawing, type DrawingInfo } from './inspect';
import { dialectOf } from './tokenizer';

export interface DrawingOutcome extends Outcome, Summary {
  readonly kind: 'drawing';
  readonly binary: boolean;
  /** The one that it was read in. */
  readonly unit: Unit;
}

/** The share of the time that the first pass takes. */
const INSPECTION_SHARE = 0.4;

const drawings: FormatCode<DrawingInfo, DrawingOutcome> = {
  stampOf,

  async inspect(file, options, _, { progress }) {
    const { unit = 'm' } = options;
    const dialect = dialectOf(await readBytes(file, 0, 4096));
    const perMetre = PER_METRE[unit];
    const findings = await inspectDrawing(file, dialect, perMetre, (share) =>
      progress?.(INSPECTION_SHARE * share),
    );
    const { box, entities, height } = findings;
    return {
      middle: box && { first: centreOf(box).x, second: centreOf(box).y },
      reach: box ? Math.hypot(box.maxX - box.minX, box.maxY - box.minY) / 2 : undefined,
      outline: findings.outline,
      order: 'en',
      unit,
      likelyUnit: options.unit ? undefined : (distances) => likelyUnit(findings, distances),
      references: referencesOf(findings),
      stamp: findings.stamp.text,
      whole: { count: entities, height: height === null ? null : height / perMetre },
      dialect,
      findings,
    };
  },

  async draw(file, { dialect, findings: { header }, unit }, pen, { progress }) {
    const { drawDrawing } = await import('./picture/draw');
    await drawDrawing(file, pen, { dialect, header, perMetre: PER_METRE[unit], progress });
  },

  async rewrite(file, info, { batch = [], toUnit }, job) {
    const { dialect, findings, middle, unit: own } = info;
    const { transform, unit, stamp, sink, progress } = job;
    const perMetre = PER_METRE[own];
    const rise = PER_METRE[unit] / perMetre;
    const known = drawingTransform(info, transform, unit);
    const placement = known ?? new DrawingTransform(transform, scaling(rise).middle.move, rise);
    const family = await familyOf(findings, placement, batch);
    // A drawing that holds nothing but references needs no place of its own, if those are converted.
    if (!known && (middle || family.apart.length + family.misfits.length > 0))
      throw new Refusal({ code: 'drawingOutside', x: middle?.first ?? 0, y: middle?.second ?? 0 });
    const summary = await rewriteDrawing(file, dialect, {
      findings,
      placement,
      family,
      perMetre,
      declared: unit === own ? toUnit : unit,
      stamp,
      sink,
      progress: (share) => progress?.(INSPECTION_SHARE + (1 - INSPECTION_SHARE) * share),
    });

    const { moved, unmovedCount, unmoved, gap } = summary;
    const { strays: count } = findings;
    // Strays that the transform does not reach have been named already.
    const named = summary.remarks.some(({ code }) => code === 'straysOutside');
    return {
      ...summary,
      kind: 'drawing',
      binary: dialect.binary,
      unit: own,
      summary: {
        key: 'drawings',
        entry: { moved, unmovedCount, unmoved, ...(gap !== undefined && { gap }) },
      },
      remarks: [
        ...summary.remarks,
        ...(count > 0 && !named ? [{ code: 'strayPoints', count } as const] : []),
      ],
    };
  },
};

export default drawings;
