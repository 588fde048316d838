/** Point clouds in LAS and LAZ. The result is LAS, in which nothing of a point changes but its x and y. */
import type { LocalPoint } from '../../core/points';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { centreOf, Spread, type Box } from '../dxf/geometry/spread';
import type { FormatCode, Outcome, FileInfo } from '../format';
import { usableSystem } from '../georeference/system';
import { moverOf } from '../georeference/unit';
import type { Remark } from '../remarks';
import { PER_METRE } from '../units';
import { dataOf, readHeader, textOf, viewOf, type Header } from './header';
import { isIndex, writeBack, writeFront } from './layout';
import { CloudMove } from './move';
import { pointsOf } from './points';
import type { PointSource } from './records';
import { readStated, systemRecords, type Stated } from './system';

export interface CloudInfo extends FileInfo {
  readonly header: Header;
  readonly stated: Stated;
  readonly points: PointSource;
  /** The metres in a unit of x and y, and of z. */
  readonly metres: number;
  readonly heightMetres: number;
}

export interface CloudOutcome extends Outcome {
  readonly kind: 'cloud';
  readonly version: string;
  readonly pointFormat: number;
  readonly compressed: boolean;
  readonly count: number;
  readonly metres: number;
  /** The step of x and y in metres, before and after. */
  readonly steps: { readonly before: number; readonly after: number };
  readonly systems: { readonly before?: string; readonly after?: string };
}

const SAMPLE = { info: 20_000, plan: 1_000_000 };
/** Metres. A cloud that is wider has strays. */
const WIDEST = 200_000;
const EXTRA_BYTES = { user: 'LASF_Spec', id: 4, length: 192 };

async function eachPoint(
  { scale, offset, pointLength }: Header,
  blocks: AsyncIterable<Uint8Array>,
  visit: (x: number, y: number, z: number) => void,
): Promise<void> {
  for await (const block of blocks) {
    const view = viewOf(block);
    const value = (at: number, axis: 0 | 1 | 2): number =>
      view.getInt32(at + 4 * axis, true) * scale[axis] + offset[axis];
    for (let at = 0; at < block.length; at += pointLength) visit(value(at, 0), value(at, 1), value(at, 2));
  }
}

/** The header's bounds are often stale, so they count only if a sample of the points bears them out. */
async function locate(
  header: Header,
  points: PointSource,
  metres: number,
): Promise<LocalPoint & { z: number; reach: number }> {
  const spread = new Spread(WIDEST / 2 / metres);
  let [sum, count] = [0, 0];
  await eachPoint(header, points(SAMPLE.info), (x, y, z) => {
    spread.add(x, y);
    sum += z;
    count++;
  });
  const found = spread.bulk()?.box;
  if (!found) throw new Refusal({ code: 'emptyCloud' });
  const stated: Box = { minX: header.min[0], minY: header.min[1], maxX: header.max[0], maxY: header.max[1] };
  const [width, height] = [stated.maxX - stated.minX, stated.maxY - stated.minY];
  const [middle, sampled] = [centreOf(stated), centreOf(found)];
  const holds =
    Math.abs(middle.x - sampled.x) < width / 2 &&
    Math.abs(middle.y - sampled.y) < height / 2 &&
    Math.max(width, height) * metres < WIDEST;
  const box = holds && count < header.count ? stated : found;
  return {
    ...centreOf(box),
    z: sum / count,
    reach: Math.hypot(box.maxX - box.minX, box.maxY - box.minY) / 2,
  };
}

/** The names of extra values that seem to be a position or a direction. */
async function directedExtras(file: InputFile, header: Header): Promise<string[]> {
  const record = [...header.records, ...header.extended].find(
    ({ user, id }) => user === EXTRA_BYTES.user && id === EXTRA_BYTES.id,
  );
  const data = record ? await dataOf(file, record) : new Uint8Array();
  return Array.from({ length: Math.floor(data.length / EXTRA_BYTES.length) }, (_, i) =>
    textOf(data, i * EXTRA_BYTES.length + 4, i * EXTRA_BYTES.length + 36),
  ).filter((name) =>
    /^(normal(s|[ _]?[xy])?|n[xy]|(sensor|origin|beam\w*)[ _]?[xy]|easting|northing)$/i.test(name),
  );
}

