/** The remarks of all formats and tasks. */
import type { Remark, RemarkFacts } from '../formats/remarks';
import { areaRemarks } from './area/remarks';
import { CONTROL_NOTES, controlRemarks } from './control/remarks';
import { DRAWING_DETAILS, DRAWING_NOTES, drawingRemarks } from './data/dxf/remarks';
import { GEODATA_NOTES, geodataRemarks } from './data/georeference/problems';
import { CLOUD_DETAILS } from './data/las/problems';
import { SHIFT_NOTES, shiftRemarks } from './data/ntv2/remarks';
import { LIST_DETAILS, LIST_NOTES, listRemarks } from './data/points/remarks';
import { DATA_NOTES, dataRemarks } from './data/remarks';
import { inEachLanguage, word, type Language, type Wording } from './language';
import { linesRemarks } from './lines/remarks';

const wording = inEachLanguage<Wording<RemarkFacts>>((language) => ({
  ...listRemarks[language],
  ...drawingRemarks[language],
  ...geodataRemarks[language],
  ...dataRemarks[language],
  ...shiftRemarks[language],
  ...controlRemarks[language],
  ...areaRemarks[language],
  ...linesRemarks[language],
}));

/** Notes that ask nothing of anyone. Records and logs keep them, the page folds them away, and the terminal omits them. */
const DETAILS: readonly Remark['code'][] = [...LIST_DETAILS, ...DRAWING_DETAILS, ...CLOUD_DETAILS];

/** Remarks that only say how the file was read. All others are warnings. */
const NOTES: readonly Remark['code'][] = [
  ...DETAILS,
  ...LIST_NOTES,
  ...DRAWING_NOTES,
  ...GEODATA_NOTES,
  ...DATA_NOTES,
  ...SHIFT_NOTES,
  ...CONTROL_NOTES,
];

export function isWarning({ code }: Remark): boolean {
  return !NOTES.includes(code);
}

export function isDetail({ code }: Remark): boolean {
  return DETAILS.includes(code);
}

export function remarkText(remark: Remark, language: Language): string {
  return word(wording[language], remark);
}
