/** Draws the model space of a drawing as CAD shows it from above: without the layers that are off or frozen. */
import type { InputFile, Progress } from '../../../text/bytes/stream';
import { SAGITTA } from '../../arcs';
import type { Pen } from '../../pen';
import { normalOf, UP } from '../geometry/axes';
import { isSpatialPolyline } from '../geometry/trace';
import type { HeaderFacts } from '../header';
import type { Dialect, DxfRecord } from '../record';
import { Spaces } from '../spaces';
import { walkRecords } from '../tokenizer';
import { Blocks } from './blocks';
import { ENTITIES } from './entities';
import { beginPolyline } from './outlines';
import { objectFrame, Placed, type Drafter } from './placed';
import { vectorOf } from './tags';
import { decoderOf } from './texts';

export interface DrawingJob {
  readonly dialect: Dialect;
  readonly header: HeaderFacts;
  /** How many drawing units make a metre. */
  readonly perMetre: number;
  readonly progress?: Progress;
}

export async function drawDrawing(file: InputFile, pen: Pen, job: DrawingJob): Promise<void> {
  const blockNames = new Map<string, string>();
  const manner = { tolerance: SAGITTA * job.perMetre, decode: decoderOf(job.header), blockNames };
  const spaces = new Spaces();
  const blocks = new Blocks(pen, manner.tolerance);
  const hiddenLayers = new Set<string>();
  let block: Drafter | undefined;
  let polyline: ((record: DxfRecord) => void) | undefined;

  function inPlane(drafter: Drafter, record: DxfRecord): Drafter {
    const normal = normalOf(record);
    return normal === UP ? drafter : new Placed(drafter, objectFrame(normal), manner.tolerance);
  }

  /** In a block, layer 0 stands for that of the reference. */
  function isHidden(record: DxfRecord, inBlock: boolean): boolean {
    if (record.numberOf(60, 0) === 1) return true;
    if (hiddenLayers.size === 0) return false;
    const layer = record.textOf(8).toUpperCase();
    return hiddenLayers.has(layer) && !(inBlock && layer === '0');
  }

  function visit(record: DxfRecord, section: string): void {
    const { type } = record;
    const space = spaces.of(record, section);
    if (type === 'LAYER' && (record.numberOf(62, 0) < 0 || record.numberOf(70, 0) & 1))
      hiddenLayers.add(record.textOf(2).toUpperCase());
    if (type === 'BLOCK_RECORD')
      blockNames.set(record.textOf(5).toUpperCase(), record.textOf(2).toUpperCase());
    if (type === 'BLOCK') block = blocks.define(record.textOf(2).toUpperCase(), vectorOf(record, 10));
    polyline?.(record);
    if (type === 'VERTEX') return;
    polyline = undefined;

    const drafter = space === 'model' ? blocks.model : space === 'block' ? block : undefined;
    if (!drafter || isHidden(record, space === 'block')) return;
    if (type === 'POLYLINE')
      polyline = beginPolyline(isSpatialPolyline(record) ? drafter : inPlane(drafter, record), record);
    const entity = ENTITIES.get(type);
    entity?.draw(entity.inPlane ? inPlane(drafter, record) : drafter, record, manner);
  }

  await walkRecords(file, job.dialect, { visit, progress: job.progress });
}
