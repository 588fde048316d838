import type { Language } from '../messages/language';
import { refusalText } from '../messages/refusals';
import { problemOf, type Problem } from '../text/refusal';
import { FileError, UsageError } from './files';
import { advice, forgetWarnings } from './invocation';
import { flagsOf } from './list-options';
import { issueLine } from './issues';
import { plainText } from './text';

/** The options that get past a refusal. */
function remedies(problem: Problem): string[] | undefined {
  if (problem.code === 'readingUnclear')
    return problem.readings.map(
      ({ options }, i) => `${flagsOf(options)} for the ${['first', 'second', 'third'][i] ?? ''}`,
    );
  if (problem.code === 'unitUnclear' || problem.code === 'whichUnit')
    return [`--unit ${problem.unit}`, '--unit m, if it is in metres'];
  if (problem.code === 'otherSystem') return [`--from-crs ${problem.system}`];
  return REMEDIES[problem.code];
}

const REMEDIES: Partial<Record<Problem['code'], string[]>> = {
  brokenRows: ['--skip-broken leaves such rows out of a conversion'],
  doesNotFit: ['--format'],
  prefixUnfit: ['--format'],
  sameName: ['--format'],
  noDegreesIn: ['--format'],
  whichAxes: ['--old-axes', '--no-old-axes'],
  alreadyLocal: ['--force converts them nonetheless'],
  alreadyOnMap: ['--force converts them nonetheless'],
  axesContradicted: ['--axes'],
  commaTwice: ['--columns, if they are whole numbers'],
  splitAngles: ['--columns, if they are metres'],
  axesUnclear: ['--axes en', '--axes ne'],
  stampedLocal: ['--force converts it nonetheless'],
  degrees: ['--from-crs EPSG:4258 for ETRS89, EPSG:4326 for WGS 84'],
  noShiftGrid: ['--shift-grid FILE'],
  noSuchSheet: ['--sheet'],
};

function errorLines(error: unknown, language: Language): string[] {
  if (error instanceof UsageError) return [error.message];
  if (error instanceof FileError) {
    const lines = `${refusalText(error.problem, language)}${advice(remedies(error.problem))}`.split('\n');
    return lines.map((line) => `${error.path}: ${line}`);
  }
  const problem = problemOf(error);
  return problem.code === 'incomplete'
    ? problem.issues.map((issue) => issueLine(issue, language))
    : [refusalText(problem, language)];
}

export function printError(error: unknown, language: Language): void {
  for (const line of errorLines(error, language)) console.error(`Error: ${plainText(line)}`);
  forgetWarnings();
  process.exitCode = 1;
}
