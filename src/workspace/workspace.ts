/** The projects, and the one that is open with its evaluation. Every change of a project goes through here. */
import type { Draft, Evaluation } from '../project/evaluate';
import { isSameForm, retypeForm, withoutLists, type Form } from '../project/form';
import type { DecimalMark } from '../text/numbers';
import { Observable } from './observable';
import { Shelf, type Foreign, type ShelfPorts } from './shelf';
import { isSame, newWork, now, type Work } from './work';

export interface WorkspacePorts extends ShelfPorts {
  readonly evaluate: (draft: Draft) => Promise<Evaluation>;
  /** Hears what another window has done to the open project. */
  readonly disturbed?: (foreign: Foreign) => void;
}

export class Workspace extends Observable {
  readonly shelf: Shelf;
  work = newWork();
  /** Null while there is none for this project, or if the calculation has failed. */
  evaluation: Evaluation | null = null;
  /** True while `evaluation` is that of an earlier form. */
  pending = false;
  /** Whether the stored projects have been read. */
  isLoaded = false;
  /** Counts the times that another project was opened. */
  visit = 0;
  /** The one that this window types with. */
  mark: DecimalMark = '.';
  private request = 0;

  constructor(readonly ports: WorkspacePorts) {
    super();
    this.shelf = new Shelf(ports, (foreign) => {
      if (foreign?.before.id === this.work.id) this.follow(foreign);
      this.emit();
    });
  }

  /** The open project's, with this window's decimal mark. */
  get draft(): Draft {
    const { form, mark, stored } = this.work.draft;
    return { form: retypeForm(form, mark, this.mark), mark: this.mark, stored };
  }

  get projects(): Work[] {
    return Array.from(this.shelf.kept.values(), ({ work }) => work);
  }

  async load(): Promise<void> {
    await this.shelf.refresh();
    this.isLoaded = true;
    this.emit();
  }

  /** Opens a project, which joins the others if it is new. Without one it opens an empty project. */
  open(work?: Work): void {
    if (work && !this.shelf.kept.has(work.id)) this.shelf.set(work);
    this.work = this.shelf.kept.get(work?.id ?? '')?.work ?? newWork();
    this.evaluation = null;
    this.visit++;
    this.calculate();
  }

  /** Changes the open project, or another that is kept. */
  update(change: (work: Work) => Partial<Work>, id = this.work.id): void {
    const before = id === this.work.id ? this.work : this.shelf.kept.get(id)?.work;
    if (!before) return;
    const work = { ...before, ...change(before) };
    this.shelf.set(work);
    if (before === this.work) this.work = work;
    if (work === this.work && work.draft !== before.draft) return this.calculate();
    this.emit();
    void this.shelf.flush();
  }

  /** A change by the user, which dates the project. */
  edit(change: (work: Work) => Partial<Work>, id?: string): void {
    this.update((work) => ({ changed: now(), unsaved: true, ...change(work) }), id);
  }

  setFields(fields: Partial<Form>): void {
    const { draft } = this;
    const form = { ...draft.form, ...fields };
    if (!isSameForm(form, draft.form)) this.edit(() => ({ draft: { ...draft, form } }));
  }

  setMark(mark: DecimalMark): void {
    this.mark = mark;
    this.calculate();
  }

  async remove(id: string): Promise<void> {
    if (id === this.work.id) this.open();
    await this.shelf.remove(id);
  }

  /** `isOwn` is false for a form that another window is typing, which also draws the conclusions. */
  calculate(isOwn = true): void {
    const request = ++this.request;
    this.pending = true;
    this.emit();
    // Several fields may change in one go; only the last request is sent.
    queueMicrotask(() => void this.evaluate(request, isOwn));
  }

  private async evaluate(request: number, isOwn: boolean): Promise<void> {
    if (request !== this.request) return;
    const { draft } = this;
    const evaluation = await this.ports
      .evaluate({ ...draft, form: withoutLists(draft.form) })
      .catch(() => null);
    if (request === this.request && isOwn && evaluation) this.setFields(evaluation.patch);
    if (request !== this.request) return;
    this.evaluation = evaluation;
    this.pending = false;
    const lastScale = evaluation?.scale && {
      basis: evaluation.scale.basis,
      scale: evaluation.scale.projectScale,
    };
    if (isOwn && lastScale && !isSame(lastScale, this.work.lastScale ?? draft.stored))
      return this.update(() => ({ lastScale }));
    this.emit();
    void this.shelf.flush();
  }

  private follow(foreign: Foreign): void {
    const work = foreign.copy ?? foreign.after;
    const before = this.draft;
    if (!work) this.open();
    else {
      this.work = work;
      if (!isSame(before, this.draft)) this.calculate(false);
    }
    this.ports.disturbed?.(foreign);
  }
}
