import { problemOf } from '../formats/refusal';
import type { Language } from '../messages/language';
import { refusalText } from '../messages/refusals';
import { FileError, UsageError } from './files';
import { issueLine } from './site';
import { plainText } from './text';

export function errorLines(error: unknown, language: Language): string[] {
  if (error instanceof UsageError) return [plainText(error.message)];
  if (error instanceof FileError)
    return [plainText(`${error.path}: ${refusalText(error.problem, language)}`)];
  const problem = problemOf(error);
  const lines =
    problem.code === 'incomplete'
      ? problem.issues.map((issue) => issueLine(issue, language))
      : [refusalText(problem, language)];
  return lines.map(plainText);
}
