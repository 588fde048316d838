/** The one pass that reads every statement: it checks the text, and keeps the few entities that place a model. */
import type { LocalPoint } from '../../core/points';
import { latin1 } from '../../text/bytes/latin1';
import { Window, type Progress } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { PlanSample } from '../plan-sample';
import type { ModelFault } from './problems';
import type { Source } from './source';
import { hashOf, Statements, type Entity } from './statements';
import { Block, Store } from './store';
import { realsIn, textOf } from './values';

export interface Scan {
  readonly store: Store;
  readonly schema: string;
  /** Those of `KEPT`, and the property sets of `PLACING_SETS`. */
  readonly kept: readonly Entity[];
  readonly lastId: number;
  /** Where the last `ENDSEC` begins. */
  readonly dataEnd: number;
  readonly lineEnd: string;
  /** An even sample of the numbers of the objects, most of which have a shape. */
  readonly objects: readonly number[];
  /** An even sample of the points with six digits or more, in the file's unit. Of a list the first is taken. */
  readonly farPoints: readonly LocalPoint[];
  /** Their share of all points. */
  readonly farShare: number;
}

export const STAMP_SET = 'Sitegrid_Georeference';
export const PLACING_SETS = new RegExp(`^(ePSet_(MapConversion|ProjectedCRS)|${STAMP_SET})$`, 'i');
export const OPERATIONS = ['IFCMAPCONVERSION', 'IFCMAPCONVERSIONSCALED', 'IFCRIGIDOPERATION'];
export const SYSTEMS = ['IFCPROJECTEDCRS', 'IFCGEOGRAPHICCRS', 'IFCWELLKNOWNTEXT'];
const KEPT = [
  'IFCPROJECT',
  'IFCSITE',
  'IFCBUILDING',
  'IFCGEOMETRICREPRESENTATIONCONTEXT',
  ...OPERATIONS,
  ...SYSTEMS,
];
const NO_OBJECT =
  /^IFC(REL|PROPERTY|ELEMENTQUANTITY|OPENING|SPACE$|BUILDINGSTOREY)|(TYPE|STYLE|PROPERTIES|PORT)$/;

type Kind = 'kept' | 'point' | 'set' | 'object' | 'other';

const MAX_STATEMENT_BYTES = 256e6;
const MAX_KEPT = 100_000;
/** New entities count on from the highest number, which must stay exact. */
const MAX_ID = 1e15;
const BLOCK_BYTES = 1 << 17;
const QUOTE = 39;

export function refuse(cause: ModelFault, at = 0): never {
  throw new Refusal({ code: 'brokenModel', cause, at });
}

function kindOf(type: string): Kind {
  if (KEPT.includes(type)) return 'kept';
  if (type.startsWith('IFCCARTESIANPOINT')) return 'point';
  if (type === 'IFCPROPERTYSET') return 'set';
  return NO_OBJECT.test(type) ? 'other' : 'object';
}

/** Whether x or y has six digits before its decimal point, or a positive exponent. */
function seemsFar({ bytes, body, end }: Statements): boolean {
  let [digits, commas] = [0, 0];
  for (let at = body; at < end && commas < 2; at++) {
    const byte = bytes[at] ?? 0;
    if ((byte - 48) >>> 0 < 10) digits++;
    else if (byte === 46 && digits >= 6) return true;
    else if ((byte | 32) === 101 && bytes[at + 1] !== 45) return true;
    else {
      digits = 0;
      if (byte === 44) commas++;
    }
  }
  return false;
}

async function lineAt(source: Source, offset: number): Promise<number> {
  let [line, read] = [1, 0];
  for await (const chunk of source.chunks()) {
    line += chunk.subarray(0, offset - read).reduce((count, byte) => count + Number(byte === 10), 0);
    if ((read += chunk.length) >= offset) break;
  }
  return line;
}

class Gatherer {
  readonly kept: Entity[] = [];
  readonly blocks = [new Block(0)];
  readonly objects = new PlanSample<number>(4000);
  readonly farPoints = new PlanSample<LocalPoint>(2000);
  schema = '';
  lastId = 0;
  points = 0;
  far = 0;
  dataEnd = -1;
  ended = false;
  private readonly kinds = new Map<number, Kind>();
  private block = this.blocks[0] ?? new Block(0);

