import { create } from 'zustand';
import type { Evaluation } from '../../project/evaluate';
import { preferredLanguage, type Language, type Translated } from '../../messages/language';
import type { FieldIssue } from '../../project/issues';
import type { FileView } from '../../workspace/files';
import type { Running } from '../../workspace/scheduler';
import type { Question } from '../../workspace/start';
import { newWork, type Work } from '../../workspace/work';

export const TABS = ['scale', 'grid', 'data', 'control', 'area', 'lines'] as const;
export type Tab = (typeof TABS)[number];

/** Worded when it is shown, so that it follows the language. */
export type Words = (language: Language) => string;

export interface Notice {
  /** A new notice replaces the one with the same topic. */
  readonly topic:
    'action' | 'storage' | 'backup' | 'elsewhere' | 'calculation' | 'update' | 'dropped' | 'origin';
  readonly level: 'info' | 'warning' | 'error';
  readonly text: Words;
  readonly action?: { readonly label: Words; readonly run: () => void };
  readonly textToCopy?: string;
}

/** The workspace as the page shows it, and what only the page knows. */
export interface State {
  readonly language: Language;
  readonly tab: Tab;
  /** False until the stored work is back in the form. */
  readonly ready: boolean;
  readonly work: Work;
  readonly evaluation: Evaluation | null;
  /** True while `evaluation` is that of an earlier form. */
  readonly pending: boolean;
  /** True once it has been so for long enough to be noticed. */
  readonly overdue: boolean;
  readonly files: readonly FileView[];
  /** The id of the file whose card is shown. */
  readonly selected: string | undefined;
  readonly running: readonly Running[];
  /** Whether files are being read for their site, and what they have left open about it. */
  readonly isReading: boolean;
  readonly question: Question | null;
  /** What waits to leave the page until it is settled which grid holds. */
  readonly waiting: readonly { readonly topic: string }[];
  /** Those of the calculation that the tab in view has of its own. */
  readonly tabIssues: readonly FieldIssue[];
  readonly notices: readonly Notice[];
  readonly showsProjects: boolean;
}

export const useStore = create<State>(() => ({
  language: preferredLanguage(navigator.languages),
  tab: 'scale',
  ready: false,
  work: newWork(),
  evaluation: null,
  pending: false,
  overdue: false,
  files: [],
  selected: undefined,
  running: [],
  isReading: false,
  question: null,
  waiting: [],
  tabIssues: [],
  notices: [],
  showsProjects: false,
}));

export const useHasFiles = (): boolean => useStore(({ work }) => work.sources.length > 0);

export function useLanguage(): Language {
  return useStore((state) => state.language);
}

export function useText<T>(text: Translated<T>): T {
  return text[useLanguage()];
}

export function showTab(tab: Tab): void {
  useStore.setState({ tab });
}
