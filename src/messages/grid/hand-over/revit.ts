/** The sheet for Revit. */
import { wrapDegrees } from '../../../core/geodesy/angles';
import { drawingSimilarity } from '../../../tasks/grid/context';
import { figures } from '../../figures';
import { translated } from '../../language';
import { pointValues, sheetValue, type SheetWriter } from './sheet';

/** Revit's geometry must lie within this many metres of its internal origin. */
const REVIT_REACH = 16_000;

const text = translated(
  {
    revitSteps: [
      'Im Planungssystem modellieren: Projektnorden ist die y-Achse. Bestandsdaten vorher im Reiter „Daten“ transformieren und Ursprung auf Ursprung verknüpfen.',
      'Für gemeinsam genutzte Koordinaten an der Stelle von K1 „Koordinaten an Punkt angeben“ wählen und Ost, Nord und den Winkel eintragen.',
      'Als Höhe die Höhe des angeklickten Punkts über dem Meer eintragen: auf der Ebene ±0,00 also deren NHN-Höhe, nicht die mittlere Geländehöhe. Liegt das Modell schon auf NHN-Höhen, den angezeigten Wert stehen lassen.',
      'Keine Meridiankonvergenz anbringen: Der geografische Norden von Revit steht hier für Gitternord.',
      'Eine Punktkoordinate auf K2 setzen und mit dem Sollwert für Revit vergleichen; eine Höhenkote muss die NHN-Höhe zeigen.',
    ],
    noScale: (error: string) =>
      `Revit kennt keinen Maßstab. Seine gemeinsam genutzten Koordinaten stimmen deshalb nur in K1 mit der Karte überein und weichen je 100 m Abstand um ${error}\u00a0mm ab. Nicht daraus abstecken: Lokale Koordinaten ausgeben und im Reiter „Daten“ zurücktransformieren. Auch dem IFC-Export fehlt der Maßstab.`,
    tooFar:
      'Die lokalen Koordinaten liegen über 16 km vom Nullpunkt. So weit reicht Revit nicht; bitte ein Planungssystem mit kleinen Koordinaten wählen.',
    anchor: 'Bezugspunkt (K1)',
    angleTitle: 'Winkel vom Projektnorden zum geografischen Norden',
    towards: { east: 'nach Osten', west: 'nach Westen' },
    expected: 'Sollwert für K2 in Revit (ohne Maßstab)',
    east: 'Ost',
    north: 'Nord',
    unconfirmed:
      'Die Richtung des Winkels und die Wirkung des Höhenfelds sind aus der Beschreibung der Revit-API abgeleitet, nicht aus der Hilfe zum Dialog. Die Probe an K2 zeigt beides.',
  },
  {
    revitSteps: [
      'Model in the local grid: project north is the y axis. Convert existing data in the tab “Data” first, and link them origin to origin.',
      'For shared coordinates, choose “Specify Coordinates at Point” at the place of K1 and enter east, north and the angle.',
      'As the elevation, enter the height above sea level of the point that you clicked: on level ±0.00 that level’s, not the site’s mean height. If the model already has heights above sea level, leave the value that is shown.',
      'Apply no meridian convergence: Revit’s true north stands for grid north here.',
      'Put a spot coordinate on K2 and compare it with the value expected in Revit; a spot elevation must show the height above sea level.',
    ],
    noScale: (error) =>
      `Revit has no scale. Its shared coordinates therefore agree with the map at K1 alone, and are off by ${error}\u00a0mm per 100 m from there. Do not stake out from them: export local coordinates and convert them in the tab “Data”. Its IFC export lacks the scale too.`,
    tooFar:
      'The local coordinates lie more than 16 km from the origin. Revit does not reach that far; please choose a local grid with small coordinates.',
    anchor: 'Reference point (K1)',
    angleTitle: 'Angle from project north to true north',
    towards: { east: 'To the east', west: 'To the west' },
    expected: 'K2 as expected in Revit (without scale)',
    east: 'East',
    north: 'North',
    unconfirmed:
      'The sense of the angle and the effect of the elevation field are derived from the description of Revit’s API, not from the help on the dialog. The check at K2 shows both.',
  },
);

export const revitSheet: SheetWriter = (context, language) => {
  const t = text[language];
  const { scale, rotation } = drawingSimilarity(context);
  const [first, second] = context.checkPoints;
  if (!first || !second) throw new RangeError('A grid has three check points');
  // Where the data are turned counter-clockwise, map north comes to lie west of the y axis.
  const westward = wrapDegrees(rotation);
  return {
    steps: t.revitSteps,
    unconfirmed: t.unconfirmed,
    warnings: [
      ...(scale === 1 ? [] : [t.noScale(figures[language].fixed(1e5 * Math.abs(scale - 1), 1))]),
      ...(Math.hypot(first.x, first.y) > REVIT_REACH ? [t.tooFar] : []),
    ],
    groups: [
      { title: t.anchor, values: pointValues(first, language) },
      {
        title: t.angleTitle,
        values: [sheetValue(t.towards[westward > 0 ? 'west' : 'east'], Math.abs(westward), '°', language)],
      },
      {
        title: t.expected,
        values: [
          sheetValue(t.east, first.east + (second.east - first.east) / scale, 'm', language),
          sheetValue(t.north, first.north, 'm', language),
        ],
      },
    ],
  };
};
