/** The words of a grid's parameters. */
import { translated } from '../language';
import { methodTexts } from './methods';

export const gridText = translated(
  {
    methods: methodTexts.de,
    constant:
      'Wie nach BFR, aber statt des Projektmaßstabs mit dem Maßstab, der die größte Verzerrung im Gebiet am kleinsten hält.',
    code: 'Systemkennung',
    geographic: 'In geographische Breite und Länge umrechnen',
    fromGeographic: 'In das Kartensystem abbilden',
    unproject: 'Abbildung umkehren',
    correction: (formula: string) => `Korrektion ${formula}, z = Ost + i·Nord`,
    uncorrection: 'Korrektion umkehren (iterativ)',
    translation: 'Verschiebung des lokalen Nullpunkts',
    noCad:
      'Diese Transformation ist keine Ähnlichkeitstransformation und lässt sich im CAD nicht von Hand ausführen. x ist die Rechts-, y die Hochachse. Höhen werden nicht skaliert.',
    toLocal: (system: string) => `${system} → lokal`,
    toMap: (system: string) => `Lokal → ${system}`,
    map: 'Karte',
    toOrigin: 'Schwerpunktverschiebung in den Nullpunkt',
    fromOrigin: 'Schwerpunktverschiebung',
    scaling: 'Maßstabsanpassung',
    turning: 'Drehung gegen den Uhrzeigersinn',
    offset: 'Nullpunktanpassung',
    shiftEast: 'Verschiebung Ost',
    shiftNorth: 'Verschiebung Nord',
    shiftX: 'Verschiebung x',
    shiftY: 'Verschiebung y',
    scale: 'Maßstab',
    angle: 'Drehwinkel',
    convention:
      'Schritte in dieser Reihenfolge ausführen; Maßstab und Drehung jeweils um (0, 0). x ist die Rechts-, y die Hochachse des CAD. Höhen werden nicht skaliert.',
    checkPoints: 'Kontrollpunkte',
    corrected:
      'Achsen oder Einheit des alten Systems sind berichtigt. Parameter, Einzelpunkte und Übergabe gelten für das berichtigte System in Metern. Alte Listen lassen sich im Reiter „Daten“ direkt lesen; bei alten Zeichnungen sind die Achsen vorher im CAD zu spiegeln und die Einheit anzugeben.',
    otherFit:
      'Das Planungssystem hat andere Parameter, als die Passpunkte jetzt ergeben. Im Reiter „Passpunkte“ lässt sich die neue Ausgleichung übernehmen.',
    checkNote:
      'K1 ist der Schwerpunkt, K2 und K3 liegen 1 km östlich und nördlich davon. Stimmen alle drei in Ihrem Programm, stimmen Maßstab, Drehsinn und Achsen.',
    point: 'Punkt',
    east: 'Ostwert [m]',
    north: 'Hochwert [m]',
    looksLikeMap: (prefix: string) =>
      'M1-Koordinaten sehen aus wie Kartenkoordinaten, sind aber keine. ' +
      (prefix === ''
        ? 'Kennzeichnen Sie die Punktnamen, etwa mit dem Präfix „M1-“.'
        : `Die Punktnamen tragen deshalb das Präfix „${prefix}“.`),
    unscaled: (length: string) =>
      `Dieses Planungssystem ist nicht verzerrungsfrei: Es hält die Toleranzen nur bis ${length} ein.`,
  },
  {
    methods: methodTexts.en,
    constant:
      'As BFR, but in place of the project scale with the scale that keeps the worst distortion over the area least.',
    code: 'Grid code',
    geographic: 'Convert to latitude and longitude',
    fromGeographic: 'Project into the map system',
    unproject: 'Invert the projection',
    correction: (formula) => `Correction ${formula}, z = east + i·north`,
    uncorrection: 'Invert the correction (by iteration)',
    translation: 'Shift of the local origin',
    noCad:
      'This conversion is no similarity, and cannot be done by hand in CAD. x points right and y up. Heights are not scaled.',
    toLocal: (system) => `${system} → local`,
    toMap: (system) => `Local → ${system}`,
    map: 'Map',
    toOrigin: 'Shift the centroid to the origin',
    fromOrigin: 'Shift back to the centroid',
    scaling: 'Scale',
    turning: 'Rotate counter-clockwise',
    offset: 'Offset',
    shiftEast: 'Shift east',
    shiftNorth: 'Shift north',
    shiftX: 'Shift x',
    shiftY: 'Shift y',
    scale: 'Factor',
    angle: 'Angle',
    convention:
      'Take the steps in this order; scale and rotate about (0, 0). x points right in CAD and y up. Heights are not scaled.',
    checkPoints: 'Check points',
    corrected:
      'The axes or the unit of the old grid are corrected. Parameters, single points and hand-over hold for the corrected grid in metres. The tab “Data” reads old lists as they are; old drawings need their axes mirrored in CAD first, and their unit declared.',
    otherFit:
      'The local grid has other parameters than the control points now give. The tab “Control points” can adopt the new fit.',
    checkNote:
      'K1 is the centroid; K2 and K3 lie 1 km east and north of it. If all three agree in your program, so do scale, sense of rotation and axes.',
    point: 'Point',
    east: 'Easting [m]',
    north: 'Northing [m]',
    looksLikeMap: (prefix) =>
      'M1 coordinates look like map coordinates but are not. ' +
      (prefix === ''
        ? 'Mark the point names, for instance with the prefix “M1-”.'
        : `The point names therefore carry the prefix “${prefix}”.`),
    unscaled: (length) =>
      `This local grid is not true to scale: it keeps the tolerances only up to ${length}.`,
  },
);
