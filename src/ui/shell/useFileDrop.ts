import { useEffect } from 'react';
import { openFile } from '../state/project';

/** A file dropped on the page opens as a project, where the browser would leave the page to show it. */
export function useFileDrop(): void {
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) void openFile(file);
    };
    addEventListener('dragover', handle, { signal: listening.signal });
    addEventListener('drop', handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
