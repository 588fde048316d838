/** Point lists of every layout. */
import type { LocalPoint } from '../../core/points';
import { median } from '../../core/statistics';
import type { CoordinateKind, Hints } from '../coordinates';
import type { FormatCode, FormatOptions, Outcome, RewriteJob, FileInfo } from '../format';
import type { Remark } from '../remarks';
import { PER_METRE } from '../units';
import { Audit } from './audit';
import { Beside } from './beside';
import { isOddHeight } from './cells';
import { changesOf, writtenAs } from './changes';
import { DoubledIds } from './doubled';
import type { BrokenRow } from './faults';
import type {
  Changes,
  ListPoint,
  ListReading,
  PointList,
  PointRow,
  Replacement,
  Run,
  WalkOptions,
} from './list';
import { openList } from './open';
import { drawList } from './picture';
import { checkPrefix } from './prefix';
import { sampleOf, tallyOf } from './tally';

const PREVIEW_ROWS = 12;

export interface PreviewPoint extends ListPoint {
  /** The east-like and north-like value as read, in metres. */
  readonly source: LocalPoint;
}

export interface ListInfo extends FileInfo {
  readonly list: PointList;
  readonly isMap: Hints['isMap'];
}

export interface ListOutcome extends Outcome, ListReading {
  readonly kind: 'list';
  readonly from: CoordinateKind;
  readonly to: CoordinateKind;
  readonly preview: readonly PreviewPoint[];
  readonly skipped: readonly BrokenRow[];
}

async function moveRows(
  list: PointList,
  { skipBroken }: FormatOptions,
  job: RewriteJob,
  extras: WalkOptions & Required<Pick<Changes, 'oddHeight'>>,
): Promise<ListOutcome> {
  const { composer, order, rename } = job;
  const { place } = job.transform;
  const [before, after] = [PER_METRE[list.layout.unit ?? 'm'], PER_METRE[job.unit]];
  const tally = tallyOf(list);
  const preview: PreviewPoint[] = [];
  const replacement = { first: NaN, second: NaN, id: undefined as string | undefined };
  const doubled = new DoubledIds(list.layout.columns?.id !== null);
  let count = 0;

  function point(row: PointRow, line: number): Replacement | undefined {
    const east = order === 'en' ? row.first : row.second;
    const north = order === 'en' ? row.second : row.first;
    const result = place(east, north, line);
    if ('code' in result) return tally.broken(result, line);

    count++;
    doubled.see(row, line);
    let id;
    if (composer ?? rename ?? count <= PREVIEW_ROWS) {
      const details = row.details();
      id = rename?.(details.id);
      if (id !== undefined && !composer) checkPrefix(details.id, id, list.layout);
      const named = { ...details, id: id ?? details.id, x: result.x / after, y: result.y / after, line };
      if (count <= PREVIEW_ROWS) preview.push({ ...named, source: { x: east / before, y: north / before } });
      if (composer && isOddHeight(details.z, details.height)) extras.oddHeight(details.height, line);
      composer?.point(named);
    }
    replacement.first = order === 'en' ? result.x : result.y;
    replacement.second = order === 'en' ? result.y : result.x;
    replacement.id = id;
    return replacement;
  }

  function moveRun({ values, line, count: rows }: Run): void {
    const swap = order === 'en' ? 0 : 1;
    for (let row = 0; row < rows; row++) {
      const east = 2 * row + swap;
      const north = east ^ 1;
      const result = place(values[east] ?? NaN, values[north] ?? NaN, line + row);
      if ('code' in result) {
        tally.broken(result, line + row);
        values[2 * row] = NaN;
        count--;
      } else {
        values[east] = result.x;
        values[north] = result.y;
      }
    }
    count += rows;
  }

  await list.walk(
    {
      point,
      inRuns: () => ((composer ?? rename ?? (count < PREVIEW_ROWS || !doubled.isDone)) ? undefined : moveRun),
      broken: tally.broken,
      other: tally.other,
      pause: () => composer?.flush() ?? Promise.resolve(),
    },
    { ...extras, sink: composer ? undefined : job.sink, progress: job.progress },
  );
  const remarks = [...tally.conclude(count, skipBroken), ...doubled.remarks(count)];
  const [first] = preview;
  return {
    kind: 'list',
    from: job.from,
    to: job.to,
    layout: list.layout,
    order,
    count,
    first: first && { ...first, ...first.source },
    sample: first && { source: first.source, result: { x: first.x, y: first.y }, id: first.id },
    preview,
    skipped: tally.brokenRows,
    remarks,
  };
}

