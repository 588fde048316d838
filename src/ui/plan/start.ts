/** Open and drop. A file gives an empty project its site; a project that has one is left as it is. */
import { isUtm } from '../../core/projections/map-system';
import type { ListReadOptions } from '../../formats/points/list';
import { figures } from '../../messages/figures';
import { excerpt } from '../../messages/language';
import { startText } from '../../messages/plan/start';
import { systemName } from '../../messages/systems';
import { centroidFields, heightField } from '../../project/centroid';
import type { Place } from '../../tasks/site/places';
import type { SiteCandidate } from '../../tasks/site/candidate';
import { problemOf } from '../../text/refusal';
import { addFiles, setOptions, useQueue, type Entry } from '../data/queue';
import { runJob } from '../state/bridge';
import { currentDraft, getValues } from '../state/form';
import { failureWords, notify, patchWithUndo, shellWords } from '../state/notices';
import { openFile, replaceDraft } from '../state/project';
import { showTab, useStore } from '../state/store';
import { useStart, type PlaceQuestion, type ReadingQuestion } from './entry';
import { reader, readSheets } from './layers';

export const hasNoSite = (): boolean =>
  getValues(['east', 'north', 'latitude', 'longitude']).join('').trim() === '';

/** A list in degrees comes from a satellite receiver as a rule, so its heights may be above the ellipsoid. */
export const needsHeight = ({ height, places }: SiteCandidate): boolean =>
  (height === null || places.some(({ degrees }) => degrees)) && getValues('height').trim() === '';

const entryOf = (id: number): Entry | undefined =>
  useQueue.getState().entries.find((entry) => entry.id === id);

interface Answers {
  readonly height?: string;
  /** The geographic system of a list in degrees. */
  readonly from?: string;
}

/** A height that was typed stays. */
export function settle(
  { entryId, name, candidate }: PlaceQuestion,
  place: Place,
  { height: answer, from }: Answers = {},
): void {
  const height = answer === undefined && getValues('height').trim() === '' ? candidate.height : null;
  const centroid = centroidFields({ east: place.east + place.prefix, north: place.north }, place.prefix);
  const entry = entryOf(entryId);
  if (entry && candidate.unit) setOptions(entry, { unit: candidate.unit });
  if (entry && place.degrees) setOptions(entry, { from, axes: place.degrees.axes });
  useStart.setState({ question: null });
  patchWithUndo(
    {
      system: place.system.id,
      ...centroid,
      ...(answer === undefined ? heightField(height) : { height: answer }),
    },
    (language) => {
      const t = startText[language];
      const { fixed } = figures[language];
      const taken = t.taken(
        excerpt(name),
        systemName(place.system, language),
        fixed(place.east + place.prefix, 0),
        fixed(place.north, 0),
      );
      return [
        `${taken}${height === null ? '' : t.withHeight(fixed(height, 0))}.`,
        ...(isUtm(place.system) ? [t.prefix[centroid.zonePrefix]] : []),
        ...(candidate.unit ? [t.unit(candidate.unit)] : []),
      ].join(' ');
    },
  );
  void readSheets();
}

/** A file that Sitegrid has converted names its grid, and so is a project. */
async function openStamped(file: File): Promise<void> {
  if (await replaceDraft(await runJob((job) => job.call('openFile', file))))
    notify({ topic: 'action', level: 'info', text: shellWords((t) => t.opened(file.name)) });
}

const worth = ({ places, isSure, height }: SiteCandidate): number =>
  places.length === 0 ? 0 : 1 + 2 * Number(isSure) + Number(height !== null);

async function startFrom(entries: readonly Entry[]): Promise<void> {
  let best: PlaceQuestion | undefined;
  let unclear: ReadingQuestion | undefined;
  let failure: { name: string; error: unknown } | undefined;
  for (const { id, file, options } of entries) {
    try {
      const candidate = await reader.call('candidate', id, file, currentDraft(), options);
      if (candidate.isStamped && hasNoSite()) return await openStamped(file);
      if (!best || worth(candidate) > worth(best.candidate))
        best = { entryId: id, name: file.name, candidate };
      if (candidate.isSure && !needsHeight(candidate)) break;
    } catch (error) {
      const problem = problemOf(error);
      if (problem.code === 'readingUnclear')
        unclear ??= { entryId: id, name: file.name, readings: problem.readings };
      failure ??= { name: excerpt(file.name), error };
    }
  }
  // The user may have typed on meanwhile.
  if (!hasNoSite()) return;
  const [place] = best?.candidate.places ?? [];
  if (best?.candidate.isSure && place && !needsHeight(best.candidate)) return settle(best, place);
  const question = (place ? best : unclear) ?? null;
  useStart.setState({ question });
  if (question) return showTab('scale');
  const name = failure?.name ?? excerpt(best?.name ?? '');
  notify(
    failure
      ? {
          topic: 'action',
          level: 'error',
          text: failureWords((language) => startText[language].unread(name), failure.error),
        }
      : { topic: 'action', level: 'warning', text: (language) => startText[language].noSite(name) },
  );
}

/** The files that are waiting for a site. */
let waiting: readonly number[] = [];
let work = Promise.resolve();

function startFromWaiting(): Promise<void> {
  work = work.then(async () => {
    const entries = waiting.flatMap((id) => entryOf(id) ?? []);
    if (entries.length === 0 || !hasNoSite()) return;
    useStart.setState({ isReading: true });
    await startFrom(entries).finally(() => useStart.setState({ isReading: false }));
  });
  return work;
}

// A map system that is chosen now answers what the files left open. A site that is typed ends the question.
let system = getValues('system');
useStore.subscribe(() => {
  if (!hasNoSite()) {
    waiting = [];
    if (useStart.getState().question) useStart.setState({ question: null });
  }
  if (system === getValues('system')) return;
  system = getValues('system');
  void startFromWaiting();
});

/** The choice holds for the file's conversion too. */
export function chooseReading({ entryId }: ReadingQuestion, options: ListReadOptions): Promise<void> {
  const entry = entryOf(entryId);
  if (entry) setOptions(entry, options);
  useStart.setState({ question: null });
  return startFromWaiting();
}

export function stopAsking(): void {
  waiting = [];
  useStart.setState({ question: null });
}

async function isProject(file: File): Promise<boolean> {
  return /\.(json|pdf)$/i.test(file.name) || /^(%PDF-|\s*\{\s*")/.test(await file.slice(0, 64).text());
}

export async function takeFiles(files: readonly File[], toPlan = false): Promise<void> {
  const project = files[(await Promise.all(files.map(isProject))).indexOf(true)];
  if (project) await openFile(project);
  const data = files.filter((file) => file !== project);
  if (data.length === 0) return;
  addFiles(data);
  if (hasNoSite()) {
    waiting = useQueue
      .getState()
      .entries.slice(-data.length)
      .map(({ id }) => id);
    await startFromWaiting();
  } else if (!toPlan) showTab('data');
}
