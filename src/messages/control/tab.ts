import { translated } from '../language';

export const controlTabText = translated(
  {
    welcome: 'Ein verlorenes Planungssystem wiederfinden',
    intro:
      'Geben Sie mindestens zwei, besser vier oder mehr Punkte an, die im alten System und in der Karte bekannt sind. Eine ebene Helmert-Transformation liefert die Parameter und prüft die Punkte.',
    typeIn: 'Bekannte Parameter eingeben',
    pairsHint: 'Je Zeile: Punkt, x, y, Ost, Nord',
    localHint: 'Je Zeile: Punkt, x, y',
    mapHint: 'Je Zeile: Punkt, Ost, Nord',
    adjustment: 'Ausgleichung',
    source: 'Achsen und Einheit des alten Systems',
    use: 'Als Planungssystem verwenden',
    inUse: 'Wird verwendet',
    outdated: 'Das Planungssystem verwendet noch andere Parameter als diese Ausgleichung.',
    switched: 'Das Verfahren ist jetzt „Helmert-Parameter“.',
    adopted: 'Die Helmert-Parameter sind jetzt das Planungssystem. Übergabe, Daten und Bericht folgen ihnen.',
    needsSite:
      'Als Planungssystem und für den Vergleich mit dem Projektmaßstab fehlt noch die Lage oder die Höhe des Projekts.',
    heightHint:
      'Das Planungssystem braucht eine Höhe über NHN, und die Passpunkte nennen keine. Auf 10\u00a0m genau genügt.',
    switchOff: 'Ausreißer ausschalten',
    usePoint: (id: string) => `Punkt ${id} verwenden`,
    plan: 'Restklaffen im Lageplan',
    arrows: (length: string) =>
      `Der längste Pfeil entspricht ${length}\u00a0m. Rot: Ausreißer; grau: ausgeschaltet.`,
    largest: (shown: number, count: string) => `Gezeigt sind die ${shown} größten Restklaffen von ${count}.`,
  },
  {
    welcome: 'Recover a lost grid',
    intro:
      'Give at least two points, better four or more, that are known in the old grid and on the map. A plane Helmert fit finds the parameters and checks the points.',
    typeIn: 'Type in known parameters',
    pairsHint: 'Each row: point, x, y, east, north',
    localHint: 'Each row: point, x, y',
    mapHint: 'Each row: point, east, north',
    adjustment: 'Fit',
    source: 'Axes and unit of the old grid',
    use: 'Use as local grid',
    inUse: 'In use',
    outdated: 'The local grid still uses other parameters than this fit.',
    switched: 'The method is now “Helmert parameters”.',
    adopted: 'The Helmert parameters are now the local grid. Hand-over, data and report follow them.',
    needsSite:
      'To become the local grid, and to be compared with the project scale, the fit needs the project’s place and height.',
    heightHint:
      'The local grid needs a height above sea level, and the control points give none. The nearest 10\u00a0m is enough.',
    switchOff: 'Switch the blunders off',
    usePoint: (id) => `Use point ${id}`,
    plan: 'Residuals on the plan',
    arrows: (length) => `The longest arrow stands for ${length}\u00a0m. Red: blunder; grey: switched off.`,
    largest: (shown, count) => `Shown are the ${shown} largest residuals of ${count}.`,
  },
);
