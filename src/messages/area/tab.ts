import { translated } from '../language';

export const areaTabText = translated(
  {
    area: 'Gebiet',
    pointsHint: 'Umring, Trasse oder Geländepunkte in Kartenkoordinaten. Je Zeile: Punkt, Ost, Nord, Höhe',
    limitHint: 'Für den Hochbau gelten 10 bis 20 ppm als gut, 50 ppm als Obergrenze (Haakonsen).',
    map: 'Verbleibende Verzerrung',
    legend: 'Legende [ppm]',
    limitLine: (limit: string) => `Grenzwert ±${limit}`,
    discNote: (height: string) =>
      `In ${height}\u00a0m Höhe; der Kreis ist das Gebiet. Positiv: Die Strecke ist im Planungssystem länger als im Gelände.`,
    pointsNote: (count: string) =>
      `${count} Punkte, rot über dem Grenzwert; dazwischen sind die Höhen interpoliert. Positiv: Die Strecke ist im Planungssystem länger als im Gelände.`,
    notNoted:
      'Das Gebiet reicht weiter als 10\u00a0km vom Schwerpunkt. Der Reiter „Daten“ warnt dort, solange es nicht beim Planungssystem vermerkt ist.',
    note: 'Gebiet vermerken',
    noted: 'Das Gebiet ist beim Planungssystem vermerkt.',
    designing: 'Abbildungen werden entworfen',
    cancelled: 'Der Entwurf wurde abgebrochen.',
    resume: 'Erneut entwerfen',
    adopt: 'Übernehmen',
    adoptNamed: (name: string) => `${name} übernehmen`,
    inUse: 'aktiv',
    adopted: (name: string) =>
      `„${name}“ ist jetzt das Planungssystem. Die Parameter stehen im Reiter „Planungssystem“.`,
  },
  {
    area: 'Area',
    pointsHint:
      'An outline, a route or terrain points, in map coordinates. Each row: point, east, north, height',
    limitHint: 'For buildings 10 to 20 ppm count as good, and 50 ppm as the most (Haakonsen).',
    map: 'Remaining distortion',
    legend: 'Legend [ppm]',
    limitLine: (limit) => `Limit ±${limit}`,
    discNote: (height) =>
      `At a height of ${height}\u00a0m; the circle is the area. Positive: a length is longer in the grid than on the ground.`,
    pointsNote: (count) =>
      `${count} points, red beyond the limit; heights between them are interpolated. Positive: a length is longer in the grid than on the ground.`,
    notNoted:
      'The area reaches more than 10\u00a0km from the centroid. The tab “Data” warns there until the area is noted with the grid.',
    note: 'Note the area',
    noted: 'The area is noted with the grid.',
    designing: 'Designing projections',
    cancelled: 'The design was cancelled.',
    resume: 'Design again',
    adopt: 'Adopt',
    adoptNamed: (name) => `Adopt ${name}`,
    inUse: 'in use',
    adopted: (name) => `“${name}” is now the local grid. Its parameters are in the tab “Local grid”.`,
  },
);
