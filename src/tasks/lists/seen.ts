/** How the lists of the form were read. It is known even where the work that reads them is refused. */
import type { ListLayout, ListReading } from '../../formats/points/list';
import type { ListField } from '../../project/form';
import { problemOf, type Problem } from '../../text/refusal';

export type ControlSide = 'source' | 'map';

/** As much as is known so far. */
export interface ListNews {
  /** Control points are read once for the old grid and once for the map. */
  readonly side?: ControlSide;
  readonly layout?: ListLayout;
  /** Absent while the list is refused. */
  readonly reading?: ListReading;
  /** The id of the system that its coordinates were taken to be in. */
  readonly system?: string;
  /** Whether they are latitude and longitude, or those of a local grid. */
  readonly kind?: 'geographic' | 'local';
}

export interface SeenList extends ListNews {
  readonly field: ListField;
}

export type Hear = (news: ListNews) => void;
export type HearField = (field: ListField, news: ListNews) => void;

export interface WithLists<T> {
  readonly value?: T;
  readonly problem?: Problem;
  readonly lists: readonly SeenList[];
  /** The list that was in hand when the work was refused. */
  readonly refused?: SeenList;
}

export async function withLists<T>(work: (hear: HearField) => Promise<T>): Promise<WithLists<T>> {
  const seen = new Map<ControlSide | undefined, SeenList>();
  let last: SeenList | undefined;
  const outcome = await work((field, news) => {
    last = { ...seen.get(news.side), ...news, field };
    seen.set(news.side, last);
  }).then(
    (value) => ({ value }),
    (error: unknown) => ({ problem: problemOf(error), refused: last }),
  );
  const sides = [undefined, 'source', 'map'] as const;
  return { ...outcome, lists: sides.flatMap((side) => seen.get(side) ?? []) };
}

/**
 * How a file was read whose points were copied out into a field. It tells its own columns. The system, and an axis
 * order that only the site shows, are known from the reading of the copy.
 */
export function asCopied(file: SeenList, copy: SeenList | undefined): SeenList {
  const { reading } = file;
  const list = { system: copy?.system, kind: copy?.kind, ...file };
  if (!reading || copy?.reading?.order !== 'ne') return list;
  const { order, first } = reading;
  const turned = first && { ...first, x: first.y, y: first.x };
  return { ...list, reading: { ...reading, order: order === 'en' ? 'ne' : 'en', first: turned } };
}
