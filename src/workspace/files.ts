/**
 * The open project's files, and what follows from them. All of it is derived anew after each change, from the project
 * and the scheduler's outcomes, so nothing has to be kept in step.
 */
import { shallow } from 'zustand/vanilla/shallow';
import type { Capabilities } from '../formats/format';
import type { groupParts } from '../formats/parts';
import type { DesignArea } from '../project/design-area';
import { conversionContext } from '../tasks/data/context';
import type { Layer, PlanContext } from '../tasks/plan/layer';
import { uniqueNames, type OutputFile } from '../text/files';
import { inForce } from './answers';
import { inEachDirection, marksOf, referredTo, resultName, type Suffixes } from './batch';
import { Bytes, type Checksum, type Keeping } from './bytes';
import { mayHaveLeft, originOf, withRegister, type Origin } from './origin';
import { Scheduler, type Converted, type Outcome, type Runner } from './scheduler';
import type { Input } from './steps';
import { Observable } from './observable';
import { isSame, newSource, partsOf, type Part, type Source } from './work';
import type { Workspace } from './workspace';

export interface FileView {
  readonly source: Source;
  readonly name: string;
  /** The part that has to be chosen again, and whether that is because it changed on disk. */
  readonly missing?: Part;
  readonly isSpoilt: boolean;
  readonly keeping: Keeping;
  /** Where it left from, if it is a file that Sitegrid has made. */
  readonly origin?: Origin;
  readonly capabilities?: Capabilities;
  /** That of the present project and answers. Without a value and a problem, it was cancelled. */
  readonly conversion?: Outcome<'convert'>;
  readonly result?: OutputFile;
  /** The last conversion, even if outdated, but without its bytes: it keeps the controls in place. */
  readonly known?: Pick<Converted, 'layout'> & {
    readonly report?: NonNullable<Converted['result']>['report'];
  };
  readonly drawing?: Outcome<'draw'>;
  /** What the plan shows. A file on the map stays there while it is read again. */
  readonly layer?: Layer;
  /** The area that the grid was designed for. A file inside it belongs to the site, however far out. */
  readonly designArea?: DesignArea | null;
}

export interface FilesPorts {
  readonly runner: Runner;
  readonly checksum: Checksum;
  readonly group: typeof groupParts;
  /** Milliseconds after a change of the project, such as a keystroke, before files are drawn again. */
  readonly pause?: number;
}

const LARGE_BYTES = 10e6;
/** Longer than the gap between reading a file for its site and drawing it. */
const LULL_MILLISECONDS = 1000;

type Need = 'convert' | 'draw';

/** Asks for further steps of the files that are at hand. */
export type Extension = (
  ask: Scheduler['ask'],
  inputs: ReadonlyMap<string, Input | null | undefined>,
) => void;

interface Prepared {
  readonly source: Source;
  readonly name: string;
  readonly rank: number;
  readonly input: Input | null | undefined;
  readonly origin?: Origin;
  readonly described?: Outcome<'describe'>;
}

export class Files extends Observable {
  readonly bytes: Bytes;
  readonly scheduler: Scheduler;
  views: readonly FileView[] = [];
  /** Its steps go first. */
  selected: string | undefined;
  suffixes: Suffixes = inEachDirection((direction) => direction);
  extension: Extension | undefined;
  private readonly needs: Need[] = [];
  /** Of the last evaluation. */
  private context: PlanContext | null = null;
  private resting: ReturnType<typeof setTimeout> | undefined;
  private lull: ReturnType<typeof setTimeout> | undefined;
  private seen = { visit: -1, projects: 0, handles: '' };
  private isDeriving = false;

  constructor(
    readonly workspace: Workspace,
    readonly ports: FilesPorts,
  ) {
    super();
    this.bytes = new Bytes(workspace, ports.checksum, () => this.derive());
    this.scheduler = new Scheduler(
      ports.runner,
      () => this.derive(),
      () => this.emit(),
    );
    workspace.subscribe(() => this.derive());
    this.derive();
  }

  /** Files are converted or drawn only while somebody needs that. Returns the end of this need. */
  need(need: Need): () => void {
    this.needs.push(need);
    this.derive();
    return () => {
      this.needs.splice(this.needs.indexOf(need), 1);
      this.derive();
    };
  }

  /** The views, once these files have been converted or drawn for the present input, as far as that can be. */
  async settled(need: Need, ids?: readonly string[]): Promise<readonly FileView[]> {
    const wanted = (): FileView[] => this.views.filter(({ source }) => ids?.includes(source.id) ?? true);
    const isPossible = (): boolean =>
      need === 'draw' ? this.context !== null : Boolean(this.context?.definition);
    const isDone = (view: FileView): boolean =>
      (view.missing ?? view[need === 'draw' ? 'drawing' : 'conversion']) !== undefined;
    const end = this.need(need);
    await this.until(() => !this.workspace.pending && (!isPossible() || wanted().every(isDone)));
    end();
    return wanted();
  }

