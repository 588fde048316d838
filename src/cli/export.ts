import { EXPORT_IDS } from '../tasks/grid/files';
import { PROGRAMS } from '../tasks/grid/programs';
import type { Project } from '../project/evaluate';
import { gridWarnings } from '../messages/grid/steps';
import { obstacleText } from '../messages/grid/hand-over/labels';
import { exportFile, fileWarnings, handOver } from '../report/hand-over';
import type { ReportAssets } from '../report/report';
import type { Opened } from '../workspace/archive';
import { reportAssets } from './assets';
import { UsageError } from './files';
import { writeOutput } from './output';
import { openProject } from './project-file';
import { readSite, type SiteOptions } from './site';
import { checkTargets } from './targets';
import { warn } from './text';

export interface ExportOptions extends SiteOptions {
  readonly format: string;
  readonly output?: string;
  readonly plan?: readonly string[];
}

async function contentOf(
  project: Project,
  { lang: language, plan, ...options }: ExportOptions,
  archive: Opened | undefined,
): Promise<Blob> {
  const format = options.format.toLowerCase();
  const assets = async (): Promise<ReportAssets> => ({
    ...(await reportAssets()),
    layers:
      (plan ?? archive)
        ? await (await import('./plan')).readPlan(plan ?? [], archive, project, language)
        : [],
  });
  if (format === 'pdf')
    return (await (await import('../report/report')).createReport(project, language, await assets())).content;
  if (format === 'zip')
    return (await (await import('../report/package')).createPackage(project, language, await assets()))
      .content;
  if (plan) throw new UsageError('--plan: only --format pdf and zip have a plan.');

  const id = EXPORT_IDS.find((known) => known === format);
  const program = PROGRAMS.find((known) => known === format);
  const file = id ? exportFile(project, id, language) : program && handOver(project, program, language).sheet;
  if (!file) {
    const known = [...EXPORT_IDS, ...PROGRAMS, 'pdf', 'zip'].join(', ');
    throw new UsageError(`--format: "${format}" is none of ${known}.`);
  }
  if (file.obstacle) throw new UsageError(`--format ${format}: ${obstacleText[language][file.obstacle]}`);
  if (id) for (const warning of fileWarnings(project, id, language)) warn(warning);
  return new Blob([file.text]);
}

export async function exportCommand(options: ExportOptions): Promise<void> {
  const hasPlan = /^(pdf|zip)$/i.test(options.format);
  const opened = options.project === undefined ? undefined : await openProject(options.project, hasPlan);
  const project = await readSite(options);
  gridWarnings(project.form, project.assessment, options.lang).forEach(warn);
  const content = await contentOf(project, options, opened?.isArchive ? opened : undefined);
  const [target] = await checkTargets([{ option: '-o', path: options.output }]);
  await writeOutput(target, content);
}
