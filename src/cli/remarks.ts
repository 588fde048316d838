/** Warnings and notes about a file, each with the options that answer it. */
import type { Remark } from '../formats/remarks';
import type { Language } from '../messages/language';
import { isWarning, remarkText } from '../messages/remarks';
import { advice } from './invocation';
import { inform, warn } from './text';

const REMEDIES: Partial<Record<Remark['code'], string[]>> = {
  axesAssumed: ['--axes ne'],
  yIsEast: ['--axes ne'],
  mapAxesAssumed: ['--zone', '--crs'],
  moreCoordinates: ['--all-pairs converts them in a copy of the file'],
  northFirstKept: ['--axes ne'],
  otherSheets: ['--sheet'],
  unknownCodePage: ['--encoding'],
  leftHanded: ['--source-axes swapped'],
  millimetres: ['--unit mm'],
  modelHeightTaken: ['--model-height'],
  modelHeightMissing: ['--model-height'],
  landXmlNoUnit: ['--unit'],
  beta2007: ['--shift-grid FILE'],
  blunders: ['--off'],
  prefixDiffers: ['--zone-prefix'],
};

function remediesOf(remark: Remark): string[] | undefined {
  if (remark.code === 'perhapsUnit') return [`--unit ${remark.unit}`];
  return remark.code === 'perhapsSystem' ? [`--from-crs ${remark.system}`] : REMEDIES[remark.code];
}

export function printRemarks(path: string, remarks: readonly Remark[], language: Language): void {
  for (const remark of remarks) {
    const text = `${path}: ${remarkText(remark, language)}${advice(remediesOf(remark))}`;
    if (isWarning(remark)) warn(text);
    else inform(`Note: ${text}`);
  }
}
