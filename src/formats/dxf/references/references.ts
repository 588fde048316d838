/**
 * External references and images. A reference that is not converted moves like any block. One that is, by C, needs the
 * insert O · I · C⁻¹, where I is the old insert and O the move of the space that it is in.
 */
import type { LocalPoint } from '../../../core/points';
import type { Remark } from '../../remarks';
import type { FileSimilarity } from '../../transform';
import { fullTurn, put, rescaled } from '../edits';
import { isInPlace } from '../extents';
import { blockNameOf, insertOf, placed, type Insert } from '../geometry/insert';
import { scaling, type DrawingTransform } from '../placement';
import { similarPlanes, type Planes } from '../plane';
import type { DxfRecord } from '../record';
import type { Findings } from '../inspect';
import { decoded, encoded } from '../text';
import type { Child, Family } from './children';
import { fileNameOf } from '../../references';

const FILES_TO_NAME = 100;
const UNMOVED = scaling(1).middle;

const inverse = ({ fromX, fromY, toX, toY, factor, rotation }: FileSimilarity): FileSimilarity => ({
  fromX: toX,
  fromY: toY,
  toX: fromX,
  toY: fromY,
  factor: 1 / factor,
  rotation: -rotation,
});

const from = (base: LocalPoint, { x, y }: LocalPoint): LocalPoint => ({ x: x - base.x, y: y - base.y });

/** What is the same but for round-off keeps its bytes, so that a reference at (0, 0) stays there. */
const settled = (old: number, value: number, roundOff: number): number =>
  Math.abs(value - old) <= roundOff ? old : value;

function newInsert(old: Insert, child: Child, outer: Planes): Insert {
  const { move } = child.placement.middle;
  const side = old.normal.z < 0 ? -1 : 1;
  const source = similarPlanes(inverse(move), 1).world.point(child.newBase.x, child.newBase.y, 0);
  const before = placed(old, from(child.base, source));
  const { x, y } = outer.world.point(before.x, before.y, 0);
  const roundOff =
    1e-14 *
    Math.max(...[move.toX, move.toY, move.fromX * move.factor, move.fromY * move.factor].map(Math.abs));
  const stretch = settled(1, outer.move.factor / move.factor, 1e-14);
  const turn = side * outer.move.rotation - Math.sign(old.scaleX * old.scaleY) * move.rotation;
  return {
    ...old,
    at: {
      x: settled(old.at.x, side * x, roundOff),
      y: settled(old.at.y, y, roundOff),
      z: rescaled(old.at.z, outer.world.rise),
    },
    scaleX: old.scaleX * stretch,
    scaleY: old.scaleY * stretch,
    rotation: turn === 0 ? old.rotation : fullTurn(old.rotation + turn),
  };
}

export class References {
  /** The dictionaries that lead from the insert of a child to its clipping boundary. */
  private readonly owners = new Map<string, Child>();
  private readonly images = new Set<string>();

  constructor(
    private readonly family: Family,
    private readonly findings: Findings,
    private readonly placement: DrawingTransform,
  ) {}

  private outerMove(insert: Insert, child: Child): Planes {
    const { fromX, fromY } = child.placement.middle.move;
    const { x, y } = placed(insert, from(child.base, { x: fromX, y: fromY }));
    return this.placement.similarAt(x, y);
  }

  /** The corners of a child as an insert in model space shows them, before and after. Undefined for any other block. */
  corners(insert: Insert): { before: LocalPoint; after: LocalPoint }[] | undefined {
    const child = this.family.children.get(insert.block);
    if (!child) return undefined;
    const next = newInsert(insert, child, this.outerMove(insert, child));
    return child.hull.map(({ x, y }) => ({
      before: placed(insert, from(child.base, { x, y })),
      after: placed(next, from(child.newBase, child.placement.point(x, y))),
    }));
  }

  /** False for an insert of anything but a child. */
  moveInsert(record: DxfRecord, inModel: boolean): boolean {
    const child = this.family.children.size > 0 ? this.family.children.get(blockNameOf(record)) : undefined;
    if (!child) return false;
    const old = insertOf(record);
    const { at, scaleX, scaleY, rotation } = newInsert(
      old,
      child,
      inModel ? this.outerMove(old, child) : UNMOVED,
    );
    const scaleZ = rescaled(
      record.numberOf(43, 1),
      (inModel ? this.placement.rise : 1) / child.placement.rise,
    );
    for (const [i, value] of [at.x, at.y, at.z].entries()) put(record, 10 + 10 * i, value, 0, 2);
    for (const [i, value] of [scaleX, scaleY, scaleZ].entries()) put(record, 41 + i, value, 1, 2);
    put(record, 50, rotation, 0, 2);
    if (record.find(360) >= 0) this.owners.set(record.textOf(360), child);
    return true;
  }

  /** The results lie side by side, so the path is the name alone. */
  repoint(block: DxfRecord): void {
    const child = this.family.children.get(blockNameOf(block));
    if (!child) return;
    const { header } = this.findings;
    const path = block.find(1);
    if (path >= 0 && decoded(block.text(path), header) !== child.result)
      block.setText(path, encoded(child.result, header));
    const [x, y] = [block.numberOf(10, 0), block.numberOf(20, 0)];
    if (isInPlace({ x, y })) return;
    put(block, 10, child.newBase.x, 0, 2);
    put(block, 20, child.newBase.y, 0, 2);
    put(block, 30, rescaled(block.numberOf(30, 0), child.placement.rise), 0, 2);
  }

  /** A clipping boundary (XCLIP) ends with two matrices of 3 × 4, the first of which leads into the child. */
  private moveBoundary(filter: DxfRecord, child: Child): void {
    const { world } = child.placement.middle;
    const numbers = Array.from({ length: filter.count }, (_, i) => i).filter((i) => filter.code(i) === 40);
    const first = numbers.at(-24);
    if (first === undefined || numbers.at(-13) !== first + 11) return;
    for (let column = 0; column < 4; column++) {
      const [x = 0, y = 0, z = 0] = [0, 4, 8].map((row) => filter.number(first + row + column));
      const moved = world[column === 3 ? 'point' : 'vector'](x, y, z);
      [moved.x, moved.y, moved.z].forEach((value, row) => filter.set(first + 4 * row + column, value));
    }
  }

  visitObject(record: DxfRecord): void {
    const { type } = record;
    if (/^(IMAGEDEF|(PDF|DWF|DGN)DEFINITION)$/.test(type) && record.textOf(1) !== '')
      this.images.add(fileNameOf(decoded(record.textOf(1), this.findings.header)));
    const child = this.owners.size > 0 ? this.owners.get(record.ownerHandle()) : undefined;
    if (child && type === 'DICTIONARY') this.owners.set(record.textOf(5), child);
    else if (child && type === 'SPATIAL_FILTER') this.moveBoundary(record, child);
  }

  remarks(): Remark[] {
    const named = (files: Iterable<string>): { count: number; ids: string[] } => {
      const all = [...new Set(files)];
      return { count: all.length, ids: all.slice(0, FILES_TO_NAME) };
    };
    const { children, apart, misfits } = this.family;
    return (
      [
        { code: 'referencesApart', ...named(apart) },
        { code: 'referencesMisfit', ...named(misfits) },
        { code: 'referencesRigid', count: this.placement.isSimilarity ? 0 : apart.length + misfits.length },
        { code: 'referencesConverted', ...named([...children.values()].map(({ result }) => result)) },
        { code: 'images', ...named(this.images) },
      ] as const
    ).filter(({ count }) => count > 0);
  }
}
