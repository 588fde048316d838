import { create } from 'zustand';
import type { NamedGrid } from '../../core/planning/grid-code';
import type { MapPoint } from '../../core/points';
import type { Draft, Evaluation } from '../../project/evaluate';
import type { StoredScale } from '../../project/read/scale';
import { preferredLanguage, type Language, type Translated } from '../../messages/language';
import type { FieldIssue } from '../../project/issues';

export const TABS = ['scale', 'grid', 'data', 'control', 'area', 'lines'] as const;
export type Tab = (typeof TABS)[number];

/** Worded when it is shown, so that it follows the language. */
export type Words = (language: Language) => string;

export interface Notice {
  /** A new notice replaces the one with the same topic. */
  readonly topic: 'action' | 'storage' | 'backup' | 'elsewhere' | 'calculation' | 'update' | 'dropped';
  readonly level: 'info' | 'warning' | 'error';
  readonly text: Words;
  readonly action?: { readonly label: Words; readonly run: () => void };
  readonly textToCopy?: string;
}

export type ReplaceAnswer = 'save' | 'discard' | 'cancel';

export interface Replacing {
  readonly isUnsaved: boolean;
  /** The names of the loaded files, if they are to be closed. */
  readonly files: readonly string[];
  readonly answer: (answer: ReplaceAnswer) => void;
}

export interface UsedGrid extends NamedGrid {
  readonly centre: MapPoint;
  /** The last input that gave it, with its scale and without lists. */
  readonly draft: Draft;
}

export interface State {
  readonly language: Language;
  readonly tab: Tab;
  /** False until the stored work is back in the form. */
  readonly ready: boolean;
  readonly stored: StoredScale | null;
  /** Whether the form has changed since it was last opened or saved as a file. */
  readonly unsaved: boolean;
  /** Counts the changes of the form. */
  readonly revision: number;
  readonly evaluation: Evaluation | null;
  /** True while `evaluation` is that of an earlier form. */
  readonly pending: boolean;
  /** True once it has been so for long enough to be noticed. */
  readonly overdue: boolean;
  /** The grid that was opened, or that has left the page. */
  readonly inUse: UsedGrid | null;
  /** What waits to leave the page until it is settled which grid holds. */
  readonly waiting: readonly { readonly topic: string }[];
  /** Those of the calculation that the tab in view has of its own. */
  readonly tabIssues: readonly FieldIssue[];
  readonly notices: readonly Notice[];
  /** Set while the user is asked whether the work in hand may be replaced. */
  readonly replacing: Replacing | null;
}

export const useStore = create<State>(() => ({
  language: preferredLanguage(navigator.languages),
  tab: 'scale',
  ready: false,
  stored: null,
  unsaved: false,
  revision: 0,
  evaluation: null,
  pending: false,
  overdue: false,
  inUse: null,
  waiting: [],
  tabIssues: [],
  notices: [],
  replacing: null,
}));

export function useLanguage(): Language {
  return useStore((state) => state.language);
}

export function useText<T>(text: Translated<T>): T {
  return text[useLanguage()];
}

export function showTab(tab: Tab): void {
  useStore.setState({ tab });
}
