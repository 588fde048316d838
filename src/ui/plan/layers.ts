import { create } from 'zustand';
import type { FileView } from '../../workspace/files';
import { useNeed } from '../state/files';
import { useStore } from '../state/store';

export const usePlan = create<{ readonly gridUp: boolean }>(() => ({ gridUp: false }));

const NONE: readonly FileView[] = [];

/** The files, which are drawn while this is on the page. Without a site there are none. */
export function useLayers(): readonly FileView[] {
  useNeed('draw');
  return useStore(({ files, evaluation }) => (evaluation?.scale ? files : NONE));
}
