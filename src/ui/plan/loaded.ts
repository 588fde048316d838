/** The loaded files, for a new project to close. */
import { removeEntry, useQueue } from '../data/queue';
import { useStart } from './entry';

export const fileNames = (): string[] => useQueue.getState().entries.map(({ file }) => file.name);

export function closeFiles(): void {
  for (const { id } of useQueue.getState().entries) removeEntry(id);
  useStart.setState({ question: null });
}
