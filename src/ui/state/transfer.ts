/** Out of the page: downloads and the clipboard. What depends on the grid goes through `hand-out.ts`. */
import { projectsText } from '../../messages/projects';
import type { OutputFile } from '../../text/files';
import { notify } from './notices';

export function downloadNow({ name, content }: OutputFile): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Where the browser refuses, as on plain http, the text is offered for copying by hand. */
export async function copyNow(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    notify({
      topic: 'action',
      level: 'warning',
      text: (language) => projectsText[language].copyByHand,
      textToCopy: text,
    });
    return false;
  }
}
