/** A site from files: what the page says of it, and where it asks. */
import { dataText } from '../../messages/data/tab';
import { excerpt, type Language } from '../../messages/language';
import { startText } from '../../messages/plan/start';
import { takenText } from '../../messages/plan/taken';
import { centroidFields, heightField } from '../../project/centroid';
import { Start, type Started } from '../../workspace/start';
import type { Input } from '../../workspace/steps';
import { calculator } from './bridge';
import { files } from './files';
import { attempt } from './notices';
import { runner } from './runner';
import { showTab, useStore } from './store';
import { history, offerUndo, patchWithUndo } from './undo';
import { workspace } from './workspace';

function startedText(started: Started, language: Language): string {
  const t = startText[language];
  const name = excerpt(started.source.parts[0].name);
  if (!started.place) return t.gridTaken(name);
  const { place, height, candidate } = started;
  return [takenText(name, place, height, language), ...(candidate.unit ? [t.unit(candidate.unit)] : [])].join(
    ' ',
  );
}

/** The plan appears with the site, but only once its code has loaded. Its files are drawn meanwhile. */
const PLAN_DUE_MILLISECONDS = 2000;

export const start = new Start(files, history, (started) => {
  setTimeout(files.need('draw'), PLAN_DUE_MILLISECONDS);
  offerUndo(started.step, (language) => startedText(started, language));
});

start.subscribe(() => {
  const { question, isReading } = start;
  const isNew = question !== null && useStore.getState().question === null;
  useStore.setState({ question, isReading });
  if (isNew) showTab('scale');
});

/** For a step that the user asks for once. */
export const unhurried = (): Parameters<typeof runner.run>[2] => ({
  signal: new AbortController().signal,
  progress: () => undefined,
});

/** Makes the middle of a file the site's centroid, in the project's map system. */
export function takeCentroid(input: Input): Promise<void> {
  return attempt(
    (language) => dataText[language].noCentroid,
    async () => {
      const { visit, draft } = workspace;
      const system = await calculator.call('system', draft);
      const { east, north, height } = await runner.run('centroid', { input, system }, unhurried());
      if (visit !== workspace.visit) return;
      patchWithUndo(
        { ...centroidFields({ east, north }), ...heightField(height) },
        (language) =>
          `${dataText[language].centroidTaken} ${height === null ? dataText[language].noHeight : ''}`,
      );
    },
  );
}