  /** Adds files to the open project, and gives their sources' ids. A file that the project misses takes its old place. */
  async add(files: readonly OutputFile[], pasted = false): Promise<string[]> {
    const { workspace, bytes } = this;
    const { id } = workspace.work;
    const parts = partsOf(workspace.work);
    await this.until(
      () => workspace.work.id !== id || parts.every((part) => bytes.handleOf(part) !== undefined),
    );
    const [fresh, found] = [[] as { name: string; file: Blob }[], [] as Part[]];
    for (const { name, content } of files) {
      const same = await bytes.supply(
        content,
        name,
        parts.filter((part) => !bytes.handleOf(part)),
      );
      if (same.length === 0) fresh.push({ name, file: content });
      found.push(...same);
    }
    const groups = fresh.length > 1 ? await this.ports.group(fresh) : [[0]];
    const added = groups.flatMap((group) => {
      const [main, ...sidecars] = group
        .flatMap((i) => fresh[i] ?? [])
        .map(({ file, name }) => bytes.add(file, name));
      return main ? newSource([main, ...sidecars], pasted) : [];
    });
    if (added.length > 0) workspace.edit(({ sources }) => ({ sources: [...sources, ...added] }), id);
    this.derive();
    const supplied = workspace.work.sources.filter((source) =>
      partsOf({ sources: [source] }).some((part) => found.some((one) => one.id === part.id)),
    );
    return [...added, ...supplied].map((source) => source.id);
  }

  /** Null if a part is missing, and undefined while that is not known yet. */
  inputOf(source: Source): Input | null | undefined {
    const [main, ...sidecars] = source.parts.map((part) => this.bytes.handleOf(part));
    const shiftGrid = source.shiftGrid && this.bytes.handleOf(source.shiftGrid);
    if (main === null || sidecars.includes(null) || shiftGrid === null) return null;
    const further = sidecars.flatMap((handle) => handle ?? []);
    if (!main || further.length < sidecars.length || (source.shiftGrid && !shiftGrid)) return undefined;
    const { size, sha256 } = source.parts[0];
    if (!this.workspace.isLoaded || (sha256 === null && mayHaveLeft(this.workspace.projects, size)))
      return undefined;
    const { origin, ...answers } = withRegister(
      source.answers,
      [this.workspace.work, ...this.workspace.projects],
      source.parts[0],
    );
    const { modelHeight = 'ask' } = source.answers;
    return {
      parts: [main, ...further],
      shiftGrid,
      answers: { ...inForce(answers), modelHeight, ask: true, origin },
    };
  }

  private originOf({ parts: [{ sha256 }] }: Source): Origin | undefined {
    return sha256 === null ? undefined : originOf([this.workspace.work, ...this.workspace.projects], sha256);
  }

  derive(): void {
    if (this.isDeriving) return;
    this.isDeriving = true;
    try {
      this.followWorkspace();
      const { sources } = this.workspace.work;
      const owners = sources.map(({ id }) => id);
      let views;
      do views = this.scheduler.pass(owners, () => this.look(sources));
      while (!views);
      if (!shallow(views, this.views)) this.views = views;
    } finally {
      this.isDeriving = false;
    }
    this.emit();
  }

  /** Copying a large file would slow its first picture by half, so it is stored in the first lull. */
  private mayWait({ size, sha256 }: Part): boolean {
    const { pause } = this.ports;
    if (!pause || size < LARGE_BYTES || sha256 !== null || mayHaveLeft(this.workspace.projects, size))
      return false;
    clearTimeout(this.lull);
    this.lull = setTimeout(() => {
      if (this.scheduler.running.length === 0) this.bytes.keep(false);
    }, LULL_MILLISECONDS);
    return true;
  }

  private followWorkspace(): void {
    const { evaluation, pending, draft, visit, projects, work } = this.workspace;
    const isAnother = visit !== this.seen.visit;
    if (isAnother) this.views = [];
    this.bytes.keep(isAnother || projects.length < this.seen.projects, (part) => this.mayWait(part));
    const handles = partsOf(work).flatMap((part) => this.bytes.handleOf(part)?.id ?? []);
    if (handles.join() !== this.seen.handles) this.ports.runner.keepOnly(handles);
    this.seen = { visit, projects: projects.length, handles: handles.join() };

    if (pending && evaluation) return;
    const { scale, grid, assessment } = evaluation ?? {};
    const definition = (assessment && grid?.definition) ?? null;
    const context = scale ? conversionContext({ form: draft.form, scale, grid: { definition } }) : null;
    if (isSame(context, this.context)) return;
    clearTimeout(this.resting);
    this.resting =
      this.context && this.ports.pause ? setTimeout(() => this.wake(), this.ports.pause) : undefined;
    if (context?.site.system.id !== this.context?.site.system.id) this.views = [];
    this.context = context;
  }

  private wake(): void {
    this.resting = undefined;
    this.derive();
  }

