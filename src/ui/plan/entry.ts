/** The ways into the plan from the first screen. All behind them is loaded when it is first used. */
import { attempt, onDemand, shellWords } from '../state/notices';

/** Any files that Sitegrid reads. Data that are not given to a plan lead to the tab "Data". */
export function takeFiles(files: readonly File[], toPlan = false): Promise<void> {
  return attempt(
    shellWords((t) => t.notOpened(files[0]?.name ?? '')),
    async () => (await import('../state/open')).takeFiles(files, toPlan),
  );
}

export const loadSampleSurvey = (): Promise<void> =>
  onDemand(async () => (await import('./examples')).loadSurvey());
