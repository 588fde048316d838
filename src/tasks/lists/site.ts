/** What a list of the form tells of the site, for a project that has none. */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import { isGeographic, type MapSystem } from '../../core/projections/map-system';
import { mean, median } from '../../core/statistics';
import { loadRequiredSystem, type Draft } from '../../project/evaluate';
import type { ListField } from '../../project/form';
import type { InputFile } from '../../text/bytes/stream';
import { METRES_PER_DEGREE } from '../data/degrees';
import { SAME_REGION } from '../data/frame';
import { listSource } from '../data/list-source';
import { dataSystem } from '../data/operation';
import type { ReadList } from '../data/read-list';
import { namedPlaces, type SiteCandidate } from '../site/candidate';
import { degreePlaces, placesOf } from '../site/places';
import { answersOf, type ListAnswers } from './answers';
import { readAsItStands } from './as-it-stands';
import { systemField } from './fields';
import type { Hear, HearField } from './seen';

export interface ListSiteSearch {
  /** The form's map system, and whether the user has set it. */
  readonly system: MapSystem;
  readonly isChosen: boolean;
  /** The id of the list's own system, if the user has named one. */
  readonly from?: string;
}

/** Strays do not count, nor does a height of 0 or −9999, which stands for none. */
function middleOf({ points }: ReadList, reach: number): { x: number; y: number; height: number | null } {
  const [x, y] = [median(points.map((point) => point.x)), median(points.map((point) => point.y))];
  const near = points.filter((point) => Math.abs(point.x - x) + Math.abs(point.y - y) <= reach);
  if (near.length === 0) return { x, y, height: null };
  const heights = near.flatMap(({ z }) =>
    z && z >= SITE_LIMITS.minHeight && z <= SITE_LIMITS.maxHeight ? z : [],
  );
  return {
    x: mean(near.map((point) => point.x)),
    y: mean(near.map((point) => point.y)),
    height: heights.length > 0 ? mean(heights) : null,
  };
}

/** The site lies in the form's system if the user has set that, and else in the one that the points are in. */
export async function listSite(
  file: InputFile,
  field: ListField,
  answers: ListAnswers,
  { system, isChosen, from: fromId = '' }: ListSiteSearch,
  hear?: Hear,
): Promise<SiteCandidate> {
  const from = await dataSystem(fromId, system);
  const moves = isChosen && !isGeographic(from) && from.id !== system.id;
  const source = moves ? await listSource(from, system) : undefined;
  const own = isGeographic(from) || moves ? system : from;
  const hints = isGeographic(from)
    ? ({ wanted: 'geographic', isMap: () => false } as const)
    : ({ wanted: 'map', isMap: (a: number, b: number) => placesOf(own, a, b, null).length > 0 } as const);
  const standing = await readAsItStands(file, field, answers, source ?? { hints }, hear);
  const read = source?.intoOwn(standing) ?? standing;

  const { order, ellipsoidal } = read.reading.layout;
  const told = source || (answers.axes ?? order) ? 'en' : null;
  const { x, y, height } = middleOf(read, (3 * SAME_REGION) / (isGeographic(from) ? METRES_PER_DEGREE : 1));
  const isEllipsoidal = ellipsoidal === true || (isGeographic(from) && from.ellipsoidalHeights);
  const heights = { height: isEllipsoidal ? null : height, isEllipsoidal, isStamped: false };
  if (!isGeographic(from))
    return { ...heights, ...namedPlaces(placesOf(own, x, y, told), isChosen || fromId !== '' ? own : null) };

  const datums = [{ id: from.id, name: from.datum.name }];
  const places = degreePlaces(isChosen ? system : undefined, x, y, told).map((place) => ({
    ...place,
    degrees: { axes: told ? read.reading.order : (place.degrees?.axes ?? 'ne'), datums },
  }));
  return { ...heights, places, isSure: false };
}

export async function siteOfField(draft: Draft, field: ListField, hear?: HearField): Promise<SiteCandidate> {
  const { form } = draft;
  const named = systemField(field);
  const search = {
    system: await loadRequiredSystem(draft),
    isChosen: form.systemSource === 'chosen',
    from: named && form[named],
  };
  return listSite(new Blob([form[field]]), field, answersOf(form, field), search, (news) =>
    hear?.(field, news),
  );
}
