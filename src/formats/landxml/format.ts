/** LandXML, in two passes: an inspection, then the rewrite by the table in `rules.ts`. The file keeps its unit. */
import { Refusal } from '../../text/refusal';
import { centreOf, type Box } from '../dxf/geometry/spread';
import type { FormatCode, Outcome, FileInfo } from '../format';
import { usableSystem } from '../georeference/system';
import { moverOf } from '../georeference/unit';
import type { Remark } from '../remarks';
import { PER_METRE } from '../units';
import type { Convention } from './directions';
import { drawLandXml } from './draw';
import type { Left } from './left-over';
import { rewriteLandXml } from './rewrite';
import { inspectLandXml, type Findings } from './inspect';

export interface LandXmlInfo extends FileInfo {
  readonly findings: Findings;
  readonly box: Box;
  readonly metres: number;
}

export interface LandXmlOutcome extends Outcome {
  readonly kind: 'landxml';
  readonly version: string;
  readonly metres: number;
  /** The systems that the file stated, and that the result states. */
  readonly systems: { readonly before?: string; readonly after?: string };
  /** Absent if no direction had to be turned. */
  readonly convention?: Convention;
  readonly points: number;
  readonly counts: Readonly<Record<string, number>>;
  readonly left: readonly Left[];
}

/** The share of the time that the first pass takes. */
const INSPECTION_SHARE = 0.45;
/** Metres. Less is not worth a word. */
const NOTICEABLE = 0.0005;

const landXml: FormatCode<LandXmlInfo, LandXmlOutcome> = {
  async inspect(file, { unit, axes = 'ne' }, _, { progress }) {
    const findings = await inspectLandXml(file, axes === 'ne', (share) =>
      progress?.(INSPECTION_SHARE * share),
    );
    const { bulk, declared, points, height } = findings;
    if (!bulk) throw new Refusal({ code: 'landXmlWithoutPoints' });
    const metres = declared.metres ?? 1 / PER_METRE[unit ?? 'm'];
    const { x, y } = centreOf(bulk.box);
    const [first, second] = axes === 'ne' ? [y, x] : [x, y];
    const remarks: Remark[] = [];
    if ((declared.metres ?? unit) === undefined) remarks.push({ code: 'landXmlNoUnit' });
    if (declared.rotation !== 0) remarks.push({ code: 'landXmlRotated', angle: declared.rotation });
    if (bulk.strays > 0) remarks.push({ code: 'landXmlStrays', count: bulk.strays });
    return {
      middle: { first: first * metres, second: second * metres },
      reach: Math.hypot(bulk.box.maxX - x, bulk.box.maxY - y) * metres,
      order: axes,
      unit: 'm',
      resultUnit: 'm',
      system: await usableSystem(declared.system, declared.systemText),
      stamp: declared.stamp,
      whole: { count: points, height: height === null ? null : height * (declared.heightMetres ?? metres) },
      remarks,
      findings,
      box: bulk.box,
      metres,
    };
  },

  async rewrite(file, { findings, box, metres }, _, job) {
    const task = { findings, box, metres, job, mover: moverOf(job, metres) };
    const done = await rewriteLandXml(file, task, (share) =>
      job.progress?.(INSPECTION_SHARE + (1 - INSPECTION_SHARE) * share),
    );
    const { declared, counts, points } = findings;
    const { left, leftCount } = done;
    const convention = done.turnedDirections > 0 ? findings.convention : undefined;
    const [distance, shift] = [done.largestBend * metres, done.largestStationShift * metres];
    const remarks: Remark[] = [];
    if (leftCount > 0) remarks.push({ code: 'landXmlLeft', count: leftCount });
    if (convention && convention.proof !== 'geometry')
      remarks.push({ code: 'directionsAssumed', clockwise: convention.clockwise });
    if (distance > NOTICEABLE) remarks.push({ code: 'elementsBent', distance });
    if (shift > NOTICEABLE) remarks.push({ code: 'stationsFollow', shift });
    return {
      kind: 'landxml',
      version: declared.version,
      metres,
      systems: { before: declared.system ?? declared.systemName, after: job.system?.name },
      convention,
      points,
      counts,
      left,
      remarks,
      summary: { key: 'landxml', entry: { points, elements: counts, left } },
    };
  },

  draw: (file, { findings, metres }, pen, { progress }) => drawLandXml(file, findings, metres, pen, progress),
};

export default landXml;
