/** What the registers know of a file that comes back. */
import { marksIn } from '../tasks/data/file-name';
import type { DataOptions } from '../tasks/data/options';
import type { DataReport } from '../tasks/data/report';
import { draftOfGrid } from './register';
import type { Answers, Fingerprint, Issued, Provenance, Source, Work } from './work';

export interface Origin {
  readonly project: Work;
  readonly issued: Issued;
}

const filesOf = (issued: Issued): readonly Fingerprint[] => [issued, ...(issued.contents ?? [])];

/** The last time that a file with these bytes left, from the first of the projects that knows it. */
export function originOf(projects: readonly Work[], sha256: string): Origin | undefined {
  for (const project of projects) {
    const issued = project.register.findLast((one) => filesOf(one).some((file) => file.sha256 === sha256));
    if (issued) return { project, issued };
  }
  return undefined;
}

/** What a result's entry must hold, so that it is read without a question when it comes back. */
export function wayBack(
  { direction, units, written, systems }: DataReport,
  { oldAxes }: Answers,
): Pick<Issued, 'localUnit' | 'readAs'> {
  const isLocal = direction === 'to-local';
  const readAs = written && {
    ...written.read,
    ...(!written.tellsOrder && { axes: written.order }),
    ...(!written.tellsUnit && !isLocal && { unit: units.to }),
    ...(systems.to !== undefined && { from: systems.to }),
    ...(oldAxes !== undefined && { oldAxes }),
  };
  return {
    localUnit: isLocal ? units.to : undefined,
    readAs: readAs && Object.keys(readAs).length > 0 ? readAs : undefined,
  };
}

type Known = Pick<Fingerprint, 'name' | 'sha256'>;

const bears = (entry: Pick<Issued, 'localUnit' | 'readAs'> | undefined): boolean =>
  (entry?.localUnit ?? entry?.readAs) !== undefined;

/** By these very bytes, or else by the code of a grid in the name. */
function provenanceOf(projects: readonly Work[], { name, sha256 }: Known): Provenance | undefined {
  const sources = projects.flatMap((project) => project.sources);
  const exact =
    sha256 === null
      ? undefined
      : (originOf(projects, sha256)?.issued ??
        sources.find(({ parts, provenance }) => parts[0].sha256 === sha256 && bears(provenance))?.provenance);
  if (exact && bears(exact)) return { grid: exact.grid, localUnit: exact.localUnit, readAs: exact.readAs };
  const grids = [
    ...projects.flatMap(({ inUse, register }) => [inUse ?? [], register.map(({ grid }) => grid)].flat()),
    ...sources.flatMap(({ provenance }) => provenance?.grid ?? []),
  ];
  const { code } = marksIn(
    name,
    grids.map((grid) => grid.code),
  );
  const grid = grids.find((other) => other.code === code);
  return grid && { grid };
}

/** The user's answers for a file, filled in by what is known of it. */
export function withRegister(
  answers: Answers,
  projects: readonly Work[],
  file: Known,
): Answers & Pick<DataOptions, 'origin'> {
  const provenance = provenanceOf(projects, file);
  if (!provenance) return answers;
  const { grid, localUnit: unit, readAs } = provenance;
  const given = Object.entries<unknown>(answers).filter(([, value]) => value !== undefined);
  const origin = { draft: draftOfGrid(grid), code: grid.code, unit, by: unit ? 'register' : 'name' } as const;
  return { ...readAs, ...Object.fromEntries(given), origin };
}

/** For files that part from the registers that know them: when they are saved or copied, or another project goes. */
export function withProvenance(sources: readonly Source[], projects: readonly Work[]): Source[] {
  return sources.map((source) => {
    const provenance = provenanceOf(projects, source.parts[0]);
    return provenance ? { ...source, provenance } : source;
  });
}

/** Whether it is worth waiting for the checksum of a file of this size. */
export const mayHaveLeft = (projects: readonly Work[], size: number): boolean =>
  projects.some(
    ({ register, sources }) =>
      register.some((issued) => issued.size === size && bears(issued)) ||
      sources.some(({ parts, provenance }) => parts[0].size === size && bears(provenance)),
  );

/** Whether the project that a file left from has gone on to another grid. */
export const isSuperseded = ({ project: { inUse }, issued }: Origin): boolean =>
  inUse !== null && inUse.code !== issued.grid.code && !issued.isForeign;
