/**
 * Files give an empty project its site. One that names its grid outranks all that merely lie somewhere, in whatever
 * order they come: a site that was only taken from a file gives way to it, until the user has touched it.
 */
import type { RivalReading } from '../formats/points/list';
import { centroidFields, heightField } from '../project/centroid';
import { definingInput } from '../project/defining-input';
import { SYSTEM_FIELDS } from '../project/fields/scale';
import { EMPTY_FORM, retypeForm, type Field, type Form } from '../project/form';
import type { SiteCandidate } from '../tasks/site/candidate';
import type { Place } from '../tasks/site/places';
import type { Problem } from '../text/refusal';
import { answer } from './answers';
import type { Extension, Files } from './files';
import { Observable } from './observable';
import { putToUse } from './register';
import type { Outcome } from './scheduler';
import type { Candidate } from './steps';
import type { History, Step } from './undo';
import { isSame, type Source } from './work';

/** What the files have left open about the site. */
export type Question = { readonly source: Source } & (
  | { readonly asks: 'place'; readonly candidate: Candidate }
  | { readonly asks: 'reading'; readonly readings: readonly RivalReading[] }
  /** No file has map coordinates, or none could be read. */
  | { readonly asks: 'project'; readonly problem?: Problem }
);

export type Started = { readonly source: Source; readonly step: Step } & (
  | { readonly place: Place; readonly candidate: Candidate; readonly height: number | null }
  | { readonly place?: undefined }
);

export const hasNoSite = ({ east, north, latitude, longitude }: Form): boolean =>
  (east + north + latitude + longitude).trim() === '';

/** A list in degrees comes from a satellite receiver as a rule, so its heights may be above the ellipsoid. */
export const needsHeight = ({ height, places }: SiteCandidate, form: Pick<Form, 'height'>): boolean =>
  (height === null || places.some(({ degrees }) => degrees)) && form.height.trim() === '';

const worth = ({ places, isSure, height }: Candidate): number =>
  places.length === 0 ? 0 : 1 + 2 * Number(isSure) + Number(height !== null);

type Found = Outcome<'candidate'> & { readonly source: Source };

function questionOf(found: readonly Found[]): Question | null {
  const [best] = found
    .flatMap(({ source, value }) => (value && worth(value) > 0 ? { source, candidate: value } : []))
    .sort((a, b) => worth(b.candidate) - worth(a.candidate));
  if (best) return { ...best, asks: 'place' };
  for (const { source, problem } of found)
    if (problem?.code === 'readingUnclear') return { source, asks: 'reading', readings: problem.readings };
  const first = found.find(({ value }) => value) ?? found[0];
  return first ? { source: first.source, asks: 'project', problem: first.problem } : null;
}

export class Start extends Observable {
  question: Question | null = null;
  /** Whether files are being read for their site. */
  isReading = false;
  /** The project for which they are, until it has a site or the user declines. */
  private visit: number | undefined;
  /** The site that was taken from a file, as it was then, and the files that there were. */
  private provisional:
    { readonly visit: number; readonly input: Partial<Form>; readonly known: Set<string> } | undefined;
  private found: readonly Found[] | undefined;

  constructor(
    private readonly files: Files,
    private readonly history: History,
    private readonly started: (started: Started) => void,
  ) {
    super();
    files.extension = this.ask;
    files.subscribe(() => this.decide());
  }

  begin(): void {
    this.visit = this.files.workspace.visit;
    this.files.derive();
  }

  stop(): void {
    this.visit = undefined;
    this.files.derive();
  }

  private definingInput(): Partial<Form> {
    const { form, mark } = this.files.workspace.draft;
    return definingInput(retypeForm(form, mark, '.'));
  }

  private readonly ask: Extension = (ask, inputs) => {
    const { visit, draft, work } = this.files.workspace;
    if (this.visit !== visit || !hasNoSite(draft.form) || work.sources.length === 0) this.visit = undefined;
    const { provisional } = this;
    if (
      provisional &&
      (provisional.visit !== visit || work.inUse || !isSame(provisional.input, this.definingInput()))
    )
      this.provisional = undefined;
    const sources = work.sources.filter(
      ({ id }) =>
        inputs.get(id) !== null && (this.visit !== undefined || this.provisional?.known.has(id) === false),
    );
    const system = {
      fields: Object.fromEntries(SYSTEM_FIELDS.map((field) => [field, draft.form[field]])),
      mark: draft.mark,
    };
    const found = sources.flatMap((source) => {
      const input = inputs.get(source.id);
      const outcome = input && ask(source.id, 'candidate', { input, system }, -1);
      return outcome ? { ...outcome, source } : [];
    });
    this.found = found.length === sources.length ? found : undefined;
  };

  private decide(): void {
    const { found } = this;
    const { draft } = this.files.workspace;
    const stated = found?.find(({ value }) => value?.stated);
    if (stated?.value?.stated) return this.adopt(stated.source, stated.value.stated);
    const question = found && this.visit !== undefined ? questionOf(found) : null;
    if (
      question?.asks === 'place' &&
      question.candidate.isSure &&
      !needsHeight(question.candidate, draft.form)
    ) {
      const [place] = question.candidate.places;
      if (place) return this.settle(question, place);
    }
    const isReading = !found && this.visit !== undefined;
    if (isReading === this.isReading && isSame(question, this.question)) return;
    Object.assign(this, { question, isReading });
    this.emit();
  }

  /** What the user has typed besides the grid stays. */
  private adopt(source: Source, { draft, grid }: NonNullable<Candidate['stated']>): void {
    const { workspace } = this.files;
    const { form, mark } = workspace.draft;
    const theirs = retypeForm(draft.form, draft.mark, mark);
    const typed = Object.entries(form).filter(([field, text]) => text !== EMPTY_FORM[field as Field]);
    this.visit = this.provisional = this.found = undefined;
    const step = this.history.record(() => {
      workspace.edit(() => ({
        draft: {
          form: { ...theirs, ...Object.fromEntries(typed), ...definingInput(theirs) },
          mark,
          stored: draft.stored,
        },
      }));
      putToUse(workspace, grid);
    });
    this.started({ source, step });
  }

  /** A height that was typed stays. `from` is the geographic system of a list in degrees. */
  settle(
    { source, candidate }: { readonly source: Source; readonly candidate: Candidate },
    place: Place,
    { height: typed, from }: { readonly height?: string; readonly from?: string } = {},
  ): void {
    const { workspace } = this.files;
    const height = typed === undefined && workspace.draft.form.height.trim() === '' ? candidate.height : null;
    this.visit = this.found = undefined;
    const step = this.history.record(() => {
      workspace.setFields({
        system: place.system.id,
        ...centroidFields({ east: place.east + place.prefix, north: place.north }, place.prefix),
        ...(typed === undefined ? heightField(height) : { height: typed }),
      });
      if (candidate.unit) answer(workspace, source.id, { unit: candidate.unit });
      if (place.degrees) answer(workspace, source.id, { from, axes: place.degrees.axes });
    });
    const known = new Set(workspace.work.sources.map(({ id }) => id));
    this.provisional = { visit: workspace.visit, input: this.definingInput(), known };
    this.started({ source, step, place, candidate, height });
  }
}