const clouds: FormatCode<CloudInfo, CloudOutcome> = {
  async inspect(file, { unit = 'm' }) {
    const header = await readHeader(file);
    const stated = await readStated(file, header);
    const points = await pointsOf(file, header);
    const metres = stated.metres ?? 1 / PER_METRE[unit];
    const heightMetres = stated.heightMetres ?? metres;
    const { x, y, z, reach } = await locate(header, points, metres);
    const { horizontal, id } = stated;
    const unnamed = id === undefined && horizontal?.kind === 'projected';
    return {
      middle: { first: x * metres, second: y * metres },
      reach: reach * metres,
      isSampled: header.count > SAMPLE.plan,
      order: 'en',
      unit: 'm',
      resultUnit: 'm',
      system: await usableSystem(id, horizontal),
      stamp: stated.stamp,
      whole: { count: header.count, height: z * heightMetres },
      remarks: unnamed ? [{ code: 'cloudUnnamedSystem', name: horizontal.name }] : [],
      header,
      stated,
      points,
      metres,
      heightMetres,
    };
  },

  async rewrite(file, { header, stated, points, metres, heightMetres, middle }, _, job) {
    // Every map system on offer is in metres.
    const after = job.to === 'local' ? metres : 1;
    const heightFactor = after === metres ? 1 : heightMetres;
    const centre = { x: (middle?.first ?? 0) / metres, y: (middle?.second ?? 0) / metres };
    const move = new CloudMove(header, moverOf(job, metres, after), centre);
    let done = 0;
    const advance = ({ length }: Uint8Array): void =>
      job.progress?.((done += length) / (2 * header.count * header.pointLength));

    for await (const block of points()) {
      move.measure(block);
      advance(block);
    }
    const { extent } = move;
    const step = Math.min(header.scale[0], header.scale[1]) * metres;
    const lattice = move.lattice(step / after, after);
    const added = systemRecords(header, stated, { ...job, metres: after, sameHeights: heightFactor === 1 });
    await writeFront(file, header, { lattice, extent, heightFactor, added }, job.sink);
    for await (const block of points()) {
      move.write(block, lattice);
      await job.sink(block);
      advance(block);
    }
    await writeBack(file, header, job.sink);

    const distance = Math.max(extent.maxX - extent.minX, extent.maxY - extent.minY) * after;
    const names = await directedExtras(file, header);
    const remarks: Remark[] = [];
    if (header.compressed) remarks.push({ code: 'cloudUnpacked' });
    if ([...header.records, ...header.extended].some(isIndex)) remarks.push({ code: 'cloudIndexDropped' });
    if (names.length > 0) remarks.push({ code: 'cloudNormals', names });
    if (distance > WIDEST) remarks.push({ code: 'cloudStrays', distance });
    if (after !== metres) remarks.push({ code: 'cloudInMetres' });
    const { count, pointFormat, compressed } = header;
    const version = `1.${header.minor}`;
    return {
      kind: 'cloud',
      version,
      pointFormat,
      compressed,
      count,
      metres,
      steps: { before: step, after: lattice.scale * after },
      systems: { before: stated.id ?? stated.horizontal?.name, after: job.system?.name },
      remarks,
      summary: { key: 'clouds', entry: { points: count, version, pointFormat, ...lattice } },
    };
  },

  draw(_, { header, points, metres, heightMetres }, pen) {
    pen.begin({ layer: '', kind: 'cloud' });
    return eachPoint(header, points(SAMPLE.plan), (x, y, z) =>
      pen.point(x * metres, y * metres, z * heightMetres),
    );
  },
};

export default clouds;
