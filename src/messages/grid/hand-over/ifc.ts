/** The sheet for IFC. */
import { mapConversion, withoutScale } from '../../../tasks/grid/ifc';
import { PROGRAM_FILES } from '../../../tasks/grid/programs';
import { drawingSimilarity, namedSystem, type ExportContext } from '../../../tasks/grid/context';
import { figures } from '../../figures';
import { translated, type Language } from '../../language';
import type { Step } from '../steps';
import { obstacleText } from './labels';
import { sheetValue, systemLabel, type SheetWriter } from './sheet';

/** A smaller loss at the centroid, in metres, is not worth a second set of values. */
const NOTABLE_LOSS = 0.0005;

const text = translated(
  {
    steps: (system: string, heights: string | null, drift: string) => [
      'Das Modell im Planungssystem exportieren, mit Höhen über dem Meer als z.',
      `Als IfcProjectedCRS ${system} angeben${heights === null ? '' : `, als VerticalDatum ${heights},`} und die Werte übernehmen. Die Dateien sind leere Projekte mit genau dieser Georeferenzierung.`,
      'In IFC 4.3 rechnet Scale nur die Einheit um: 1 für ein Modell in m, 0,001 für mm. Eastings und Northings bleiben in Metern.',
      `Im Zielprogramm K2 abfragen. Nicht jedes wertet den Projektmaßstab aus; ohne ihn wächst der Fehler um ${drift}\u00a0mm je 100 m.`,
    ],
    noHeights:
      'Es ist kein Höhensystem angegeben; IFC verlangt es für ein 3D-Modell. Im Feld „Höhensystem“ oder mit --vertical-crs angeben, für DHHN2016 EPSG:7837.',
    unknownHeights: (epsg: number) =>
      `Sitegrid kennt EPSG:${epsg} nicht und übernimmt den Code ungeprüft. Er muss ein Höhensystem bezeichnen.`,
    loss: (metres: string) =>
      `Ein Programm, das den Projektmaßstab übergeht, setzt das Modell schon im Schwerpunkt ${metres}\u00a0m daneben. Für ein solches Programm die Werte „ohne Maßstab“ aus der Anleitung für IFC verwenden: Mit ihnen stimmt der Schwerpunkt.`,
    ifc4: (error: string) =>
      `IFC4 hat für den Projektmaßstab kein vereinbartes Feld. Die IFC4-Dateien tragen ihn in Scale. Das wirkt auch auf Höhen (hier ${error}\u00a0mm), und der Prüfdienst von buildingSMART beanstandet es. Nur nach Absprache verwenden.`,
    ifc4Title: 'IfcMapConversion (IFC4): wie oben, ohne Faktoren',
    model: (unit: string) => `Scale, Modell in ${unit}`,
    unscaledTitle: 'Ohne Maßstab: Achsen wie oben, Scale 1 (mm: 0,001), keine Faktoren',
  },
  {
    steps: (system, heights, drift) => [
      'Export the model in the local grid, with heights above sea level as z.',
      `Name ${system} as the IfcProjectedCRS${heights === null ? '' : ` and ${heights} as its VerticalDatum,`} and take over the values. The files are empty projects with just this georeferencing.`,
      'In IFC 4.3, Scale converts the unit only: 1 for a model in m, 0.001 for mm. Eastings and Northings stay in metres.',
      `Query K2 in the receiving program. Not all of them apply the project scale; without it the error grows by ${drift}\u00a0mm per 100 m.`,
    ],
    noHeights:
      'No height system is given, and IFC demands one for a 3D model. Give it in the field “Height system” or with --vertical-crs; DHHN2016 is EPSG:7837.',
    unknownHeights: (epsg) =>
      `Sitegrid does not know EPSG:${epsg}, and writes the code unchecked. It must be that of a height system.`,
    loss: (metres) =>
      `A program that ignores the project scale puts the model ${metres}\u00a0m off even at the centroid. For such a program, take the values “without scale” from the sheet for IFC: with them the centroid is right.`,
    ifc4: (error) =>
      `IFC4 has no agreed field for the project scale. The IFC4 files carry it in Scale. That acts on heights too (${error}\u00a0mm here), and buildingSMART’s validator objects to it. Use them by agreement only.`,
    ifc4Title: 'IfcMapConversion (IFC4): as above, without the factors',
    model: (unit) => `Scale, model in ${unit}`,
    unscaledTitle: 'Without scale: axes as above, Scale 1 (mm: 0.001), no factors',
  },
);

function heightWarnings({ heightSystem }: ExportContext, language: Language): string[] {
  if (heightSystem === 'none') return [text[language].noHeights];
  if (heightSystem === 'invalid') return [obstacleText[language].heightSystem];
  return heightSystem.name === null ? [text[language].unknownHeights(heightSystem.epsg)] : [];
}

function heightLabel({ heightSystem }: ExportContext): string | null {
  if (typeof heightSystem === 'string') return null;
  return `EPSG:${heightSystem.epsg}${heightSystem.name === null ? '' : ` (${heightSystem.name})`}`;
}

export const ifcSheet: SheetWriter = (context, language) => {
  const t = text[language];
  const { fixed } = figures[language];
  const system = namedSystem(context);
  const excess = Math.abs(drawingSimilarity(context).scale - 1);
  const { loss, ...unscaled } = withoutScale(context);
  const group = (title: string, attributes: Record<string, number>, lengths: number): Step => ({
    title,
    values: Object.entries(attributes).map(([name, value], i) =>
      sheetValue(name, value, i < lengths ? 'm' : '', language),
    ),
  });
  const ifc4Scales = (['m', 'mm'] as const).map(
    (unit) => [t.model(unit), mapConversion(context, { schema: 'IFC4', unit }).Scale] as const,
  );
  const ofEveryFile = [
    ...heightWarnings(context, language),
    ...(loss < NOTABLE_LOSS ? [] : [t.loss(fixed(loss, loss < 0.1 ? 3 : loss < 100 ? 2 : 0))]),
  ];
  const ofIfc4 = excess === 0 ? [] : [t.ifc4(fixed(1000 * Math.abs(context.site.height) * excess, 0))];
  return {
    steps: t.steps(systemLabel(system), heightLabel(context), fixed(1e5 * excess, 1)),
    warnings: [
      ...ofEveryFile.map((warning) => ({ text: warning, files: PROGRAM_FILES.bim })),
      ...ofIfc4.map((warning) => ({ text: warning, files: ['ifc4', 'ifc4-mm'] as const })),
    ],
    groups: [
      group(
        'IfcMapConversionScaled (IFC 4.3)',
        { ...mapConversion(context, { schema: 'IFC4X3_ADD2', unit: 'm' }) },
        3,
      ),
      group(t.ifc4Title, Object.fromEntries(ifc4Scales), 0),
      ...(loss < NOTABLE_LOSS ? [] : [group(t.unscaledTitle, unscaled, 2)]),
    ],
    system,
  };
};