  /** Undefined if a file has turned out to be spoilt, so that all must be looked at again. */
  private look(sources: readonly Source[]): FileView[] | undefined {
    const spoilt = new Set<Source>();
    const ask: Scheduler['ask'] = (owner, ...step) => {
      const outcome = this.scheduler.ask(owner, ...step);
      const source = sources.find(({ id }) => id === owner);
      if (source && outcome?.problem?.code === 'fileChanged') spoilt.add(source);
      return outcome;
    };
    const prepared = sources.map((source, i): Prepared => {
      const input = this.inputOf(source);
      const rank = source.id === this.selected ? 0 : (i + 1) / (sources.length + 1);
      const { unit, axes, format } = source.answers;
      const described =
        input &&
        ask(
          source.id,
          'describe',
          { parts: input.parts, answers: { unit, axes, format } },
          this.rankOf('convert', rank),
        );
      return {
        source,
        name: source.parts[0].name,
        rank,
        input,
        origin: this.originOf(source),
        described: described ?? undefined,
      };
    });
    this.extension?.(ask, new Map(prepared.map(({ source, input }) => [source.id, input])));
    const names = uniqueNames(prepared.map(({ name, described }) => described?.value?.name ?? name));
    const batch = prepared.map((file, i) => ({ ...file, plainName: names[i] ?? file.name }));
    const views = batch.map((file) =>
      this.viewOf(file, this.conversionOf(ask, file, batch), this.drawingOf(ask, file)),
    );
    for (const part of partsOf({ sources: [...spoilt] })) this.bytes.spoil(part);
    return spoilt.size > 0 ? undefined : views;
  }

  private rankOf(need: Need, rank: number): number | null {
    return this.needs.includes(need) ? rank + (need === 'draw' ? 1 : 0) : null;
  }

  private conversionOf(
    ask: Scheduler['ask'],
    file: Named,
    batch: readonly Named[],
  ): Outcome<'convert'> | undefined {
    const { input, described, source, rank } = file;
    const definition = this.context?.definition;
    if (!input || !this.context || !definition || this.workspace.pending) return undefined;
    if (!described?.value) return described && { problem: described.problem };
    const context = { ...this.context, definition };
    const others = referredTo(
      described.value.references,
      batch.filter((other) => other !== file),
    );
    if (others.some((other) => other.input === undefined)) return undefined;
    const references = others.map(({ name, plainName, input: own }) => ({
      name,
      results: inEachDirection((direction) => resultName(plainName, this.suffixes[direction])),
      converted: own ? { input: own, context } : undefined,
    }));
    return ask(source.id, 'convert', { input, context, references }, this.rankOf('convert', rank));
  }

  private drawingOf(ask: Scheduler['ask'], { source, input, rank }: Prepared): Outcome<'draw'> | undefined {
    if (!input || !this.context) return undefined;
    const due = this.resting ? null : this.rankOf('draw', rank);
    const plan = ask(source.id, 'plan', { input, context: this.context }, due);
    if (!plan?.value) return plan && { problem: plan.problem };
    return ask(
      source.id,
      'draw',
      { files: { parts: input.parts, shiftGrid: input.shiftGrid }, plan: plan.value },
      due,
    );
  }

  private viewOf(
    file: Named,
    conversion: Outcome<'convert'> | undefined,
    drawing: Outcome<'draw'> | undefined,
  ): FileView {
    const { source, name, origin, described, plainName } = file;
    const old = this.views.find((view) => view.source.id === source.id);
    const parts = partsOf({ sources: [source] });
    const missing = parts.find((part) => this.bytes.handleOf(part) === null);
    const capabilities = described?.value?.capabilities ?? old?.capabilities;
    const { layout, result } = conversion?.value ?? {};
    const stays =
      !drawing && !missing && old?.layer?.isLocal === false && isSame(old.source.answers, source.answers);
    const view: FileView = {
      designArea: this.context?.designArea,
      source,
      name,
      missing,
      isSpoilt: missing !== undefined && this.bytes.spoilt.has(missing.id),
      keeping:
        parts.map((part) => this.bytes.keepingOf(part)).find((keeping) => keeping !== 'kept') ?? 'kept',
      origin: same(old?.origin, origin),
      capabilities,
      conversion: same(old?.conversion, conversion),
      result: same(
        old?.result,
        result && {
          name: resultName(plainName, this.suffixes[result.report.direction], marksOf(result.report)),
          content: result.content,
        },
      ),
      known: conversion?.value ? same(old?.known, { layout, report: result?.report }) : old?.known,
      drawing: same(old?.drawing, drawing),
      layer: stays ? old.layer : drawing?.value,
    };
    return same(old, view);
  }
}

type Named = Prepared & { readonly plainName: string };

/** The old one where nothing has changed, so that the page need not draw anew. */
const same = <T>(old: T | undefined, now: T): T => (old !== undefined && shallow(old, now) ? old : now);
