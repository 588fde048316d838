/** What is said about a model. */
import type { ModelRemarks } from '../../../formats/ifc/problems';
import type { ModelPlaceRemarks } from '../../../tasks/data/model/problems';
import { figures, type Figures } from '../../figures';
import { excerpt, translated, type Wording } from '../../language';

const { de, en } = figures;

const millimetres = ({ fixed }: Figures, metres: number): string =>
  `${fixed(metres * 1000, metres < 1 ? 1 : 0)}\u00a0mm${metres < 10 ? '' : ` (${metres < 1000 ? `${fixed(metres, 1)}\u00a0m` : `${fixed(metres / 1000, 1)}\u00a0km`})`}`;

export const heightSources = translated(
  {
    conversion: 'aus der bisherigen Georeferenzierung',
    site: 'aus der Bezugshöhe des Grundstücks (IfcSite)',
    building: 'aus der Bezugshöhe des Gebäudes (IfcBuilding)',
    none: 'Die Datei nennt keine Höhe. 0 stimmt nur, wenn in absoluten Höhen modelliert ist.',
  },
  {
    conversion: 'from its present map conversion',
    site: 'from the reference elevation of its IfcSite',
    building: 'from the reference height of its IfcBuilding',
    none: 'The file states no height. 0 is right only if it is modelled in absolute heights.',
  },
);

