/**
 * Runs the steps of all files, one at a time. Each file has one slot for each step, which holds the last outcome with
 * the argument that gave it. An outcome counts only while the same argument is asked for, so none can be outdated.
 */
import type { ListLayout } from '../formats/points/list';
import type { DataReport } from '../tasks/data/data-file';
import type { Progress } from '../text/bytes/stream';
import { problemOf, type Problem } from '../text/refusal';
import type { Steps } from './steps';

export type StepName = 'describe' | 'stated' | 'candidate' | 'centroid' | 'plan' | 'draw' | 'convert';
export type ArgumentOf<Name extends StepName> = Parameters<Steps[Name]>[0];

/** A list that is refused still tells how it was understood, so that this can be corrected. */
export interface Converted {
  readonly layout?: ListLayout;
  readonly problem?: Problem;
  readonly result?: { readonly report: DataReport; readonly content: Blob };
}

export type ValueOf<Name extends StepName> = Name extends 'convert'
  ? Converted
  : Awaited<ReturnType<Steps[Name]>>;

/** With neither, it was cancelled. */
export interface Outcome<Name extends StepName> {
  readonly value?: ValueOf<Name>;
  readonly problem?: Problem;
}

/** Where the steps run: in a worker, or at once. */
export interface Runner {
  /** After the signal it settles soon, with anything. */
  run<Name extends StepName>(
    name: Name,
    argument: ArgumentOf<Name>,
    job: { readonly signal: AbortSignal; readonly progress: Progress },
  ): Promise<ValueOf<Name>>;
  /** Frees the room of a result. Never rejects. */
  discard(content: Blob): Promise<void>;
  /** Frees what is known of all files but those with these handles. */
  keepOnly(ids: readonly string[]): void;
}

interface Job {
  readonly name: StepName;
  readonly argument: ArgumentOf<StepName>;
  readonly key: string;
  readonly owner: string;
  /** The lowest goes first. With null it is not needed now. */
  readonly rank: number | null;
}

interface Slot {
  /** What the last pass that reached this slot asked for. */
  asked: Job;
  done?: { readonly key: string; readonly outcome: Outcome<StepName> };
}

export interface Running {
  readonly owner: string;
  readonly name: StepName;
  readonly share: number;
}

export class Scheduler {
  private readonly slots = new Map<string, Slot>();
  private readonly active = new Map<Slot, { job: Job; stop: AbortController; share: number }>();
  private discarding = Promise.resolve();

  constructor(
    private readonly runner: Runner,
    private readonly changed: () => void,
    private readonly progressed: () => void,
  ) {}

  get running(): Running[] {
    return Array.from(this.active.values(), ({ job: { owner, name }, share }) => ({ owner, name, share }));
  }

  /** Undefined while it is yet to be run. For use within `pass`. */
  ask<Name extends StepName>(
    owner: string,
    name: Name,
    argument: ArgumentOf<Name>,
    rank: number | null,
  ): Outcome<Name> | undefined {
    const asked = { name, argument, key: JSON.stringify(argument), owner, rank };
    const slot = Object.assign(this.slots.get(`${name} ${owner}`) ?? {}, { asked }) as Slot;
    this.slots.set(`${name} ${owner}`, slot);
    return slot.done?.key === asked.key ? slot.done.outcome : undefined;
  }

  /** `look` asks for all that the owners need. Then what is outdated stops, and what is due starts. */
  pass<T>(owners: readonly string[], look: () => T): T {
    for (const [name, slot] of this.slots) {
      slot.asked = { ...slot.asked, rank: null };
      if (owners.includes(slot.asked.owner)) continue;
      this.active.get(slot)?.stop.abort();
      this.drop(slot);
      this.slots.delete(name);
    }
    const seen = look();
    for (const [slot, { job, stop }] of this.active) if (slot.asked.key !== job.key) stop.abort();
    this.startNext();
    return seen;
  }

  /** Ends these steps, where they are due, with no outcome. */
  cancel(names: readonly StepName[]): void {
    for (const slot of this.due().filter(({ asked }) => names.includes(asked.name))) {
      this.active.get(slot)?.stop.abort();
      this.drop(slot);
      slot.done = { key: slot.asked.key, outcome: {} };
    }
    this.changed();
  }

  /** Runs again what was cancelled, or has failed through no fault of its file. */
  retry(): void {
    for (const slot of this.slots.values()) {
      const { value, problem } = slot.done?.outcome ?? {};
      if (value === undefined && (!problem || problem.code === 'failed')) slot.done = undefined;
    }
    this.changed();
  }

  private due(): Slot[] {
    return [...this.slots.values()]
      .filter(({ asked, done }) => asked.rank !== null && done?.key !== asked.key)
      .sort((a, b) => (a.asked.rank ?? 0) - (b.asked.rank ?? 0));
  }

  private discard({ value }: Outcome<StepName>): void {
    const content = value && 'result' in value ? value.result?.content : undefined;
    if (content) this.discarding = this.discarding.then(() => this.runner.discard(content));
  }

  private drop(slot: Slot): void {
    if (slot.done) this.discard(slot.done.outcome);
    slot.done = undefined;
  }

  /** A job that nobody waits for any more goes on, but holds up no other step. */
  private startNext(): void {
    const [next] = this.due();
    const holdsUp = [...this.active].some(
      ([slot, { job, stop }]) =>
        slot.asked.rank !== null || stop.signal.aborted || job.name === next?.asked.name,
    );
    if (next && !holdsUp) void this.run(next);
  }

  private async run(slot: Slot): Promise<void> {
    const running = { job: slot.asked, stop: new AbortController(), share: 0 };
    const { name, argument, key } = running.job;
    const { signal } = running.stop;
    this.active.set(slot, running);
    const progress = (share: number): void => {
      running.share = share;
      this.progressed();
    };
    if (name === 'convert') {
      // A new result may need the room of the outdated ones.
      for (const other of this.slots.values())
        if (other.asked.name === name && other.done?.key !== other.asked.key) this.drop(other);
      await this.discarding;
    }
    const outcome: Outcome<StepName> | undefined = await this.runner
      .run(name, argument, { signal, progress })
      .then(
        (value) => ({ value }),
        // A job that went down with another is run again.
        (error: unknown) =>
          error instanceof Error && error.name === 'AbortError' ? undefined : { problem: problemOf(error) },
      );
    this.active.delete(slot);
    if (outcome && signal.aborted) this.discard(outcome);
    else if (outcome) slot.done = { key, outcome };
    this.changed();
  }
}