const isAboutCopy = ({ code }: Remark): boolean => code === 'kofSystem' || code === 'formulas';

function middleOf(rows: readonly (readonly [number, number])[]): { first: number; second: number } {
  return { first: median(rows.map(([first]) => first)), second: median(rows.map(([, second]) => second)) };
}

/** Metres. Rows that lie closer together are in one system. */
const ONE_SYSTEM = 100_000;

function mixedOf(
  rows: readonly (readonly [number, number])[],
  perMetre: number,
  isMap: Hints['isMap'],
): FileInfo['mixed'] {
  const [[east, north] = [0, 0]] = rows;
  if (rows.every(([first, second]) => Math.hypot(first - east, second - north) < ONE_SYSTEM * perMetre))
    return undefined;
  const onMap = new Set(rows.filter(([first, second]) => isMap(first / perMetre, second / perMetre)));
  const others = rows.filter((row) => !onMap.has(row));
  return onMap.size > 0 && others.length > 0
    ? { map: middleOf([...onMap]), other: middleOf(others) }
    : undefined;
}

const lists: FormatCode<ListInfo, ListOutcome> = {
  async inspect(file, options, hints, { understood }) {
    const list = await openList(file, options, hints);
    understood?.(list.layout);
    const { order, yFirst, remarks, unit } = list.layout;
    const copied = !options.format && !options.isComposed;
    const usesHeights = !copied || (options.toUnit ?? unit) !== unit;
    const rows = await sampleOf(list, usesHeights);
    const mixed = mixedOf(rows, PER_METRE[unit ?? 'm'], hints.isMap);
    return {
      // Degrees would pass for local metres.
      middle: mixed && hints.isDegrees?.(mixed.other.first, mixed.other.second) ? mixed.map : middleOf(rows),
      mixed,
      tellsUnit: list.layout.tellsUnit ?? unit === undefined,
      order,
      yFirst,
      unit: unit ?? 'm',
      resultUnit: copied && unit ? undefined : 'm',
      remarks: remarks.filter(
        (remark) => !isAboutCopy(remark) && !(remark.code === 'heightsLikeMetres' && !usesHeights),
      ),
      list,
      isMap: hints.isMap,
    };
  },

  draw: (_, { list }, pen, { progress }) => drawList(list, pen, progress),

  async rewrite(_, { list, isMap }, options, job) {
    const { format } = options;
    const { layout } = list;
    const own =
      format && !job.composer
        ? await (
            await import('./compose')
          ).beginList(format, job.to, layout.unknownCodePage === true, job.sink)
        : undefined;
    const copied = !own && !job.composer;
    const changes = copied ? changesOf(layout, options, job) : undefined;
    const audit = own ? undefined : new Audit(job.from, job.from === 'map' ? isMap : undefined);
    const beside = new Beside(layout);
    const outcome = await moveRows(
      list,
      options,
      { ...job, composer: job.composer ?? own },
      {
        audit,
        changes: changes && { ...changes, oddHeight: beside.oddHeight },
        oddHeight: beside.oddHeight,
        transform: job.transform,
        furtherTable: beside.table,
        record: beside.record,
      },
    );

    const { further: pairs = [] } = layout;
    const written = writtenAs(layout, options, job, changes);
    const said = [
      pairs.length > 0 &&
        !changes?.further &&
        ({
          code: copied ? 'moreCoordinates' : 'pairsLeftOut',
          pairs,
        } as const),
      !written.tellsUnit && ({ code: 'unitUnsaid', unit: job.unit } as const),
      written.order === 'ne' &&
        !written.tellsOrder &&
        job.to === 'local' &&
        ({ code: 'northFirstKept' } as const),
      (!copied || job.from === 'geographic') &&
        layout.ellipsoidal === true &&
        ({ code: 'ellipsoidalHeights' } as const),
      !copied && layout.unknownCodePage === true && ({ code: 'unknownCodePage' } as const),
    ];
    const remarks = [
      ...(copied ? layout.remarks.filter(isAboutCopy) : []),
      ...outcome.remarks,
      ...(audit?.remarks() ?? []),
      ...(copied ? beside.inCopy(job, outcome.preview[0]?.source) : beside.inOtherFormat()),
      ...((await own?.end()) ?? []),
      ...said.filter((remark) => remark !== false),
    ];
    return { ...outcome, written, remarks };
  },
};

export default lists;
