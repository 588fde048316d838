/** What one program gets: its steps, values and files. */
import { VERSION } from '../core/version';
import { issueSentence } from '../messages/field-issues';
import { ifcSheet } from '../messages/grid/hand-over/ifc';
import { revitSheet } from '../messages/grid/hand-over/revit';
import { autocadSheet, civil3dSheet } from '../messages/grid/hand-over/cad';
import { arcgisSheet, qgisSheet } from '../messages/grid/hand-over/gis';
import { fileLabels, handOverText, obstacleText, programNames } from '../messages/grid/hand-over/labels';
import {
  checkPointsIn,
  systemLabel,
  type Command,
  type Instructions,
  type SheetWriter,
} from '../messages/grid/hand-over/sheet';
import { checkSheet, helmertSheet, leicaSheet, trimbleSheet } from '../messages/grid/hand-over/survey';
import { checkPointTable, gridWarnings, projectionStep, type Step } from '../messages/grid/steps';
import { gridText } from '../messages/grid/text';
import type { Language } from '../messages/language';
import { systemName, systemNameWithCode } from '../messages/systems';
import type { Table } from '../messages/table';
import type { Project } from '../project/evaluate';
import {
  EXPORT_FILES,
  needsSimilarity,
  type ExportFile,
  type ExportId,
  type Obstacle,
} from '../tasks/grid/files';
import { PROGRAM_FILES, PROGRAMS, type Program } from '../tasks/grid/programs';
import { gridAsProjection } from '../tasks/grid/projected-crs';
import { crlfLines, namedSystem, exportContext, type ExportContext } from '../tasks/grid/context';
import { fixedNumber } from '../text/numbers';

const SHEETS: Record<Program, SheetWriter> = {
  autocad: autocadSheet,
  civil3d: civil3dSheet,
  revit: revitSheet,
  bim: ifcSheet,
  qgis: qgisSheet,
  arcgis: arcgisSheet,
  trimble: trimbleSheet,
  leica: leicaSheet,
  helmert: helmertSheet,
  check: checkSheet,
};

export type HandOverFile = { readonly label: string; readonly name: string } & Pick<
  ExportFile,
  'drawingUnit'
> &
  (
    | { readonly text: string; readonly obstacle?: undefined }
    | { readonly text?: undefined; readonly obstacle: Obstacle }
  );

export interface HandOver {
  readonly steps: readonly string[];
  readonly warnings: readonly string[];
  readonly unconfirmed: string | null;
  readonly commands: readonly Command[];
  readonly groups: readonly Step[];
  readonly files: readonly HandOverFile[];
  /** All of the above as a text file. */
  readonly sheet: HandOverFile;
  readonly checkPoints: Table;
}

const ANY_GRID: readonly Program[] = ['qgis', 'arcgis', 'check'];
const TAKE_PROJECTIONS: readonly Program[] = ['civil3d', 'trimble', 'leica'];

function instructions(
  context: ExportContext,
  program: Program,
  language: Language,
): Instructions & { obstacle?: Obstacle } {
  const t = handOverText[language];
  const obstacle = needsSimilarity(context);
  if (!obstacle || ANY_GRID.includes(program)) return SHEETS[program](context, language);
  const projection = gridAsProjection(context);
  return projection && TAKE_PROJECTIONS.includes(program)
    ? { steps: [t.defineProjection], groups: [projectionStep(projection, language)] }
    : { steps: [t.convertLists], warnings: [obstacleText[language][obstacle]], obstacle };
}

export function exportFile(project: Project, id: ExportId, language: Language): HandOverFile {
  const context = exportContext(project);
  const file = EXPORT_FILES[id];
  const named = {
    label: fileLabels[language][id],
    name: context.fileStem + file.suffix,
    drawingUnit: file.drawingUnit,
  };
  const obstacle = file.obstacle?.(context);
  return obstacle ? { ...named, obstacle } : { ...named, text: file.write(context) };
}

/** What a file cannot say of itself. */
export function fileWarnings(project: Project, id: ExportId, language: Language): string[] {
  const context = exportContext(project);
  return PROGRAMS.flatMap((program) => instructions(context, program, language).warnings ?? []).flatMap(
    (warning) => (typeof warning !== 'string' && warning.files.includes(id) ? warning.text : []),
  );
}

/** An EPSG code is given only if it describes eastings with this prefix. */
function mapSystemLine(context: ExportContext, zonePrefix: number, language: Language): string {
  const { system } = context.site;
  if (zonePrefix === 0) return systemNameWithCode(system, language);
  const named = namedSystem(context);
  const name = named.zonePrefix === 0 ? systemName(system, language) : systemLabel(named);
  return handOverText[language].withPrefix(name, zonePrefix / 1e6);
}

export function handOver(project: Project, program: Program, language: Language): HandOver {
  const t = handOverText[language];
  const context = exportContext(project);
  const sheet = instructions(context, program, language);
  const { steps, unconfirmed = null, commands = [], groups = [], system, obstacle } = sheet;
  const { zonePrefix } = system ?? context;
  const checkPoints = system ? checkPointsIn(system, context) : context.checkPoints;
  const warnings = [
    ...(zonePrefix === context.zonePrefix ? [] : [t.prefixDropped(context.zonePrefix / 1e6)]),
    ...(sheet.warnings ?? []).map((warning) => (typeof warning === 'string' ? warning : warning.text)),
  ];
  const files = PROGRAM_FILES[program].map((id) => exportFile(project, id, language));

  const paragraphs = [
    [
      `Sitegrid ${VERSION}: ${programNames[language][program]}`,
      ...(context.name === '' ? [] : [`# ${context.name}`]),
      `${gridText[language].code}: ${context.code}`,
      mapSystemLine(context, zonePrefix, language),
    ],
    steps.map((step, i) => `${i + 1}. ${step}`),
    [
      ...project.warnings.map((issue) => issueSentence(issue, language)),
      ...gridWarnings(project.form, project.assessment, language),
      ...warnings,
    ].map((warning) => `${t.warning}: ${warning}`),
    unconfirmed === null ? [] : [`${t.unconfirmed}: ${unconfirmed}`],
    ...commands.map(({ title, text }) => [title, `  ${text}`]),
    ...groups.map(({ title, values }) => [
      title,
      ...values.map(({ label, plain }) => `  ${label} = ${plain}`),
    ]),
    files.filter((file) => !file.obstacle).map(({ label, name }) => `${label}: ${name}`),
    [
      `${gridText[language].checkPoints} (E N → x y)`,
      ...checkPoints.map(({ id, east, north, x, y }) => {
        const pair = (a: number, b: number): string => `${fixedNumber(a, 4)} ${fixedNumber(b, 4)}`;
        return `  ${id}  ${pair(east, north)} → ${pair(x, y)}`;
      }),
    ],
  ];
  const text = paragraphs
    .filter((lines) => lines.length > 0)
    .map(crlfLines)
    .join('\r\n');
  return {
    steps,
    warnings,
    unconfirmed,
    commands,
    groups,
    files,
    sheet: {
      label: t.sheet,
      name: `${context.fileStem}-${t.sheetName}-${program}.txt`,
      ...(obstacle ? { obstacle } : { text }),
    },
    checkPoints: {
      ...checkPointTable({ checkPoints: checkPoints.slice(1, 2), zonePrefix: 0 }, language),
      title: t.check,
      notes: [],
    },
  };
}
