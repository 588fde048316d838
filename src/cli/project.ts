/** `project`: the files and the register of a saved project, and its results as the page gives them. */
import { basename, join } from 'node:path';
import { dataText } from '../messages/data/tab';
import { gridWarnings } from '../messages/grid/steps';
import type { Language } from '../messages/language';
import { projectsText, sizeText, titleOf } from '../messages/projects';
import { registerTables } from '../messages/register';
import { textColumn } from '../messages/table';
import { evaluate } from '../project/evaluate';
import type { Opened } from '../workspace/archive';
import type { FileView } from '../workspace/files';
import { shownCode } from '../workspace/register';
import { partsOf, type Part } from '../workspace/work';
import { geoid } from './assets';
import { printError } from './errors';
import { FileError, UsageError } from './files';
import { passStrict } from './invocation';
import { writeOutput } from './output';
import { openProject } from './project-file';
import { printReport } from './report';
import { readSite } from './site';
import { checkTargets, type Target } from './targets';
import { printJson, printSections, tableLines, warn } from './text';
import { filesOf } from './workspace';

export interface ProjectOptions {
  readonly lang: Language;
  readonly output?: string;
  readonly json?: boolean;
}

async function writeResult(
  { name, missing, conversion, result }: FileView,
  target: Target | undefined,
  input: string,
  language: Language,
): Promise<void> {
  if (missing)
    throw new UsageError(
      `${missing.name}: it is not in ${input}, or was altered. "Save with files" on the page packs it.`,
    );
  const problem = conversion?.problem ?? conversion?.value?.problem;
  const report = conversion?.value?.result?.report;
  if (!report || !result || !target)
    throw new FileError(name, problem ?? { code: 'failed', detail: 'No result' });
  await printReport(name, report, language);
  await writeOutput(target, result.content);
}

async function convertAll(path: string, opened: Opened, folder: string, lang: Language): Promise<void> {
  const project = await readSite({ lang, project: path });
  gridWarnings(project.form, project.assessment, lang).forEach(warn);
  passStrict();
  const views = await (await filesOf(opened, project.draft, lang)).settled('convert');
  if (views.length === 0) throw new UsageError(`${path}: the project has no files.`);
  const converted = views.filter(({ result }) => result);
  // The names come from the project file, and must not lead out of the folder.
  const names = converted.map(({ result }) => basename(result?.name.replaceAll('\\', '/') ?? ''));
  const targets = await checkTargets(
    names.map((name) => ({ option: '-o', path: join(folder, name) })),
    folder,
  );
  // One bad file does not stop a batch.
  for (const view of views)
    await writeResult(view, targets[converted.indexOf(view)], path, lang).catch((error: unknown) =>
      printError(error, lang),
    );
}

export async function projectCommand(path: string, { lang, output, json }: ProjectOptions): Promise<void> {
  const opened = await openProject(path, true);
  if (output !== undefined) return convertAll(path, opened, output, lang);
  const { work, bytes } = opened;
  const code = shownCode({ evaluation: await evaluate(work.draft, geoid) });
  const isPacked = ({ sha256 }: Part): boolean => bytes.has(sha256 ?? '');
  if (json)
    return printJson({
      name: work.draft.form.project,
      gridCode: code,
      files: partsOf(work).map((part) => ({
        name: part.name,
        size: part.size,
        sha256: part.sha256,
        packed: isPacked(part),
      })),
      register: work.register.map(({ date, kind, name, sha256, grid }) => ({
        date,
        kind,
        name,
        sha256,
        gridCode: grid.code,
      })),
    });
  const t = projectsText[lang];
  const files = {
    title: dataText[lang].files,
    columns: [t.columns.name, '', t.columns.checksum, ''].map(textColumn),
    rows: partsOf(work).map((part) => [
      part.name,
      sizeText(part.size, lang),
      part.sha256 ?? '–',
      isPacked(part) ? '' : t.notPacked,
    ]),
  };
  printSections([
    [titleOf(work, lang), ...(code ? [t.grid(code)] : [])].join(', '),
    ...(files.rows.length > 0 ? [tableLines(files)] : []),
    ...registerTables(work.register, code, lang).map(({ table }) => tableLines(table)),
  ]);
}
