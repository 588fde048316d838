/** The words of a fit's results. */
import type { ScaleKind } from '../../core/planning/fit-diagnosis';
import { translated } from '../language';

export const controlText = translated(
  {
    title: 'Passpunkte',
    kinds: {
      true: 'Das alte System ist wahrscheinlich verzerrungsfrei: Seine Strecken sind Geländestrecken.',
      map: 'Das alte System hat wahrscheinlich Kartenmaßstab: Es ist nur verschoben und gedreht.',
      either:
        'Die Passpunkte reichen nicht aus, um Gelände- und Kartenmaßstab zu unterscheiden; beide passen.',
      neither: 'Das alte System hat weder Gelände- noch Kartenmaßstab.',
    } satisfies Record<ScaleKind, string>,
    compared: (fitted: string, project: string, height: string) =>
      `Frei ausgeglichen und ohne Ausreißer weicht der Maßstab um ${fitted}\u00a0ppm von 1 ab, der Projektmaßstab an dieser Stelle (Höhe ${height}\u00a0m) um ${project}\u00a0ppm.`,
    summary: (count: number, error: string | null) =>
      `${count} Passpunkte, ${error === null ? 'ohne Überbestimmung' : `mittlerer Punktfehler ${error}\u00a0mm`}.`,
    parameters: 'Parameter',
    toMap: 'Lokal → Karte',
    deviation: 'Standardabweichung',
    toLocal: 'Karte → lokal',
    scale: 'Maßstab',
    rotation: 'Drehwinkel',
    formula:
      'Lokal → Karte: Ost = a·x − b·y + tx, Nord = b·x + a·y + ty; zurück ebenso. Winkel zählen gegen den Uhrzeigersinn.',
    sigma0: 'Standardabweichung σ₀ einer Koordinate',
    pointError: 'Mittlerer Punktfehler',
    redundancy: 'Freiheitsgrade',
    heights: 'Höhe alt minus Höhe Karte',
    residuals: 'Restklaffen',
    point: 'Punkt',
    east: 'Ost',
    north: 'Nord',
    length: 'Betrag',
    test: 'Ausreißertest',
    states: { fits: 'unauffällig', outlier: 'Ausreißer', off: 'ausgeschaltet', untested: '–' },
    residualNote:
      'Restklaffe = gegebene minus berechnete Kartenkoordinate. Der Test (Irrtumswahrscheinlichkeit 1 %) braucht mindestens vier Punkte und entfernt keinen.',
    differs:
      'Die gespeicherten Passpunkte ergeben nicht mehr die Parameter dieses Planungssystems; ihre Restklaffen sind deshalb nicht abgedruckt.',
  },
  {
    title: 'Control points',
    kinds: {
      true: 'The old grid is probably true to scale: its lengths are ground lengths.',
      map: 'The old grid probably has map scale: it is only shifted and turned.',
      either: 'The control points cannot tell true scale from map scale; both fit.',
      neither: 'The old grid has neither true scale nor map scale.',
    },
    compared: (fitted, project, height) =>
      `Fitted freely and without blunders, the scale differs from 1 by ${fitted}\u00a0ppm; the project scale at this place (height ${height}\u00a0m) by ${project}\u00a0ppm.`,
    summary: (count, error) =>
      `${count} control points, ${error === null ? 'with no redundancy' : `point error ${error}\u00a0mm`}.`,
    parameters: 'Parameters',
    toMap: 'Local → map',
    deviation: 'Standard deviation',
    toLocal: 'Map → local',
    scale: 'Scale',
    rotation: 'Rotation',
    formula:
      'Local → map: east = a·x − b·y + tx, north = b·x + a·y + ty; the inverse has the same form. Angles count counter-clockwise.',
    sigma0: 'Standard deviation σ₀ of one coordinate',
    pointError: 'Point error',
    redundancy: 'Degrees of freedom',
    heights: 'Old height less map height',
    residuals: 'Residuals',
    point: 'Point',
    east: 'East',
    north: 'North',
    length: 'Length',
    test: 'Blunder test',
    states: { fits: 'fits', outlier: 'blunder', off: 'switched off', untested: '–' },
    residualNote:
      'Residual = given minus computed map coordinate. The test (significance 1 %) needs at least four points, and removes none.',
    differs:
      'The stored control points no longer give this grid’s parameters, so their residuals are not printed.',
  },
);