  /** False if it has stopped at a broken statement. */
  take(statements: Statements): boolean {
    while (!this.ended && statements.next()) {
      const { id, hash, offset } = statements;
      if (statements.broken || id > MAX_ID) return false;
      if (this.block.end - this.block.start > BLOCK_BYTES)
        this.blocks.push((this.block = new Block(this.block.end)));
      this.block.end = offset + statements.end;
      if (id < 0) {
        this.keyword(statements);
        continue;
      }
      this.block.add(id);
      if (id > this.lastId) this.lastId = id;
      let kind = this.kinds.get(hash);
      if (!kind) this.kinds.set(hash, (kind = kindOf(statements.type)));
      if (kind !== 'other') this.entity(kind, statements);
    }
    return true;
  }

  private entity(kind: Kind, statements: Statements): void {
    const { bytes, body, end } = statements;
    if (kind === 'point') {
      this.points++;
      if (!seemsFar(statements)) return;
      this.far++;
      if (!this.farPoints.wants()) return;
      const [x = 0, y = 0] = realsIn(latin1(bytes, body, Math.min(end, body + 100)));
      this.farPoints.add({ x, y });
    } else if (kind === 'object') {
      const first = statements.firstValue;
      if (bytes[first] === QUOTE && bytes[first + 23] === QUOTE && this.objects.wants())
        this.objects.add(statements.id);
    } else if (kind === 'kept' || hasPlacingName(statements)) {
      if (this.kept.push(statements.entity()) > MAX_KEPT) refuse('many', statements.id);
    }
  }

  private keyword(statements: Statements): void {
    const { hash, offset, start } = statements;
    if (hash === hashOf('FILE_SCHEMA'))
      this.schema = /'([^']*)'/.exec(statements.entity().values[0] ?? '')?.[1] ?? '';
    if (hash === hashOf('ENDSEC')) this.dataEnd = offset + start;
    this.ended = hash === hashOf('END-ISO-10303-21');
  }
}

/** A large model has very many property sets, so the first letters of the name are looked at first. */
function hasPlacingName(statements: Statements): boolean {
  const { bytes, end } = statements;
  const name = bytes.subarray(0, end).indexOf(QUOTE, statements.firstValue + 24) + 1;
  return (
    /^(ep|si)/i.test(latin1(bytes, name, name + 2)) &&
    PLACING_SETS.test(textOf(statements.entity().values[2]))
  );
}

export async function scanModel(source: Source, progress?: Progress): Promise<Scan> {
  const [gatherer, window] = [new Gatherer(), new Window()];
  let [offset, done, read, retryAt] = [0, 0, 0, 0];
  let lineEnd: string | undefined;
  for await (const chunk of source.chunks()) {
    // An archive's checksum shows only at its very end.
    if (gatherer.ended) continue;
    const bytes = window.advance(done, chunk);
    [offset, done, read] = [offset + done, 0, read + chunk.length];
    lineEnd ??= chunk.subarray(0, 4096).includes(13) ? '\r\n' : '\n';
    // A long statement is tried again only when twice as much of it is there.
    if (bytes.length < retryAt && read < source.size) continue;
    const statements = new Statements(bytes, offset);
    if (!gatherer.take(statements)) refuse('syntax', await lineAt(source, offset + statements.start));
    done = statements.end;
    retryAt = Math.min(2 * (bytes.length - done), MAX_STATEMENT_BYTES + 1);
    if (bytes.length - done > MAX_STATEMENT_BYTES) refuse('long', await lineAt(source, offset + done + 2));
    progress?.(read / source.size);
  }
  const { kept, blocks, schema, lastId, dataEnd, objects, farPoints } = gatherer;
  if (!gatherer.ended || kept.some(({ end }) => end > dataEnd))
    refuse('cut', await lineAt(source, offset + done + 2));
  const samples = {
    objects: objects.items,
    farPoints: farPoints.items,
    farShare: gatherer.far / gatherer.points || 0,
  };
  return {
    store: new Store(source, blocks),
    schema: schema.trim().toUpperCase(),
    kept,
    lastId,
    dataEnd,
    lineEnd: lineEnd ?? '\n',
    ...samples,
  };
}
