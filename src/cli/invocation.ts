/** What holds for the whole of one call: the options that its command has, its language, and whether a warning fails it. */
import type { Command } from 'commander';
import type { Language } from '../messages/language';
import { UsageError } from './files';

const call = { flags: new Set<string | undefined>(), language: 'en' as Language, strict: false, warnings: 0 };

export function beginCall(command: Command): void {
  call.flags = new Set(command.options.map(({ long }) => long));
  call.strict = command.opts().strict === true;
  call.language = command.opts().lang === 'de' ? 'de' : 'en';
}

export const callLanguage = (): Language => call.language;

/** Of some advice that each starts with an option, that which this command can follow. In brackets, or nothing. */
export function advice(texts: readonly string[] = []): string {
  const possible = texts.filter((text) => call.flags.has(text.split(' ')[0]));
  return possible.length > 0 ? ` (${possible.join('; ')})` : '';
}

export function countWarning(): void {
  call.warnings++;
}

/** A file that has failed takes its warnings with it. */
export function forgetWarnings(): void {
  call.warnings = 0;
}

/** To be called before a result leaves. Under `--strict` it fails if there was a warning since the last call. */
export function passStrict(): void {
  const count = call.warnings;
  forgetWarnings();
  if (call.strict && count > 0)
    throw new UsageError(
      `--strict: no result, because of the ${count === 1 ? 'warning' : `${count} warnings`} above.`,
    );
}
