/** The ways into the plan from the first screen. All behind them is loaded when it is first used. */
import { create } from 'zustand';
import type { RivalReading } from '../../formats/points/list';
import type { SiteCandidate } from '../../tasks/site/candidate';
import { attempt, shellWords } from '../state/notices';

/** What a file has left open about the site. */
export type Question = PlaceQuestion | ReadingQuestion;

interface About {
  readonly entryId: number;
  readonly name: string;
}

export interface PlaceQuestion extends About {
  readonly candidate: SiteCandidate;
}

export interface ReadingQuestion extends About {
  readonly readings: readonly RivalReading[];
}

export const useStart = create<{
  readonly hasFiles: boolean;
  readonly isReading: boolean;
  readonly question: Question | null;
}>(() => ({
  hasFiles: false,
  isReading: false,
  question: null,
}));

/**
 * Any files that Sitegrid reads: projects and reports are opened, and data are loaded. Those that are not
 * given to a plan lead to the tab "Data".
 */
export function takeFiles(files: readonly File[], toPlan = false): Promise<void> {
  return attempt(
    shellWords((t) => t.notOpened(files[0]?.name ?? '')),
    async () => (await import('./start')).takeFiles(files, toPlan),
  );
}

export function loadSampleSurvey(): Promise<void> {
  return attempt(
    shellWords((t) => t.partFailed),
    async () => (await import('./examples')).loadSurvey(),
  );
}
