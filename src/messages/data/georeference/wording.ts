/** What the formats that state their own system have in common. */
import type { GeoreferenceRefusals, GeoreferenceRemarks } from '../../../formats/georeference/problems';
import { figures } from '../../figures';
import { excerpt, translated, type Language, type Wording } from '../../language';
import type { Fact } from '../../table';

export const georeferenceRefusals = translated<Wording<GeoreferenceRefusals>>(
  {
    unitStays: () =>
      'Dieses Format nennt seine Einheit selbst und behält sie. Bitte keine Einheit für das Ergebnis wählen.',
    noRoom: ({ megabytes }) =>
      `Der Browser gibt für das Ergebnis nur etwa ${figures.de.fixed(megabytes, 0)}\u00a0MB frei. Bitte Platz schaffen, ein normales statt eines privaten Fensters oder die Kommandozeile verwenden.`,
  },
  {
    unitStays: () => 'This format states its own unit, and keeps it. Please choose no unit for the result.',
    noRoom: ({ megabytes }) =>
      `The browser grants only about ${figures.en.fixed(megabytes, 0)}\u00a0MB for the result. Please free some space, leave a private window, or use the command line.`,
  },
);

export const georeferenceRemarks = translated<Wording<GeoreferenceRemarks>>(
  {
    farData: ({ distance }) =>
      `Die Daten liegen ${figures.de.kilometres(distance)} vom Schwerpunkt entfernt. Sie wurden trotzdem transformiert, doch der Projektmaßstab gilt dort nicht. Bitte Schwerpunkt, Bezugssystem und Einheit prüfen.`,
  },
  {
    farData: ({ distance }) =>
      `The data lie ${figures.en.kilometres(distance)} from the site. They were converted nonetheless, but the project scale does not hold there. Please check the centroid, the system and the unit.`,
  },
);

export const georeferenceText = translated(
  {
    points: (count: string) => `${count} ${count === '1' ? 'Punkt' : 'Punkte'}`,
    moved: 'Transformiert',
    unit: 'Längeneinheit',
    before: 'System laut Datei',
    after: 'System im Ergebnis',
    none: 'nicht angegeben',
    local: 'Planungssystem',
    units: {
      1: 'Meter',
      0.01: 'Zentimeter',
      0.001: 'Millimeter',
      0.3048: 'Fuß',
      0.304801: 'US-Vermessungsfuß',
      0.0254: 'Zoll',
    },
  },
  {
    points: (count) => `${count} ${count === '1' ? 'point' : 'points'}`,
    moved: 'Moved',
    unit: 'Length unit',
    before: 'System stated in the file',
    after: 'System of the result',
    none: 'not stated',
    local: 'Local grid',
    units: {
      1: 'metre',
      0.01: 'centimetre',
      0.001: 'millimetre',
      0.3048: 'foot',
      0.304801: 'US survey foot',
      0.0254: 'inch',
    },
  },
);

export function unitFact(metres: number, language: Language): Fact {
  const t = georeferenceText[language];
  const names: Partial<Record<number, string>> = t.units;
  return { label: t.unit, value: names[Number(metres.toFixed(6))] ?? `${metres} m` };
}

export function systemFacts(
  { before, after }: { before?: string; after?: string },
  language: Language,
): Fact[] {
  const t = georeferenceText[language];
  return [
    { label: t.before, value: before ? excerpt(before) : t.none },
    { label: t.after, value: after ?? t.local },
  ];
}
