/** The wording of the plan, on the page and in the report. */
import { fromDegrees, wrapDegrees, type AngleUnit } from '../../core/geodesy/angles';
import type { GridResult } from '../../project/read/grid';
import type { DecorationWords } from '../../tasks/plan/decorations';
import type { Box } from '../../tasks/plan/geometry';
import type { GridWords } from '../../tasks/plan/grid-marks';
import { figures } from '../figures';
import { excerpt, translated, type Language } from '../language';

export const planText = translated(
  {
    plan: 'Lageplan',
    sketch: 'Lageskizze',
    centroid: 'Schwerpunkt',
    buildingAxis: 'Bauwerksachse',
    east: 'Ost',
    north: 'Nord',
    height: 'Höhe',
    point: 'Punkt',
    layer: 'Layer',
    position: 'Position des Zeigers',
    zoomIn: 'Vergrößern',
    zoomOut: 'Verkleinern',
    fit: 'Alles zeigen',
    orientation: 'Ausrichtung des Plans',
    northUp: 'Nord oben',
    gridUp: 'y oben',
    keys: 'Pfeiltasten verschieben, mit Umschalt fein. + und − zoomen, 0 zeigt alles. Die Eingabetaste wählt am Fadenkreuz, Esc bricht ab.',

    files: 'Dateien im Plan',
    addFiles: 'Datei hinzufügen',
    reading: 'wird gelesen …',
    notShown: 'nicht dargestellt',
    why: 'Grund ansehen',
    needsGrid: 'lokal, wartet auf das Planungssystem',
    isLocal: 'lokale Koordinaten',
    nothingDrawn: 'nichts Darstellbares',
    thinned: (stride: number) => `ausgedünnt auf 1/${stride}`,
    strays: (count: string) => `Punkte weitab: ${count}`,
    apart: (name: string, distance: string) =>
      `„${excerpt(name)}“ liegt ${distance} vom Schwerpunkt entfernt. Prüfen Sie Lagebezugssystem, Zone und Einheit der Datei und den Schwerpunkt des Projekts.`,
    goThere: 'Dort ansehen',
    switchOff: 'Ausblenden',

    tools: 'Werkzeuge des Plans',
    noFiles: 'Mit einer Zeichnung oder Punktliste lassen sich Achse und Nullpunkt direkt im Plan wählen.',
    invitation: 'Wählen Sie Achse und Nullpunkt im Plan; die Koordinaten kommen aus der Datei.',
    pickAxis: 'Achse wählen',
    pickOrigin: 'Nullpunkt wählen',
    toPositive: 'Ins Positive verschieben',
    quarterTurn: 'Um 90° drehen',
    askAxis: 'Klicken Sie auf eine Kante oder auf den Anfangspunkt der Bauwerksachse.',
    askSecond: 'Klicken Sie auf den Endpunkt der Achse.',
    askOrigin: 'Klicken Sie auf den Punkt, der x = 0 und y = 0 erhalten soll.',
    missed: 'Dort liegt nichts, was sich wählen lässt.',
    tooShort: 'Die Achse ist zu kurz.',
    axisSet: 'Die Achse ist übernommen.',
    originSet: 'Der Nullpunkt ist übernommen.',
    shifted: (x: string, y: string) => `Um ${x}\u00a0m in x und ${y}\u00a0m in y verschoben.`,
    bearing: (gon: string, degrees: string) =>
      `Die x-Achse hat den Richtungswinkel ${gon}\u00a0gon (${degrees}°).`,
    origin: (east: string, north: string) =>
      `Der Nullpunkt liegt bei Ost ${east}\u00a0m, Nord ${north}\u00a0m.`,
    range: (minX: string, maxX: string, minY: string, maxY: string) =>
      `Die Daten reichen in x von ${minX} bis ${maxX}\u00a0m, in y von ${minY} bis ${maxY}\u00a0m.`,

    pickEnds: 'Strecke wählen',
    pickStart: 'Punkt wählen',
    pickParcel: 'Umring wählen',
    linesInvitation:
      'Punkte und Umringe lassen sich im Plan wählen, mit den Koordinaten und Höhen der Datei.',
    linesNoFiles: 'Mit einer Zeichnung oder Punktliste lassen sich Punkte und Umringe direkt im Plan wählen.',
    askEnds: 'Klicken Sie auf eine Kante oder auf den Anfangspunkt.',
    askEnd: 'Klicken Sie auf den Endpunkt.',
    askPoint: 'Klicken Sie auf den Punkt.',
    askParcel: 'Klicken Sie auf eine geschlossene Polylinie oder in ihr Inneres.',
    taken: 'Die Koordinaten sind übernommen.',
    start: 'Anfang',
    end: 'Ende',

    filesAsArea: 'Geladene Dateien als Gebiet',
    areaTaken: 'Das Gebiet ist jetzt der Umriss der Dateien mit ihren tiefsten und höchsten Punkten.',
    areaFlat:
      'Das Gebiet ist jetzt der Umriss der Dateien. Sie enthalten keine Höhen; es gilt die mittlere Höhe.',

    figureNote:
      'Blau: Achsen und Gitter des Planungssystems in Metern. Der Pfeil zeigt nach Gitternord der Karte.',
  },
  {
    plan: 'Site plan',
    sketch: 'Plan sketch',
    centroid: 'Centroid',
    buildingAxis: 'Building axis',
    east: 'East',
    north: 'North',
    height: 'Height',
    point: 'Point',
    layer: 'Layer',
    position: 'Position of the pointer',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Fit to view',
    orientation: 'Orientation of the plan',
    northUp: 'North up',
    gridUp: 'Grid up',
    keys: 'The arrows pan, finely with Shift. + and − zoom, and 0 fits the view. Enter picks at the crosshair, and Esc cancels.',

    files: 'Files on the plan',
    addFiles: 'Add a file',
    reading: 'reading …',
    notShown: 'not shown',
    why: 'See why',
    needsGrid: 'local, waiting for the grid',
    isLocal: 'local coordinates',
    nothingDrawn: 'nothing to draw',
    thinned: (stride) => `thinned to 1/${stride}`,
    strays: (count) => `points far off: ${count}`,
    apart: (name, distance) =>
      `“${excerpt(name)}” lies ${distance} from the centroid. Check the file’s map system, zone and unit, and the project’s centroid.`,
    goThere: 'Look there',
    switchOff: 'Hide it',

    tools: 'Tools of the plan',
    noFiles: 'With a drawing or a point list, the axis and the origin can be picked on the plan.',
    invitation: 'Pick the axis and the origin on the plan; their coordinates come from the file.',
    pickAxis: 'Pick the axis',
    pickOrigin: 'Pick the origin',
    toPositive: 'Shift to positive',
    quarterTurn: 'Turn by 90°',
    askAxis: 'Click an edge, or the first point of the building’s axis.',
    askSecond: 'Click the second point of the axis.',
    askOrigin: 'Click the point that is to get x = 0 and y = 0.',
    missed: 'There is nothing to pick there.',
    tooShort: 'That axis is too short.',
    axisSet: 'The axis is set.',
    originSet: 'The origin is set.',
    shifted: (x, y) => `Shifted by ${x}\u00a0m in x and ${y}\u00a0m in y.`,
    bearing: (gon, degrees) => `The x axis has the grid bearing ${gon}\u00a0gon (${degrees}°).`,
    origin: (east, north) => `The origin lies at east ${east}\u00a0m, north ${north}\u00a0m.`,
    range: (minX, maxX, minY, maxY) =>
      `The data reach from ${minX} to ${maxX}\u00a0m in x, and from ${minY} to ${maxY}\u00a0m in y.`,

    pickEnds: 'Pick the line',
    pickStart: 'Pick the point',
    pickParcel: 'Pick a parcel',
    linesInvitation: 'Points and parcels can be picked on the plan, with the file’s coordinates and heights.',
    linesNoFiles: 'With a drawing or a point list, points and parcels can be picked on the plan.',
    askEnds: 'Click an edge, or the first point.',
    askEnd: 'Click the second point.',
    askPoint: 'Click the point.',
    askParcel: 'Click a closed polyline, or inside it.',
    taken: 'The coordinates are filled in.',
    start: 'Start',
    end: 'End',

    filesAsArea: 'Take the loaded files as the area',
    areaTaken: 'The area is now the outline of the files, with their lowest and highest points.',
    areaFlat: 'The area is now the outline of the files. They have no heights, so the mean height holds.',

    figureNote:
      'Blue: the axes and lines of the local grid, in metres. The arrow points to the map’s grid north.',
  },
);

export function decorationWords(language: Language): DecorationWords {
  return { centroid: planText[language].centroid, number: figures[language].exact };
}

export function gridWords({ xBearing }: GridResult, unit: AngleUnit, language: Language): GridWords {
  const { buildingAxis, east } = planText[language];
  const angle = figures[language].fixed(Math.abs(fromDegrees(wrapDegrees(xBearing - 90), unit)), 4);
  return { axis: buildingAxis, east, angle: unit === 'gon' ? `${angle} gon` : `${angle}°` };
}

/** In words what the plan shows of the grid. `box` is round the data, in local coordinates. */
export function gridCaption(
  { xBearing, localOrigin, zonePrefix }: GridResult,
  box: Box | null,
  language: Language,
): string {
  const t = planText[language];
  const { fixed } = figures[language];
  return [
    t.bearing(fixed(fromDegrees(xBearing, 'gon'), 4), fixed(xBearing, 4)),
    t.origin(fixed(localOrigin.east + zonePrefix, 4), fixed(localOrigin.north, 4)),
    ...(box ? [t.range(fixed(box.minX, 2), fixed(box.maxX, 2), fixed(box.minY, 2), fixed(box.maxY, 2))] : []),
  ].join(' ');
}
