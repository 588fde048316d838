/** `systems`: finds a system's code. */
import type { Language } from '../messages/language';
import { areaText, searchSummary } from '../messages/system-search';
import { refusedSystemText } from '../messages/systems';
import { findSystems } from '../project/system-search';
import { passStrict } from './invocation';
import { print } from './standard-output';
import { inform, printJson, warn } from './text';

export interface SystemsOptions {
  readonly lang: Language;
  readonly json?: boolean;
}

export async function systemsCommand(
  words: readonly string[],
  { lang, json }: SystemsOptions,
): Promise<void> {
  const result = await findSystems({ text: words.join(' '), forData: true, limit: Infinity });
  const { found, refused } = result;
  if (refused) warn(refusedSystemText(refused, lang));
  if (found.length === 0) process.exitCode = 1;
  if (json) {
    const systems = found.map(({ system: { id, name, datum }, area }) => ({
      id,
      name,
      datum: datum.name,
      area,
    }));
    return printJson({ systems });
  }
  const width = Math.max(...found.map(({ system }) => system.name.length));
  const lines = found.map(
    (entry) =>
      `${entry.system.id.padEnd(12)}${entry.system.name.padEnd(width + 2)}${areaText(entry, lang)}\n`,
  );
  passStrict();
  print(lines.join(''));
  inform(searchSummary(result, lang));
}
