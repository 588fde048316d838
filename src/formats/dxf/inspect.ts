/** The first pass: where a drawing lies, and all that the second must know beforehand. */
import type { LocalPoint } from '../../core/points';
import type { Vector } from '../../core/vector';
import type { InputFile, Progress } from '../../text/bytes/stream';
import type { FileInfo } from '../format';
import { BlockReader, type Blocks } from './blocks';
import { DimensionFindings } from './dimensions/findings';
import { blockNameOf, type Insert } from './geometry/insert';
import type { Box } from './geometry/spread';
import { factsOf, isHeader, NO_HEADER, type HeaderFacts } from './header';
import { ModelSpace } from './model-space';
import type { Dialect, DxfRecord } from './record';
import { fitOf, type Fit } from './references/fit';
import { Spaces } from './spaces';
import { StampReader, type StampFindings } from './stamp/read';
import { walkRecords } from './tokenizer';

/** How far the extents may lie outside an arc. */
const TOLERANCE_METRES = 0.005;

export interface Findings {
  readonly header: HeaderFacts;
  /** Round the bulk of model space, in drawing units. */
  readonly box: Box | null;
  readonly strays: number;
  /** Round all of model space but its external references. */
  readonly hull: readonly LocalPoint[];
  /** The same in parts, so that strays can be left out. */
  readonly outline: readonly LocalPoint[];
  /** The mean of the heights that are not 0. */
  readonly height: number | null;
  readonly entities: number;
  readonly blocks: Blocks;
  /** The blocks that model space shows, nested ones too, and those that picture its tables. */
  readonly shown: ReadonlySet<string>;
  readonly tableBlocks: ReadonlySet<string>;
  readonly dimensions: DimensionFindings;
  /** The inserts of external references in model space, and the blocks that have an awkward insert anywhere. */
  readonly references: readonly Insert[];
  readonly misfits: ReadonlyMap<string, Fit>;
  /** The first vertex of each POLYLINE in a tilted plane, by the number of its first tag. */
  readonly tiltedStarts: ReadonlyMap<number, Vector>;
  readonly stamp: StampFindings;
}

export interface DrawingInfo extends FileInfo {
  readonly dialect: Dialect;
  readonly findings: Findings;
}

export async function inspectDrawing(
  file: InputFile,
  dialect: Dialect,
  perMetre: number,
  progress?: Progress,
): Promise<Findings> {
  const spaces = new Spaces();
  const stamps = new StampReader();
  const blocks = new BlockReader(TOLERANCE_METRES * perMetre);
  const model = new ModelSpace(blocks, perMetre, TOLERANCE_METRES * perMetre);
  const dimensions = new DimensionFindings();
  const tableBlocks = new Set<string>();
  const misfits = new Map<string, Fit>();
  let header = NO_HEADER;

  function visitOther(record: DxfRecord, section: string): void {
    const { type } = record;
    stamps.visit(record, section);
    if (isHeader(record, section)) header = factsOf(record);
    else if (type === 'BLOCK') blocks.begin(record);
    else if (type === 'BLOCK_RECORD' && record.numberOf(281, 0) === 1)
      blocks.uniform.add(blockNameOf(record));
    else if (type === 'DIMSTYLE') dimensions.addStyle(record);
  }

  function visit(record: DxfRecord, section: string): void {
    const { type } = record;
    const space = spaces.of(record, section);
    if (space === 'none') return visitOther(record, section);
    if (space === 'model') model.add(record);
    else if (space === 'block') blocks.add(record);
    if (space === 'model' && type === 'ACAD_TABLE') tableBlocks.add(blockNameOf(record));

    if (type === 'INSERT' && (space !== 'model' || model.references.length > 0)) {
      const fit = fitOf(record);
      if (fit !== 'plain' && misfits.get(blockNameOf(record)) !== 'awkward')
        misfits.set(blockNameOf(record), fit);
    } else if (type.endsWith('DIMENSION')) {
      const measuresLength = dimensions.add(record, space);
      if (space === 'block' && measuresLength) blocks.countDimension();
    }
  }

  await walkRecords(file, dialect, { visit, progress });
  const { box = null, strays = 0 } = model.spread.bulk() ?? {};
  const atOrigin = box
    ? Object.values<number>({ ...box }).every((value) => value === 0)
    : model.references.length > 0;
  return {
    header,
    // Where all is an external reference placed at (0, 0), only the header knows where the drawing lies.
    box: atOrigin ? header.extents : box,
    strays,
    hull: model.hull.corners(),
    outline: model.hull.cellCorners(),
    height: model.height,
    entities: model.entities,
    blocks: blocks.finish(),
    shown: blocks.within(model.used),
    tableBlocks,
    dimensions,
    references: model.references,
    misfits,
    tiltedStarts: model.tiltedStarts,
    stamp: stamps.findings(),
  };
}