export const modelRemarks = translated<Wording<ModelRemarks & ModelPlaceRemarks>>(
  {
    modelAgrees: ({ distance }) =>
      `Die Georeferenzierung des gelieferten Modells stimmt mit dem Planungssystem überein: Die Lage weicht höchstens ${millimetres(de, distance)} ab.`,
    modelDisagrees: ({ distance, shift, turn, ppm }) =>
      `Die Georeferenzierung des gelieferten Modells stimmt nicht mit dem Planungssystem überein: Die Lage weicht bis zu ${millimetres(de, distance)} ab (am Nullpunkt ${millimetres(de, shift)}, Drehung ${de.signed(turn, 5)}°, Maßstab ${de.signed(ppm, 1)}\u00a0ppm). Sie zu ersetzen ist nur richtig, wenn in diesem Planungssystem modelliert wurde.`,
    modelOtherSystem: ({ stated, own }) =>
      `Die Georeferenzierung des gelieferten Modells stimmt nicht mit dem Planungssystem überein: Sie bezieht sich auf ${excerpt(stated)}, das Projekt auf ${excerpt(own)}. Sie zu ersetzen ist nur richtig, wenn in diesem Planungssystem modelliert wurde.`,
    modelNoSystem: () =>
      'Das gelieferte Modell nennt keinen EPSG-Code. Verglichen wurde im Lagebezugssystem des Projekts. Bitte beim Ersteller nachfragen, ob dieses gemeint ist.',
    modelUnplaced: () =>
      'Das gelieferte Modell ist nicht georeferenziert. Seine Koordinaten werden als die des Planungssystems genommen.',
    modelOddScale: ({ written, meant }) =>
      `Im gelieferten Modell passt Scale = ${de.exact(written)} nicht zu den Einheiten. Verglichen wurde mit dem Maßstab ${de.fixed(meant, 9)}; andere Programme können es falsch platzieren. Bitte das Ergebnis anstelle des gelieferten Modells weitergeben.`,
    modelHeightTaken: ({ height, source }) =>
      `Die Höhe der Modellnull, ${de.fixed(height, 3)}\u00a0m, stammt ${heightSources.de[source]}.`,
    modelHeightMissing: () =>
      `Die Modellnull liegt auf Höhe 0. ${heightSources.de.none} Sonst bitte die Höhe von ±0,00 angeben.`,
    modelFar: ({ distance }) =>
      `Das Modell liegt damit ${de.kilometres(distance)} vom Schwerpunkt entfernt. Bitte prüfen, ob es in diesem Planungssystem modelliert ist.`,
    modelMapPoints: ({ x, y }) =>
      `Einzelne Punkte des Modells sehen nach Kartenkoordinaten aus, etwa ${de.fixed(x, 0)} / ${de.fixed(y, 0)}\u00a0m. Solche Teile liegen nach der Georeferenzierung falsch. Bitte im Modell ins Planungssystem verschieben oder entfernen.`,
    modelHeightsScaled: ({ error, z }) =>
      `Vor IFC 4.3 wirkt der Maßstab auch auf Höhen: Bei z = ${de.fixed(z, 0)}\u00a0m macht das in Programmen, die ihn anwenden, ${millimetres(de, error)} aus. Mit IFC 4.3 entfällt das.`,
    modelRegionalDatum: ({ datum }) =>
      `Breite und Länge des Grundstücks beziehen sich auf ${datum}, nicht auf WGS 84.`,
    worldSystemReset: ({ x, y, z, turn }) =>
      `Das Modell hatte ein eigenes Weltkoordinatensystem (${[x, y, z].map((value) => de.fixed(value, 3)).join(' / ')}\u00a0m, ${de.fixed(turn, 4)}°), das Programme verschieden auswerten. Es ist auf null gesetzt; die Koordinaten der Bauteile gelten als die des Planungssystems. Bitte die Lage an einem bekannten Punkt prüfen.`,
  },
  {
    modelAgrees: ({ distance }) =>
      `The model as delivered agrees with the grid: its georeference is at most ${millimetres(en, distance)} off.`,
    modelDisagrees: ({ distance, shift, turn, ppm }) =>
      `The model as delivered does not agree with the grid: its georeference is up to ${millimetres(en, distance)} off (at its zero ${millimetres(en, shift)}, turn ${en.signed(turn, 5)}°, scale ${en.signed(ppm, 1)}\u00a0ppm). Replacing it is right only if the model was made in this grid.`,
    modelOtherSystem: ({ stated, own }) =>
      `The model as delivered does not agree with the grid: it refers to ${excerpt(stated)}, and the project to ${excerpt(own)}. Replacing its georeference is right only if the model was made in this grid.`,
    modelNoSystem: () =>
      'The model as delivered names no EPSG code. It was compared in the project’s map system. Please ask its author whether that is the one meant.',
    modelUnplaced: () =>
      'The model as delivered is not georeferenced. Its coordinates are taken as those of the local grid.',
    modelOddScale: ({ written, meant }) =>
      `In the model as delivered, Scale = ${en.exact(written)} does not fit the units. It was compared with the scale ${en.fixed(meant, 9)}; other programs may misplace it. Please pass on the result in its place.`,
    modelHeightTaken: ({ height, source }) =>
      `The height of the model’s zero, ${en.fixed(height, 3)}\u00a0m, is taken ${heightSources.en[source]}.`,
    modelHeightMissing: () =>
      `The model’s zero is put at height 0. ${heightSources.en.none} Otherwise please give the height of its ±0.00.`,
    modelFar: ({ distance }) =>
      `This puts the model ${en.kilometres(distance)} from the site. Please check that it was made in this grid.`,
    modelMapPoints: ({ x, y }) =>
      `Some points of the model look like map coordinates, such as ${en.fixed(x, 0)} / ${en.fixed(y, 0)}\u00a0m. Once it is georeferenced, such parts lie in the wrong place. Please move them into the local grid, or remove them.`,
    modelHeightsScaled: ({ error, z }) =>
      `Before IFC 4.3 the scale acts on heights too: at z = ${en.fixed(z, 0)}\u00a0m that makes ${millimetres(en, error)} in programs that apply it. IFC 4.3 avoids this.`,
    modelRegionalDatum: ({ datum }) => `The site’s latitude and longitude refer to ${datum}, not to WGS 84.`,
    worldSystemReset: ({ x, y, z, turn }) =>
      `The model had a world coordinate system of its own (${[x, y, z].map((value) => en.fixed(value, 3)).join(' / ')}\u00a0m, ${en.fixed(turn, 4)}°), which programs read in different ways. It is set to zero; the objects’ coordinates count as those of the local grid. Please check a known point.`,
  },
);

export const MODEL_NOTES: readonly (keyof ModelPlaceRemarks)[] = [
  'modelAgrees',
  'modelUnplaced',
  'modelHeightTaken',
  'modelRegionalDatum',
];
