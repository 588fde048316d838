/** The one way back, for fields, files and answers. A step takes back its own change, and leaves later ones. */
import type { Form } from '../project/form';
import { merge } from './merge';
import { isSame, type Work } from './work';
import type { Workspace } from './workspace';

const MAX_STEPS = 50;

export interface Step {
  /** Where it was made, for a way back that belongs to one part of the page. */
  readonly topic: string;
  readonly before: Work;
  readonly after: Work;
}

export class History {
  private steps: Step[] = [];

  constructor(private readonly workspace: Workspace) {}

  /** Makes a step of all that `act` does to the open project. */
  record(act: () => void, topic = ''): Step {
    const before = this.workspace.work;
    act();
    const step = { topic, before, after: this.workspace.work };
    this.steps = [...this.steps.slice(-MAX_STEPS), step];
    return step;
  }

  setFields(fields: Partial<Form>, topic?: string): Step {
    return this.record(() => this.workspace.setFields(fields), topic);
  }

  /** The last step of a topic, for as long as the project still holds what it set. */
  last(topic: string): Step | undefined {
    const { work } = this.workspace;
    const step = this.steps.findLast((one) => one.topic === topic && one.after.id === work.id);
    return step && !merge(step.after, step.before, work).clashes ? step : undefined;
  }

  /** What has left since stays in the register, and its grid in use. A step of another project does nothing. */
  undo(step: Step): void {
    this.steps = this.steps.filter((other) => other !== step);
    if (step.after.id !== this.workspace.work.id) return;
    this.workspace.edit((work) => {
      const { draft, sources, inUse } = merge(step.after, step.before, work).work;
      return { draft, sources, inUse: isSame(work.register, step.after.register) ? inUse : work.inUse };
    });
  }
}
