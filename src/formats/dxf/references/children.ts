/** Which external references are converted with their host, and how each of those moves. */
import type { LocalPoint } from '../../../core/points';
import type { Reference, FileInfo } from '../../format';
import type { Block } from '../blocks';
import { isInPlace } from '../extents';
import { drawingTransform, type DrawingTransform } from '../placement';
import type { DrawingInfo, Findings } from '../inspect';
import { decoded } from '../text';
import { fileNameOf, referenceKey } from '../../references';

export interface Child {
  /** The name of its result. */
  readonly result: string;
  readonly placement: DrawingTransform;
  /** Its base point before and after. */
  readonly base: LocalPoint;
  readonly newBase: LocalPoint;
  readonly hull: readonly LocalPoint[];
}

export interface Family {
  /** By the names of their blocks. */
  readonly children: ReadonlyMap<string, Child>;
  /** The files of the references that are not in the batch, and of those that are but cannot be placed. */
  readonly apart: readonly string[];
  readonly misfits: readonly string[];
}

export const referencesOf = ({ blocks, header }: Findings): string[] =>
  [...blocks.all.values()].flatMap(({ path }) =>
    path === undefined ? [] : referenceKey(decoded(path, header)),
  );

const isDrawing = (info: FileInfo): info is DrawingInfo => 'dialect' in info;

/** Where it cannot be resolved, a child is taken to go as its host does, and to have the base point of its block. */
async function childOf(entry: Reference, block: Block, host: DrawingTransform): Promise<Child | undefined> {
  let known = { result: entry.result, placement: host, base: block.base, hull: [] as Child['hull'] };
  if (entry.resolve) {
    const resolve = await entry.resolve();
    if (!resolve || !isDrawing(resolve.info)) return undefined;
    const { header, hull } = resolve.info.findings;
    const placement = drawingTransform(resolve.info, resolve.transform, resolve.unit);
    if (!placement) return undefined;
    known = { result: resolve.result ?? entry.result, placement, base: header.base, hull };
  }
  const { result, placement, base } = known;
  return {
    ...known,
    result: fileNameOf(result),
    newBase: isInPlace(base) ? base : placement.point(base.x, base.y),
  };
}

export async function familyOf(
  info: Findings,
  host: DrawingTransform,
  batch: readonly Reference[],
): Promise<Family> {
  const { blocks, header, misfits, shown } = info;
  const family = { children: new Map<string, Child>(), apart: [] as string[], misfits: [] as string[] };
  for (const [name, block] of blocks.all) {
    if (block.path === undefined) continue;
    const file = fileNameOf(decoded(block.path, header));
    const entry = batch.find((one) => referenceKey(one.name) === referenceKey(file));
    const child = entry && (await childOf(entry, block, host));
    const fit = misfits.get(name);
    if (!child) {
      // One that only a sheet shows, such as its frame, is right as it is.
      if (shown.has(name)) family.apart.push(file);
    } else if (fit === 'awkward' || (fit === 'stretched' && child.placement.middle.move.rotation !== 0)) {
      family.misfits.push(file);
    } else {
      family.children.set(name, child);
    }
  }
  return family;
}
