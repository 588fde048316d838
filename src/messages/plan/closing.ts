/** What a new project says of the files that it closes. */
import { excerpt, translated } from '../language';

const MAX_NAMES = 3;

const listed = (names: readonly string[], open: string, close: string): string =>
  names
    .slice(0, MAX_NAMES)
    .map((name) => open + excerpt(name) + close)
    .join(', ') + (names.length > MAX_NAMES ? ` … (${names.length})` : '');

export const closingText = translated(
  {
    files: (names: readonly string[]) =>
      `Das neue Projekt beginnt ohne ${listed(names, '„', '“')}. Eingefügte Listen und nicht heruntergeladene Ergebnisse gehen verloren; Ihre Originaldateien bleiben unberührt.`,
    close: 'Dateien schließen',
  },
  {
    files: (names) =>
      `The new project starts without ${listed(names, '“', '”')}. Pasted lists and results that were not downloaded are lost; your original files are not touched.`,
    close: 'Close the files',
  },
);
