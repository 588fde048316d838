/** The list of projects, a project's register, and what is said about opening and saving. */
import { projectTitle } from '../project/title';
import { isSuperseded, type Origin } from '../workspace/origin';
import type { Issued, Work } from '../workspace/work';
import { figures } from './figures';
import { excerpt, translated, type Language } from './language';
import { shellText } from './shell';

const LOCALES = { de: 'de-DE', en: 'en-GB' };

export const projectsText = translated(
  {
    title: 'Projekte in diesem Browser',
    noBackup:
      'Ein Browser ist keine Datensicherung: Wer seine Website-Daten löscht, löscht auch diese Projekte, und der Browser kann sie von sich aus entfernen. Speichern Sie wichtige Projekte als Datei.',
    used: (size: string) => `Belegter Speicher: ${size}.`,
    none: 'Noch kein Projekt. Was Sie eingeben oder laden, erscheint hier von selbst.',
    isOpen: 'geöffnet',
    noPlace: 'noch ohne Lage',
    place: (system: string, east: string, north: string) => `${system}, Ost ${east}, Nord ${north}`,
    files: (count: number, size: string) => `${count} ${count === 1 ? 'Datei' : 'Dateien'}, ${size}`,
    notPacked: 'nicht enthalten',
    open: 'Öffnen',
    duplicate: 'Duplizieren',
    remove: 'Entfernen',
    copyOf: (name: string) => (name === '' ? 'Kopie' : `${name} (Kopie)`),
    reallyRemove:
      'Das Projekt wird mit seinen Dateien und seinem Abgabeverzeichnis aus diesem Browser gelöscht. Ihre Originaldateien bleiben unberührt.',
    removeForGood: 'Endgültig entfernen',
    saveWithFiles: 'Mit Dateien speichern',
    unreadableProject: 'Nicht lesbares Projekt',
    unreadableHint: 'Es ist beschädigt oder stammt aus einer neueren Sitegrid-Version.',
    unreadable: 'Das zuletzt bearbeitete Projekt ließ sich nicht öffnen; es bleibt unverändert im Browser.',
    downloadCopy: 'Kopie herunterladen',

    register: (name: string) => `Abgabeverzeichnis von „${name}“`,
    emptyRegister:
      'Noch nichts abgegeben. Jeder Bericht, jeder Export, jeder Link und jede transformierte Datei wird hier mit Datum, Prüfsumme und Planungssystem vermerkt.',
    grid: (code: string) => `Planungssystem ${code}`,
    current: 'aktuell',
    superseded: 'nicht mehr aktuell',
    foreign: 'aus einer Datei übernommen',
    bringBack: (code: string) => `Zurück zu ${code}`,
    columns: { date: 'Datum', kind: 'Art', name: 'Name', checksum: 'Prüfsumme (SHA-256)' },
    kinds: {
      report: 'Bericht',
      record: 'Protokoll',
      export: 'Export',
      link: 'Link',
      copy: 'Zwischenablage',
      print: 'Ausdruck',
      result: 'Transformierte Datei',
      grid: 'Abgelöst',
    } satisfies Record<Issued['kind'], string>,
    origin: (name: string, project: string, date: string, code: string) =>
      `„${name}“ wurde am ${date} aus dem Projekt „${project}“ im Planungssystem ${code} abgegeben.`,
    goneOn: (code: string) => `Es ist abgelöst: Jenes Projekt hat jetzt ${code}.`,
    openThatProject: 'Dieses Projekt öffnen',
    noChecksum: (name: string) => `„${name}“ steht ohne Prüfsumme im Abgabeverzeichnis.`,

    changedElsewhere: 'Dieses Projekt wurde in einem anderen Fenster geändert. Sie sehen den neuen Stand.',
    keepMine: 'Vorigen Stand als Kopie öffnen',
    forked:
      'Ein anderes Fenster hat zur selben Zeit dieselbe Eingabe geändert. Ihr Stand ist jetzt ein eigenes Projekt; beide stehen unter „Projekte“.',
    removedElsewhere: 'Das Projekt wurde in einem anderen Fenster entfernt.',

    opened: (name: string, lacking: readonly string[]) =>
      `„${name}“ ist geöffnet.${lacking.length > 0 ? ` In der ZIP-Datei fehlt oder ist verändert: ${lacking.join(', ')}.` : ''}`,
    savedWithout: (lacking: readonly string[]) =>
      `Die ZIP-Datei ist unvollständig. Bitte zuerst im Reiter „Daten“ erneut auswählen: ${lacking.join(', ')}.`,
    linkCopied: 'Der Link ist kopiert. Er enthält alle Eingaben außer Punktlisten, und keine Dateien.',
    linkNotOpened: 'Der Link wurde nicht geöffnet.',
    notSaved: 'Das Projekt wurde nicht gespeichert.',
    noReport: 'Der Bericht wurde nicht erstellt.',
    notHandedOut:
      'Die Ausgabe gehörte zu einem anderen Planungssystem und wurde verworfen. Bitte noch einmal anfordern.',
    copyByHand: 'Der Browser gibt die Zwischenablage nicht frei. Bitte den Text von Hand kopieren.',
    missingGlyphs: (letters: string) =>
      `Die Schrift des Berichts kennt diese Zeichen nicht und zeigt „?“: ${letters}. Im angehängten Projekt bleiben sie erhalten.`,
  },
  {
    title: 'Projects in this browser',
    noBackup:
      'A browser is no backup: clearing its site data deletes these projects too, and the browser may remove them by itself. Save the projects that matter as files.',
    used: (size) => `Space used: ${size}.`,
    none: 'No project yet. Whatever you enter or load appears here by itself.',
    isOpen: 'open',
    noPlace: 'no site yet',
    place: (system, east, north) => `${system}, east ${east}, north ${north}`,
    files: (count, size) => `${count} ${count === 1 ? 'file' : 'files'}, ${size}`,
    notPacked: 'not included',
    open: 'Open',
    duplicate: 'Duplicate',
    remove: 'Remove',
    copyOf: (name) => (name === '' ? 'Copy' : `${name} (copy)`),
    reallyRemove:
      'The project is deleted from this browser, with its files and its register. Your original files are not touched.',
    removeForGood: 'Remove for good',
    saveWithFiles: 'Save with files',
    unreadableProject: 'Unreadable project',
    unreadableHint: 'It is damaged, or comes from a newer version of Sitegrid.',
    unreadable: 'The project that you worked on last could not be opened; it stays in the browser as it is.',
    downloadCopy: 'Download the copy',

    register: (name) => `Register of “${name}”`,
    emptyRegister:
      'Nothing has left yet. Each report, export, link and converted file is noted here with its date, checksum and grid.',
    grid: (code) => `Local grid ${code}`,
    current: 'current',
    superseded: 'no longer current',
    foreign: 'that of a file',
    bringBack: (code) => `Back to ${code}`,
    columns: { date: 'Date', kind: 'Kind', name: 'Name', checksum: 'Checksum (SHA-256)' },
    kinds: {
      report: 'Report',
      record: 'Record',
      export: 'Export',
      link: 'Link',
      copy: 'Clipboard',
      print: 'Print',
      result: 'Converted file',
      grid: 'Superseded',
    },
    origin: (name, project, date, code) =>
      `“${name}” left the project “${project}” on ${date}, in the grid ${code}.`,
    goneOn: (code) => `That grid is superseded: the project now has ${code}.`,
    openThatProject: 'Open that project',
    noChecksum: (name) => `“${name}” is in the register without its checksum.`,

    changedElsewhere: 'This project was changed in another window. You see it as it is now.',
    keepMine: 'Open the earlier state as a copy',
    forked:
      'Another window changed the same input at the same time. Yours is now a project of its own; both are under “Projects”.',
    removedElsewhere: 'The project was removed in another window.',

    opened: (name, lacking) =>
      `“${name}” is open.${lacking.length > 0 ? ` Missing from the ZIP, or altered: ${lacking.join(', ')}.` : ''}`,
    savedWithout: (lacking) =>
      `The ZIP is not whole. To be chosen again first, in the tab “Data”: ${lacking.join(', ')}.`,
    linkCopied: 'The link is copied. It holds all input but lists of points, and no files.',
    linkNotOpened: 'The link was not opened.',
    notSaved: 'The project was not saved.',
    noReport: 'The report was not made.',
    notHandedOut: 'That output belonged to another grid, and was dropped. Please ask for it again.',
    copyByHand: 'The browser does not allow access to the clipboard. Please copy the text by hand.',
    missingGlyphs: (letters) =>
      `The report’s font lacks these characters and shows “?”: ${letters}. The attached project keeps them.`,
  },
);

export const titleOf = ({ draft }: Work, language: Language): string =>
  projectTitle(draft.form) || shellText[language].untitled;

export const momentText = (date: string, language: Language): string =>
  new Date(date).toLocaleString(LOCALES[language], { dateStyle: 'medium', timeStyle: 'short' });

export function sizeText(bytes: number, language: Language): string {
  const { fixed } = figures[language];
  return bytes < 1e6 ? `${fixed(Math.ceil(bytes / 1e3), 0)}\u00a0kB` : `${fixed(bytes / 1e6, 1)}\u00a0MB`;
}

export function originText(name: string, origin: Origin, language: Language): string {
  const { project, issued } = origin;
  const t = projectsText[language];
  const date = new Date(issued.date).toLocaleDateString(LOCALES[language], { dateStyle: 'medium' });
  const left = t.origin(excerpt(name), excerpt(titleOf(project, language)), date, issued.grid.code);
  return isSuperseded(origin) ? `${left} ${t.goneOn(project.inUse?.code ?? '')}` : left;
}
