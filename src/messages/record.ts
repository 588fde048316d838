/** The record of a conversion. */
import { translated } from './language';

const moment = (date: Date, locale: string): string =>
  date.toLocaleString(locale, { dateStyle: 'long', timeStyle: 'long' });

export const recordText = translated(
  {
    title: 'Transformationsprotokoll',
    fileName: 'Transformationsprotokoll',
    button: 'Protokoll (PDF)',
    buttonForAll: 'Protokoll für alle (PDF)',
    notMade: 'Das Protokoll wurde nicht erstellt.',
    time: 'Erstellt',
    moment: (date: Date) => moment(date, 'de-DE'),
    outcome: 'Umfang',
    summary: (converted: number, all: number, warned: number) =>
      `${converted} von ${all} ${all === 1 ? 'Datei' : 'Dateien'} transformiert, ${warned === 0 ? 'ohne Warnung' : `${warned} mit Warnungen`}.`,
    checking:
      'Ob eine Datei die hier genannte ist, zeigt ihre Prüfsumme: unter Windows „certutil -hashfile DATEI SHA256“, unter macOS „shasum -a 256 DATEI“, unter Linux „sha256sum DATEI“. Schon erneutes Speichern ändert sie. Dieses Protokoll enthält die Projektdatei als Anhang; wer es in Sitegrid öffnet, erhält das Projekt zurück.',
    file: (number: number, all: number, name: string) =>
      all === 1 ? `Datei: ${name}` : `Datei ${number} von ${all}: ${name}`,
    source: 'Eingabe',
    result: 'Ergebnis',
    standardOutput: 'Standardausgabe',
    bytes: (count: string) => `${count}\u00a0Bytes`,
    converted: 'Transformiert',
    notConverted: 'Nicht transformiert',
    missing: 'Die Datei lag nicht vor.',
    pending: 'Die Transformation war nicht abgeschlossen.',
    localGrid: (code: string) => `Planungssystem ${code}`,
    ofCentroid: (label: string) => `Schwerpunkt, ${label.replace(/ \(.*/, '')}`,
    from: 'Von',
    to: 'Nach',
    mapPoint: (east: string, north: string) => `Ost ${east} m, Nord ${north} m`,
    localPoint: (x: string, y: string) => `x ${x} m, y ${y} m`,
    read: 'Gelesen als',
    sample: 'Probepunkt',
    changed: 'Vorher → nachher',
    notes: 'Hinweise',
    warnings: 'Warnungen',
    none: 'keine',
  },
  {
    title: 'Record of conversion',
    fileName: 'record',
    button: 'Record (PDF)',
    buttonForAll: 'Record of all (PDF)',
    notMade: 'The record was not made.',
    time: 'Made',
    moment: (date) => moment(date, 'en-GB'),
    outcome: 'Scope',
    summary: (converted, all, warned) =>
      `${converted} of ${all} ${all === 1 ? 'file' : 'files'} converted, ${warned === 0 ? 'with no warning' : `${warned} with warnings`}.`,
    checking:
      'Its checksum shows whether a file is the one named here: “certutil -hashfile FILE SHA256” on Windows, “shasum -a 256 FILE” on macOS, “sha256sum FILE” on Linux. Merely saving a file again changes it. This record carries the project file as an attachment; opening it in Sitegrid restores the project.',
    file: (number, all, name) => (all === 1 ? `File: ${name}` : `File ${number} of ${all}: ${name}`),
    source: 'Input',
    result: 'Result',
    standardOutput: 'Standard output',
    bytes: (count) => `${count}\u00a0bytes`,
    converted: 'Converted',
    notConverted: 'Not converted',
    missing: 'The file was not at hand.',
    pending: 'The conversion had not finished.',
    localGrid: (code) => `Local grid ${code}`,
    ofCentroid: (label) => `Centroid, ${label.toLowerCase()}`,
    from: 'From',
    to: 'To',
    mapPoint: (east, north) => `east ${east} m, north ${north} m`,
    localPoint: (x, y) => `x ${x} m, y ${y} m`,
    read: 'Read as',
    sample: 'Sample point',
    changed: 'Before → after',
    notes: 'Notes',
    warnings: 'Warnings',
    none: 'none',
  },
);
