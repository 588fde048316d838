/**
 * Draws the model space of a drawing as CAD shows it from above: without the layers that are off or frozen.
 *
 * Each entity is a feature with its `handle`. An INSERT adds its `block` and the values of its ATTRIBs by their tags.
 * The entities of a block are features of their own layer and kind, with the attributes of the nearest INSERT.
 */
import type { InputFile, Progress } from '../../../text/bytes/stream';
import { SAGITTA } from '../../arcs';
import type { Attribute, Pen } from '../../pen';
import { pointOf } from '../geometry/axes';
import { blockNameOf } from '../geometry/insert';
import type { HeaderFacts } from '../header';
import type { Dialect, DxfRecord } from '../record';
import { Spaces } from '../spaces';
import { decoded } from '../text';
import { walkRecords } from '../tokenizer';
import { hasFaces } from '../trace/polyline';
import { decoderOf } from '../trace/texts';
import { Tracer } from '../trace/tracer';
import { tape, type Member } from './blocks';
import { Layers } from './layers';
import { Plotter } from './plotter';

export interface DrawingJob {
  readonly dialect: Dialect;
  readonly header: HeaderFacts;
  /** How many drawing units make a metre. */
  readonly perMetre: number;
  readonly progress?: Progress;
}

/** A wipeout only hides things, and the vertices of an MPOLYGON may lie apart from it by an offset. */
const isDrawn = (type: string): boolean => type !== 'WIPEOUT' && type !== 'MPOLYGON' && type !== 'SEQEND';

function isFace(record: DxfRecord): boolean {
  const { type } = record;
  if (type === 'POLYLINE') return hasFaces(record);
  return type === '3DFACE' || type === 'SOLID' || type === 'TRACE' || type === 'MESH';
}

export async function drawDrawing(file: InputFile, pen: Pen, job: DrawingJob): Promise<void> {
  const { header } = job;
  const reading = { decode: decoderOf(header), blockNames: new Map<string, string>() };
  const spaces = new Spaces();
  const layers = new Layers(header);
  const plotter = new Plotter(pen, SAGITTA * job.perMetre, reading);
  let members: Member[] = [];
  let member: Member | undefined;
  const direct = new Tracer(plotter);
  const taping = new Tracer(tape(() => member, reading));
  /** That of the entity in hand, unless it is hidden. */
  let tracer: Tracer | undefined;
  /** The INSERT whose ATTRIBs may follow. One of model space is drawn when all of them are known. */
  let insert: { attributes: Attribute[]; waiting: Member | undefined } | undefined;

  function visitOther(record: DxfRecord): void {
    const { type } = record;
    if (type === 'LAYER') layers.define(record);
    if (type === 'BLOCK_RECORD') reading.blockNames.set(record.textOf(5).toUpperCase(), blockNameOf(record));
    if (type === 'BLOCK')
      plotter.blocks.set(blockNameOf(record), { base: pointOf(record, 10), members: (members = []) });
  }

  function visitEntity(record: DxfRecord, inBlock: boolean): void {
    const { type: kind } = record;
    const { name: layer, isHidden } = layers.of(record);
    // In a block, layer 0 stands for that of the reference.
    if ((isHidden && !(inBlock && layer === '0')) || record.numberOf(60, 0) === 1) return;
    const isInsert = kind === 'INSERT';
    const handle = inBlock && !isInsert ? '' : record.textOf(5);
    const attributes = handle === '' ? [] : [{ name: 'handle', value: handle }];
    if (isInsert) attributes.push({ name: 'block', value: decoded(record.textOf(2), header) });
    const feature = {
      layer,
      kind,
      isFace: isFace(record),
      attributes: attributes.length > 0 ? attributes : undefined,
    };
    tracer = inBlock || isInsert ? taping : direct;
    if (tracer === direct) plotter.begin(feature);
    else member = { feature, strokes: [] };
    if (inBlock && member) members.push(member);
    if (isInsert) insert = { attributes, waiting: inBlock ? undefined : member };
    tracer.trace(record);
  }

  function visit(record: DxfRecord, section: string): void {
    const { type } = record;
    const space = spaces.of(record, section);
    if (type === 'VERTEX') return void tracer?.trace(record);
    tracer?.end();
    tracer = undefined;
    if (insert && type === 'ATTRIB') {
      const [name, value] = [decoded(record.textOf(2), header), reading.decode(record.textOf(1))];
      insert.attributes.push({ name, value });
    } else if (insert) {
      if (insert.waiting) plotter.play(insert.waiting);
      insert = undefined;
    }
    if (space === 'none') visitOther(record);
    else if (space !== 'paper' && isDrawn(type)) visitEntity(record, space === 'block');
  }

  await walkRecords(file, job.dialect, { visit, progress: job.progress });
}
