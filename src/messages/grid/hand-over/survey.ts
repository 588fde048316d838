/** The sheets for field software, and those that suit any program. */
import { fromDegrees } from '../../../core/geodesy/angles';
import { helmertDirections, type HelmertDirection } from '../../../tasks/grid/helmert';
import { drawingSimilarity } from '../../../tasks/grid/context';
import { translated, type Language } from '../../language';
import type { Step } from '../steps';
import { gridText } from '../text';
import { pointValues, sheetValue, type SheetWriter } from './sheet';

const text = translated(
  {
    trimble: [
      'In Trimble Access in den Koordinatengeometrie-Einstellungen des Jobs die erweiterten geodätischen Funktionen einschalten.',
      'K1 bis K3 mit Ost und Nord als Gitterpunkte eingeben, und unter anderen Namen mit x und y als „Gitter (lokal)“.',
      'Unter Koordinatengeometrie → Ausgleichung → Transformationen eine lokale Transformation vom Typ Helmert anlegen: Maßstab frei, keine Höhenanpassung, die drei Paare nur horizontal.',
      'Sie rechnet vom Planungssystem in die Karte. Die Restklaffen müssen null sein, und der Maßstab ist m.',
    ],
    leica: [
      'K1 bis K3 in beiden Systemen eingeben, unter verschiedenen Namen.',
      'In COGO „Shift, Rotation und Maßstab“ die Methode mit zugeordneten Punkten wählen und die Paare nur in der Lage zuordnen.',
      'Quellpunkte sind die des Systems, in dem Ihre Punkte jetzt liegen, Zielpunkte die des anderen. Die Restklaffen müssen null sein, und der Maßstab ist der für diese Richtung.',
    ],
    unconfirmed: {
      trimble:
        'Ob Trimble Access als Ergebnis m oder 1/m anzeigt, sagt die Hilfe nicht; an den Koordinaten ändert das nichts. Die Menünamen sind aus der englischen Hilfe übersetzt.',
      leica:
        'Ob Captivate den Maßstab als Faktor oder in ppm anzeigt, ist nicht geprüft. Die Menünamen sind aus dem englischen Handbuch übersetzt.',
    },
    twice:
      'Im Planungssystem sind Strecken Geländestrecken. Am Tachymeter dort Maßstab 1 einstellen, ohne Höhen- und Projektionsreduktion.',
    groundFactor: '(„Ground scale factor“)',
    helmert: [
      'Karte → lokal: x = a·E − b·N + tx, y = b·E + a·N + ty.',
      'Lokal → Karte: E = a·x − b·y + tx, N = b·x + a·y + ty.',
      'E und x sind Rechtsachsen, N und y Hochachsen; der Winkel zählt gegen den Uhrzeigersinn.',
    ],
    digits:
      'a und b mit allen Stellen übernehmen: Auf neun Nachkommastellen gerundet verschieben sie Punkte um Millimeter.',
    toLocal: 'Karte → lokal',
    toMap: 'Lokal → Karte',
    scale: 'Maßstab',
    check: [
      'Die Kontrollpunkte im Kartensystem zusammen mit den eigenen Daten transformieren.',
      'Die Kontrollpunkte im Planungssystem darüberlegen: Alle drei müssen sich decken.',
    ],
  },
  {
    trimble: [
      'In Trimble Access, turn on “Advanced geodetic” in the job’s Cogo settings.',
      'Key in K1 to K3 with east and north as grid points, and under other names with x and y as “Grid (local)”.',
      'Under Cogo → Adjust → Transformations, create a local transformation of the type Helmert: scale factor free, no vertical adjustment, the three pairs horizontal only.',
      'It goes from the local grid to the map. The residuals must be zero, and the scale is m.',
    ],
    leica: [
      'Key in K1 to K3 in both systems, under different names.',
      'In COGO “Shift, rotate & scale”, choose the method of matching points and match the pairs in position only.',
      'The source points are those of the system that your points are in now, and the target points those of the other. The residuals must be zero, and the scale is the one for that direction.',
    ],
    unconfirmed: {
      trimble:
        'The help does not say whether Trimble Access shows m or 1/m as the result. The coordinates are the same either way.',
      leica: 'Whether Captivate shows the scale as a factor or in ppm has not been checked.',
    },
    twice:
      'In the local grid, lengths are ground lengths. Set the total station to scale 1 there, with no height or projection reduction.',
    groundFactor: '(“Ground scale factor”)',
    helmert: [
      'Map → local: x = a·E − b·N + tx, y = b·E + a·N + ty.',
      'Local → map: E = a·x − b·y + tx, N = b·x + a·y + ty.',
      'E and x point right, N and y up; the angle counts counter-clockwise.',
    ],
    digits: 'Take a and b with all their digits: rounded to nine decimals they move points by millimetres.',
    toLocal: 'Map → local',
    toMap: 'Local → map',
    scale: 'Scale',
    check: [
      'Convert the check points in the map system together with your own data.',
      'Lay the check points in the local grid over them: all three must coincide.',
    ],
  },
);

const fieldSheet =
  (maker: 'trimble' | 'leica'): SheetWriter =>
  (context, language) => {
    const t = text[language];
    const { scale } = drawingSimilarity(context);
    return {
      steps: t[maker],
      unconfirmed: t.unconfirmed[maker],
      warnings: context.trueScale ? [t.twice] : [],
      groups: [
        {
          title: t.scale,
          values: [
            sheetValue(`${t.toMap}: m`, scale, '', language),
            sheetValue(
              `${t.toLocal}: 1/m${maker === 'trimble' ? ` ${t.groundFactor}` : ''}`,
              1 / scale,
              '',
              language,
            ),
          ],
        },
        ...context.checkPoints.map((point) => ({ title: point.id, values: pointValues(point, language) })),
      ],
    };
  };

export const trimbleSheet = fieldSheet('trimble');
export const leicaSheet = fieldSheet('leica');

function helmertGroup(
  title: string,
  { a, b, tx, ty, scale, rotation }: HelmertDirection,
  language: Language,
): Step {
  const { angle } = gridText[language];
  const values = [
    ['a', a, ''],
    ['b', b, ''],
    ['tx', tx, 'm'],
    ['ty', ty, 'm'],
    [text[language].scale, scale, ''],
    [angle, rotation, '°'],
    [angle, fromDegrees(rotation, 'gon'), 'gon'],
  ] as const;
  return { title, values: values.map(([label, value, unit]) => sheetValue(label, value, unit, language)) };
}

export const helmertSheet: SheetWriter = (context, language) => {
  const t = text[language];
  const directions = helmertDirections(context);
  return {
    steps: t.helmert,
    warnings: [t.digits],
    groups: (['toLocal', 'toMap'] as const).map((way) => helmertGroup(t[way], directions[way], language)),
  };
};

export const checkSheet: SheetWriter = (_, language) => ({ steps: text[language].check });
