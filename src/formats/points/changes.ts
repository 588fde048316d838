/** What changes in a list besides its coordinates, and what its result then tells of itself. */
import { withinRegion } from '../../core/projections/projection';
import type { FormatOptions, RewriteJob, Written } from '../format';
import type { Changes, ListLayout } from './list';

/** Each tells its axis, which x and y alone do not. */
const AXIS_TITLES = {
  map: ['east', 'north'],
  local: ['x_east', 'y_north'],
  geographic: ['longitude', 'latitude'],
} as const;

/** Whether the titles of the coordinates would lead a reader of the result astray. */
function needsTitles(
  { hasHeader, hasOwnTitles, order: told }: ListLayout,
  { from, to, order }: RewriteJob,
): boolean {
  const isContradicted = (hasOwnTitles ? 'en' : (told ?? order)) !== order;
  return hasHeader === true && (isContradicted || (from === 'geographic') !== (to === 'geographic'));
}

/** Undefined where nothing changes but the coordinates. */
export function changesOf(
  layout: ListLayout,
  { allPairs, toUnit }: FormatOptions,
  job: RewriteJob,
): Changes | undefined {
  const { unit, further = [] } = layout;
  const { from, to, order, transform } = job;
  const move: Changes['further'] = (first, second) => {
    const moved = withinRegion(() =>
      order === 'en' ? transform.apply(first, second) : transform.apply(second, first),
    );
    return moved && (order === 'en' ? [moved.x, moved.y] : [moved.y, moved.x]);
  };
  const [east = '', north = ''] = AXIS_TITLES[to].map((title) =>
    job.unit === 'm' ? title : `${title}_${job.unit}`,
  );
  const changes: Changes = {
    ...(allPairs && further.length > 0 && { further: move }),
    ...(unit !== undefined && (unit !== job.unit || toUnit === unit) && { unit: job.unit }),
    ...(needsTitles(layout, job) && { axes: { east, north, order } }),
    // A billionth of a degree is 0.1 mm.
    ...([from, to].includes('geographic') && {
      decimals: to === 'geographic' ? 9 : 4,
      inDegrees: to === 'geographic',
    }),
  };
  return Object.keys(changes).length > 0 ? changes : undefined;
}

const BARE_COLUMNS = { id: 0, first: 1, second: 2, height: 3, code: 4 };

export function writtenAs(
  layout: ListLayout,
  options: FormatOptions,
  job: RewriteJob,
  changes?: Changes,
): Written {
  const { format, isComposed } = options;
  if (format === 'pnezd' || format === 'penzd') {
    const read = { columns: BARE_COLUMNS, separator: ',', mark: '.' } as const;
    return { order: format === 'pnezd' ? 'ne' : 'en', tellsOrder: false, tellsUnit: true, read };
  }
  if (format ?? isComposed) return { order: 'en', tellsOrder: true, tellsUnit: true, read: {} };

  const { columns, separator, mark, sheet, foundBy, readings } = layout;
  // Titles find their columns again. The site finds them on the map alone.
  const isPlaced = foundBy !== undefined && foundBy !== 'titles' && !readings;
  return {
    order: job.order,
    tellsOrder:
      changes?.axes !== undefined || (layout.order === job.order && !(layout.hasOwnTitles && changes)),
    tellsUnit:
      job.unit === 'm' ||
      layout.tellsUnit === true ||
      (layout.takesUnit === true && changes?.unit !== undefined) ||
      changes?.axes !== undefined,
    read: {
      ...(isPlaced && { columns, separator, mark }),
      ...(options.sheet !== undefined && { sheet }),
      ...(options.encoding && { encoding: options.encoding }),
    },
  };
}
