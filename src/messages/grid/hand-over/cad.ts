/** The sheets for AutoCAD and Civil 3D. */
import { helmertToLocal } from '../../../core/planning/helmert';
import { PROGRAM_FILES } from '../../../tasks/grid/programs';
import { drawingSimilarity, namedSystem } from '../../../tasks/grid/context';
import { figures } from '../../figures';
import { translated } from '../../language';
import { checkPointsIn, pointValues, sheetValue, systemLabel, type SheetWriter } from './sheet';

const text = translated(
  {
    scriptSteps: [
      'Eine Kopie der Zeichnung öffnen.',
      'Das Skript passend zur Einheit der Zeichnung wählen, Meter oder Millimeter. Die Einheit bleibt; umrechnen lässt sie sich im Reiter „Daten“.',
      'Den Befehl _SCRIPT eingeben und die Skriptdatei wählen. Das Skript braucht AutoLISP (AutoCAD LT ab 2024).',
      'Das Skript blendet verborgene Objekte ein, taut und entsperrt alle Layer, setzt die Limitenkontrolle aus und wechselt ins Weltkoordinatensystem. Danach den Layerstatus prüfen.',
      'Mit _ID einen Kontrollpunkt abfragen. Ansichtsfenster in Layouts müssen neu ausgerichtet werden.',
    ],
    unconfirmed:
      'Ob die Auswahl „Alle“ verborgene Objekte erfasst; das Skript blendet sie vorsorglich ein. Die Befehlsfolge richtet sich nach AutoCAD; für BricsCAD ist sie nicht geprüft.',
    heights: (height: string, drift: string, zero: string) =>
      `VARIA (SCALE) skaliert auch Höhen. Das Skript für Zeichnungen mit Höhen hält ${height}\u00a0m fest; je 10 m darüber oder darunter ändert sich eine Höhe um ${drift}\u00a0mm, Z = 0 um ${zero}\u00a0mm. Das 2D-Skript hält Z = 0 fest. Unverändert bleiben alle Höhen mit der XRef oder im Reiter „Daten“.`,
    xref: 'Oder die Kartenzeichnung als XRef anhängen (beide in Metern; Winkel in Grad, gegen den Uhrzeigersinn, 0 = Ost)',
    insertion: 'Einfügepunkt',
    scale: 'Skalierung',
    angle: 'Drehwinkel',
    civilSteps: (system: string) => [
      `In den Zeichnungseinstellungen unter „Einheiten und Zone“ das System ${system} zuweisen.`,
      'Unter „Transformation“ die Transformationseinstellungen anwenden und den Meereshöhen-Skalierfaktor ausschalten; er steckt schon im Projektmaßstab.',
      'Den Rasterskalierfaktor auf „Benutzerdefiniert“ stellen und eintragen.',
      'Referenzpunkt und Drehpunkt eintragen, keinen Winkel. Civil 3D fragt den Hochwert zuerst ab.',
      'K3 zur Kontrolle eingeben.',
    ],
    gridFactor: 'Rasterskalierfaktor (lokal → Karte)',
    reference: 'Referenzpunkt (K1)',
    second: 'Drehpunkt (K2)',
  },
  {
    scriptSteps: [
      'Open a copy of the drawing.',
      'Take the script for the drawing’s unit, metres or millimetres. The unit stays; the tab “Data” can change it.',
      'Type _SCRIPT and choose the script file. It needs AutoLISP (AutoCAD LT from 2024).',
      'The script shows hidden objects, thaws and unlocks all layers, suspends the limits check and turns to world coordinates. Check the layers’ state afterwards.',
      'Query a check point with _ID. Viewports in layouts have to be aimed again.',
    ],
    unconfirmed:
      'Whether the selection “All” takes hidden objects; the script shows them to be safe. The prompts are those of AutoCAD, and are not checked for BricsCAD.',
    heights: (height, drift, zero) =>
      `SCALE also scales heights. The script for drawings with heights holds ${height}\u00a0m fixed; a height changes by ${drift}\u00a0mm per 10 m above or below that, and Z = 0 by ${zero}\u00a0mm. The script for flat drawings holds Z = 0 fixed. With the XREF, or in the tab “Data”, all heights stay.`,
    xref: 'Or attach the map drawing as an XREF (both in metres; angle in degrees, counter-clockwise, 0 = east)',
    insertion: 'Insertion point',
    scale: 'Scale',
    angle: 'Rotation',
    civilSteps: (system) => [
      `In Drawing Settings, under “Units and Zone”, assign ${system}.`,
      'Under “Transformation”, apply the transform settings and clear the sea level scale factor; the project scale includes it.',
      'Set the grid scale factor to “User Defined” and enter it.',
      'Enter the reference point and the rotation point, not an angle. Civil 3D asks for the northing first.',
      'Enter K3 as a check.',
    ],
    gridFactor: 'Grid scale factor (local → map)',
    reference: 'Reference point (K1)',
    second: 'Rotation point (K2)',
  },
);

export const autocadSheet: SheetWriter = (context, language) => {
  const t = text[language];
  const { fixed } = figures[language];
  const similarity = drawingSimilarity(context);
  const { tx, ty } = helmertToLocal(similarity);
  const { height } = context.site;
  const millimetresPerMetre = 1000 * Math.abs(1 / similarity.scale - 1);
  const heights = t.heights(
    fixed(height, 2),
    fixed(10 * millimetresPerMetre, 1),
    fixed(Math.abs(height) * millimetresPerMetre, 0),
  );
  const values = [
    sheetValue(`${t.insertion} X`, tx, 'm', language),
    sheetValue(`${t.insertion} Y`, ty, 'm', language),
    sheetValue(`${t.scale} X, Y`, 1 / similarity.scale, '', language),
    sheetValue(`${t.scale} Z`, 1, '', language),
    sheetValue(t.angle, similarity.rotation, '°', language),
  ];
  return {
    steps: t.scriptSteps,
    warnings: similarity.scale === 1 ? [] : [{ text: heights, files: PROGRAM_FILES.autocad }],
    unconfirmed: t.unconfirmed,
    groups: [{ title: t.xref, values }],
  };
};

export const civil3dSheet: SheetWriter = (context, language) => {
  const t = text[language];
  const system = namedSystem(context);
  const checkPoints = checkPointsIn(system, context);
  return {
    steps: t.civilSteps(systemLabel(system)),
    groups: [
      { title: t.gridFactor, values: [sheetValue('m', drawingSimilarity(context).scale, '', language)] },
      ...checkPoints.slice(0, 2).map((point, i) => ({
        title: i === 0 ? t.reference : t.second,
        values: pointValues(point, language),
      })),
    ],
    system,
  };
};
