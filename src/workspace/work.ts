/** A project with all that it owns. It is plain data, and is never changed in place. */
import type { Unit } from '../formats/units';
import type { Draft } from '../project/evaluate';
import { EMPTY_FORM, isBlank, type Form } from '../project/form';
import type { StoredScale } from '../project/read/scale';
import type { DataOptions } from '../tasks/data/options';

/** A larger file is not stored. It is asked for again, and known by its checksum. */
export const MAX_KEPT_MEGABYTES = 200;

export interface Work {
  readonly id: string;
  /** In ISO 8601, as are all dates here. */
  readonly changed: string;
  readonly draft: Draft;
  /** The scale that the form last came to. It is stored, so that the project opens with the same one. */
  readonly lastScale: StoredScale | null;
  /** The grid that was opened, or that has left last. */
  readonly inUse: GridRecord | null;
  readonly sources: readonly Source[];
  readonly register: readonly Issued[];
  /** Whether it has changed since it was last opened from a file or saved as one. */
  readonly unsaved: boolean;
}

export interface Fingerprint {
  readonly name: string;
  readonly size: number;
  /** Null until it has been taken. */
  readonly sha256: string | null;
}

/** One file of a source. Its bytes lie in the storage, under its checksum. */
export interface Part extends Fingerprint {
  readonly id: string;
}

/** What the user has set for a file: how it is read, and how it is written. */
export type Answers = Omit<
  DataOptions,
  'shiftGrid' | 'sidecars' | 'batch' | 'ask' | 'name' | 'origin' | 'isComposed'
>;

export interface Source {
  readonly id: string;
  /** The file itself, and then its sidecars. */
  readonly parts: readonly [Part, ...Part[]];
  readonly answers: Answers;
  /** An NTv2 file for its datum shift. */
  readonly shiftGrid?: Part;
  /** The answers that were not given for this file, but applied to all. */
  readonly shared: readonly string[];
  /** Whether the plan shows it. */
  readonly visible: boolean;
  readonly pasted: boolean;
  /** What a register knew of it, kept for where that register is not at hand. */
  readonly provenance?: Provenance;
}

/** With the grid alone, the file was known by the code in its name. */
export type Provenance = Pick<Issued, 'grid' | 'localUnit' | 'readAs'>;

/** A grid in full: the input that gives it, as far as that differs from an empty form. */
export interface GridRecord extends Omit<Draft, 'form'> {
  readonly code: string;
  readonly form: Partial<Form>;
}

/** `grid` stands for a grid that was in use and has been superseded, though nothing else in the register names it. */
export const ISSUED_KINDS = [
  'report',
  'record',
  'export',
  'link',
  'copy',
  'print',
  'result',
  'grid',
] as const;

/** Something that has left Sitegrid. */
export interface Issued extends Fingerprint {
  readonly id: string;
  readonly kind: (typeof ISSUED_KINDS)[number];
  readonly date: string;
  readonly grid: GridRecord;
  /** The unit of a result that has local coordinates. */
  readonly localUnit?: Unit;
  /** The answers that a list needs when it comes back. */
  readonly readAs?: Answers;
  /** Whether the grid is that of the file's stamp, and not this project's. */
  readonly isForeign?: boolean;
  /** The files in an archive. */
  readonly contents?: readonly Fingerprint[];
}

/** `randomUUID` is missing on a page that is served over plain HTTP. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join('');

export const now = (): string => new Date().toISOString();

export function newWork(given: Partial<Work> = {}): Work {
  return {
    draft: { form: EMPTY_FORM, mark: '.', stored: null },
    lastScale: null,
    inUse: null,
    sources: [],
    register: [],
    unsaved: false,
    changed: now(),
    id: newId(),
    ...given,
  };
}

export const newSource = (parts: Source['parts'], pasted: boolean): Source => ({
  id: newId(),
  parts,
  answers: {},
  shared: [],
  visible: true,
  pasted,
});

export const isEmptyWork = ({ draft, sources, register }: Work): boolean =>
  isBlank(draft.form) && sources.length + register.length === 0;

export const partsOf = ({ sources }: Pick<Work, 'sources'>): Part[] =>
  sources.flatMap(({ parts, shiftGrid }) => (shiftGrid ? [...parts, shiftGrid] : parts));

export const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
