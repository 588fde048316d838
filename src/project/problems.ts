/** Why a project cannot be opened or used. */
import type { FieldIssue } from './issues';

export interface ProjectRefusals {
  incomplete: { issues: readonly FieldIssue[] };
  notAProject: object;
  brokenJson: { line: number | null };
  brokenProject: { path: string };
  newerProject: { version: number };
  contradictoryProject: { key: string };
  brokenLink: object;
  badStamp: { cause: 'damaged' | 'newer' };
  noStamp: object;
  brokenPdf: object;
  brokenArchive: object;
  pdfWithoutProject: object;
}

declare module '../text/refusal' {
  interface RefusalFacts extends ProjectRefusals {}
}
