import { groupParts } from '../formats/parts';
import { suffixText } from '../messages/data/suffixes';
import type { Language } from '../messages/language';
import { evaluate, type Draft } from '../project/evaluate';
import { checksumOf } from '../text/checksum';
import type { Opened } from '../workspace/archive';
import { Files } from '../workspace/files';
import { memoryStorage } from '../workspace/memory-storage';
import { takeIn } from '../workspace/projects';
import { directRunner } from '../workspace/run-step';
import { Steps } from '../workspace/steps';
import { parseWork } from '../workspace/stored';
import { Workspace } from '../workspace/workspace';
import { builtInShiftGrid, geoid } from './assets';

/** A saved project in a workspace, as the page has it. `draft` is its form as the options have changed it. */
export async function filesOf(opened: Opened, draft: Draft, language: Language): Promise<Files> {
  const workspace = new Workspace({
    storage: memoryStorage(),
    read: (json) => Promise.resolve(parseWork(json)),
    announce: () => undefined,
    evaluate: (one) => evaluate(one, geoid),
  });
  workspace.mark = draft.mark;
  await workspace.load();
  const runner = directRunner(new Steps({ geoid, loadBuiltIn: builtInShiftGrid }));
  const files = new Files(workspace, { runner, checksum: checksumOf, group: groupParts });
  files.suffixes = suffixText[language];
  takeIn(workspace, files.bytes, { ...opened, work: { ...opened.work, draft } }, null);
  return files;
}
