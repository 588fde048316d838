/** Warnings and notes about a file, each with the options that answer it. */
import type { Remark } from '../formats/remarks';
import type { Language } from '../messages/language';
import { isDetail, isWarning, remarkText } from '../messages/remarks';
import { advice } from './invocation';
import { flagsOf } from './list-options';
import { inform, warn } from './text';

const REMEDIES: Partial<Record<Remark['code'], string[]>> = {
  axesAssumed: ['--axes ne'],
  yIsEast: ['--axes ne'],
  mapAxesAssumed: ['--axes', '--zone', '--crs'],
  mapAxesFitted: ['--axes'],
  sourceHeightTaken: ['--height'],
  flatArea: ['--columns'],
  moreCoordinates: ['--all-pairs converts them in a copy of the file'],
  pairsLeftOut: ['--all-pairs converts them in a copy of the file, without --format or --json'],
  northFirstKept: ['--axes ne when it comes back, or PNEZD in its name'],
  axesByName: ['--axes'],
  ownTitles: ['--axes ne'],
  heightByNumbers: ['--columns'],
  otherSheets: ['--sheet'],
  unknownCodePage: ['--encoding'],
  leftHanded: ['--source-axes swapped'],
  millimetres: ['--unit mm'],
  modelHeightTaken: ['--model-height'],
  modelHeightMissing: ['--model-height'],
  landXmlNoUnit: ['--unit'],
  beta2007: ['--shift-grid FILE'],
  blunders: ['--off'],
  namesChanged: ['--format'],
  brandenburg: ['--from-crs'],
};

function remediesOf(remark: Remark): string[] | undefined {
  if (remark.code === 'mirroredTwice')
    return [
      `--axes ${remark.northFirst ? 'ne' : 'en'} keeps this one`,
      `--axes ${remark.northFirst ? 'en' : 'ne'} without --source-axes gives the other`,
    ];
  if (remark.code === 'heightsUnclear') return remark.readings.map(({ options }) => flagsOf(options));
  if (remark.code === 'perhapsUnit') return [`--unit ${remark.unit}`];
  if (remark.code === 'prefixDiffers') return [remark.found ? '--zone-prefix' : '--no-zone-prefix'];
  if (remark.code === 'otherGrid' && !remark.by) return ['--project with the file itself'];
  return remark.code === 'perhapsSystem' ? [`--from-crs ${remark.system}`] : REMEDIES[remark.code];
}

/** The warnings that count what a conversion has left out or left behind. */
const COUNTS_LEFT_OVER: readonly Remark['code'][] = ['unmoved', 'skippedRows', 'landXmlLeft'];

/** The lines of `leftOver` stand under the warning that counts them. Without one, each is a warning itself. */
export function printRemarks(
  path: string,
  remarks: readonly Remark[],
  language: Language,
  leftOver: readonly string[] = [],
): void {
  const counting = remarks.find(({ code }) => COUNTS_LEFT_OVER.includes(code));
  for (const remark of remarks) {
    if (isDetail(remark)) continue;
    const text = `${path}: ${remarkText(remark, language)}${advice(remediesOf(remark))}`;
    if (isWarning(remark)) warn(text);
    else inform(`Note: ${text}`);
    if (remark === counting) for (const line of leftOver) inform(`  ${line}`);
  }
  if (!counting) for (const line of leftOver) warn(`${path}: ${line}`);
}
