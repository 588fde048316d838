/** The one stored form of a project: in a file, a link, a report and the browser's storage. */
import type { GridDefinition } from '../../core/planning/grid-definition';
import { VERSION } from '../../core/version';
import type { OutputFile } from '../../text/files';
import type { DecimalMark } from '../../text/numbers';
import type { Draft, Evaluation } from '../evaluate';
import type { Form } from '../form';
import type { ScaleBasis } from '../read/scale';
import { fileStem } from '../title';

export const FORMAT = 'sitegrid-project';
/**
 * Version 2 added keys to the form, and version 3 a project's files and its register. Each of these may be absent, so
 * an older version is read as it stands.
 */
export const FORMAT_VERSION = 3;
/** That of a document with the form alone, such as a link or a report. */
export const FORM_VERSION = 2;
export const MAX_PROJECT_MEGABYTES = 5;
export const PROJECT_EXTENSION = '.sitegrid.json';
/** Begins the fragment of a link. */
export const LINK_MARK = '#project=';

export interface ProjectDocument {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** The version of Sitegrid that wrote it. */
  readonly writtenBy: string;
  readonly decimalMark: DecimalMark;
  readonly form: Form;
  /** What the form came to. Null while it is incomplete. */
  readonly parameters: {
    readonly site: ScaleBasis;
    readonly projectScale: number;
    readonly grid: GridDefinition | null;
  } | null;
}

/** Without results for the form, the scale that was stored before is handed on. */
export function toDocument(
  { form, mark, stored }: Draft,
  results: Pick<Evaluation, 'scale' | 'grid'> | null,
): ProjectDocument {
  const parameters = results?.scale
    ? {
        site: results.scale.basis,
        projectScale: results.scale.projectScale,
        grid: results.grid?.definition ?? null,
      }
    : stored && { site: stored.basis, projectScale: stored.scale, grid: null };
  return { format: FORMAT, version: FORM_VERSION, writtenBy: VERSION, decimalMark: mark, form, parameters };
}

export function toDraft({ form, decimalMark, parameters }: ProjectDocument): Draft {
  return {
    form,
    mark: decimalMark,
    stored: parameters && { basis: parameters.site, scale: parameters.projectScale },
  };
}

export function projectJson(document: ProjectDocument): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

export function projectFile(document: ProjectDocument): OutputFile {
  const content = new Blob([projectJson(document)], { type: 'application/json' });
  return { name: fileStem(document.form) + PROJECT_EXTENSION, content };
}
