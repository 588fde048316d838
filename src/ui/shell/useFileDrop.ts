import { useEffect } from 'react';
import { openFile } from '../state/project';
import { showTab } from '../state/store';

async function take(files: File[]): Promise<void> {
  const project = files.find(({ name }) => /\.(json|pdf)$/i.test(name));
  if (project) await openFile(project);
  const data = files.filter((file) => file !== project);
  if (data.length === 0) return;
  showTab('data');
  (await import('../data/queue')).addFiles(data);
}

/** A project or report dropped anywhere on the page is opened; other files go to the tab "Data". */
export function useFileDrop(): void {
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void take([...event.dataTransfer.files]);
    };
    addEventListener('dragover', handle, { signal: listening.signal });
    addEventListener('drop', handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
