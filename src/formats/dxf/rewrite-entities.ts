/** The second pass over the entities: moves model space and the pictures of its dimensions, and counts what it did. */
import type { Remark } from '../remarks';
import { Pictures } from './dimensions/pictures';
import { EntityMover } from './entities';
import { farMiddle, Gaps } from './gaps';
import { isLevel, normalOf } from './geometry/axes';
import { blockNameOf, insertionPoint, insertOf } from './geometry/insert';
import { isInside } from './geometry/spread';
import { scaling, type DrawingTransform } from './placement';
import type { Planes } from './plane';
import type { DxfRecord } from './record';
import type { References } from './references/references';
import { isFollower, type Space } from './spaces';
import { dropPreview } from './special';
import type { Findings } from './inspect';
import { decoded, decodedName, rawName, type NamedEntity } from './text';
import { moveUcs } from './ucs';
import { hasDimensionStyle, rescaleOverrides } from './unit-change';
import { isSheetItself, keepViewport } from './views';

const ENTITIES_TO_NAME = 1000;
const BLOCKS_TO_NAME = 10;

export interface Summary {
  /** Counts by type. */
  readonly moved: Readonly<Record<string, number>>;
  readonly unmovedCount: number;
  /** The first of them. */
  readonly unmoved: readonly NamedEntity[];
  /** The worst gap in metres, where the transform is no similarity. */
  readonly gap?: number;
  readonly remarks: readonly Remark[];
}

export class EntityRewriter {
  readonly pictures: Pictures;
  /** The extension dictionaries of the attributes that were moved. */
  readonly attributes = new Set<string>();
  private readonly mover: EntityMover;
  private readonly tableMover: EntityMover;
  private readonly gaps: Gaps | undefined;
  private readonly moved = new Map<string, number>();
  private readonly unmoved: NamedEntity[] = [];
  private unmovedCount = 0;
  private readonly sheets = new Set<string>();
  private readonly blocks = { uniformBlocks: new Set<string>(), boundBlocks: new Set<string>() };
  private previews = 0;

  constructor(
    private readonly findings: Findings,
    private readonly placement: DrawingTransform,
    private readonly references: References,
    private readonly perMetre: number,
  ) {
    this.pictures = new Pictures(findings, placement);
    this.mover = new EntityMover(placement, findings.tiltedStarts);
    this.tableMover = new EntityMover(scaling(placement.rise), findings.tiltedStarts);
    this.gaps = placement.isSimilarity
      ? undefined
      : new Gaps(placement, findings, perMetre, (insert) => references.corners(insert));
  }

  /** Z may follow X and Y in a block that must be uniform, as long as no height depends on it. */
  private keepsUniform(record: DxfRecord): boolean {
    const { blocks } = this.findings;
    const { factor, rise } = this.placement.middle.world;
    const name = blocks.uniform.size > 0 ? blockNameOf(record) : '';
    if (!blocks.uniform.has(name) || (this.placement.isSimilarity && Math.abs(factor / rise - 1) < 1e-14))
      return false;
    const flat = blocks.contentsOf(name).flat && isLevel(normalOf(record));
    if (!flat) this.blocks.uniformBlocks.add(record.textOf(2));
    return flat;
  }

  /** A block whose contents lie far from its insertion point moves as the transform does where they are. */
  private planesOfBlock(record: DxfRecord): Planes | undefined {
    const { placement, findings } = this;
    if (placement.isSimilarity) return undefined;
    const insert = insertOf(record);
    if (findings.blocks.all.get(insert.block)?.path !== undefined) {
      // What a reference holds is unknown. One that is inserted outside the drawing is taken to lie with it.
      return isInside(findings.box, insertionPoint(insert)) ? undefined : placement.middle;
    }
    const middle = farMiddle(insert, findings, this.perMetre);
    if (middle) this.blocks.boundBlocks.add(record.textOf(2));
    return middle && placement.similarAt(middle.x, middle.y);
  }

  private move(record: DxfRecord): boolean {
    const known =
      record.type === 'INSERT'
        ? this.references.moveInsert(record, true) ||
          this.mover.move(record, this.planesOfBlock(record), this.keepsUniform(record))
        : this.mover.move(record);
    if (known && dropPreview(record)) this.previews++;
    if (!known && this.unmovedCount++ < ENTITIES_TO_NAME)
      this.unmoved.push(decodedName(rawName(record), this.findings.header));
    return known;
  }

  private visitModel(record: DxfRecord): void {
    const { type } = record;
    const { misses } = this.placement;
    if (!this.move(record)) return;
    this.gaps?.check(record, this.placement.misses > misses);
    if (type === 'ATTRIB' || !isFollower(record)) this.moved.set(type, (this.moved.get(type) ?? 0) + 1);
    if ((type === 'ATTRIB' || type === 'ATTDEF') && record.find(360) >= 0)
      this.attributes.add(record.textOf(360));
  }

  private visitPicture(record: DxfRecord, block: string): void {
    this.pictures.retext(record);
    const isOrigin = record.type === 'POINT' && record.numberOf(10, 0) === 0 && record.numberOf(20, 0) === 0;
    if (!(isOrigin && this.findings.dimensions.coordinates.has(block))) this.move(record);
  }

  private visitViewport(record: DxfRecord, sheet: string): void {
    const first = !this.sheets.has(sheet);
    this.sheets.add(sheet);
    if (isSheetItself(record, first)) return;
    keepViewport(record, this.placement);
    moveUcs(record, this.placement);
  }

  visit(record: DxfRecord, space: Space, block: string): void {
    const { findings } = this;
    const { rise } = this.placement;
    if (record.type === 'VIEWPORT' && space !== 'block') this.visitViewport(record, block);
    else if (space === 'model') this.visitModel(record);
    else if (findings.dimensions.pictures.has(block)) this.visitPicture(record, block);
    else if (rise !== 1 && findings.tableBlocks.has(block)) this.tableMover.move(record);
    else if (record.type === 'INSERT') this.references.moveInsert(record, false);
    if (rise !== 1 && hasDimensionStyle(record))
      rescaleOverrides(record, findings.dimensions.styleFor(record), rise, space === 'model');
  }

  summary(): Summary {
    const { moved, unmoved, unmovedCount, gaps, findings } = this;
    const named = (names: ReadonlySet<string>): { count: number; ids: string[] } => ({
      count: names.size,
      ids: [...names].slice(0, BLOCKS_TO_NAME).map((name) => decoded(name, findings.header)),
    });
    const counts = [
      { code: 'unmoved', count: unmovedCount },
      { code: 'uniformBlocks', ...named(this.blocks.uniformBlocks) },
      { code: 'boundBlocks', ...named(this.blocks.boundBlocks) },
      { code: this.placement.rise === 1 ? 'tables' : 'tableSizes', count: moved.get('ACAD_TABLE') ?? 0 },
      { code: 'proxyGraphics', count: this.previews },
    ] as const;
    return {
      moved: Object.fromEntries([...moved].sort((a, b) => b[1] - a[1])),
      unmovedCount,
      unmoved,
      ...(gaps && { gap: gaps.worst }),
      remarks: [
        ...counts.filter(({ count }) => count > 0),
        ...(gaps?.remarks() ?? []),
        ...this.pictures.remarks(),
      ],
    };
  }
}
