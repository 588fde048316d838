/** All that is said about a world file. */
import type { WorldOutcome } from '../../../formats/world/format';
import type { WorldRefusals, WorldRemarks } from '../../../formats/world/problems';
import { figures } from '../../figures';
import { excerpt, translated, type Wording } from '../../language';
import type { FormatWording } from '../format-wording';
import { georeferenceText } from '../georeference/wording';
import { dataText } from '../tab';

const { de, en } = figures;

export const worldRefusals = translated<Wording<WorldRefusals>>(
  {
    flatWorldFile: () =>
      'Die sechs Zahlen sehen nach einem World-File aus, aber die Zeilen 1 bis 4 ergeben kein Pixel. Erwartet werden Pixelbreite, zwei Drehanteile, negative Pixelhöhe, Ostwert und Nordwert.',
    worldFileOutside: ({ x, y }) =>
      `Das Bild bei ${de.fixed(x, 0)} / ${de.fixed(y, 0)} reicht aus dem Gebiet hinaus, in dem die Transformation gilt. Bitte Lage und Pixelgröße prüfen.`,
  },
  {
    flatWorldFile: () =>
      'The six numbers look like a world file, but lines 1 to 4 make no pixel. Expected are the pixel’s width, two rotation terms, its negative height, the easting and the northing.',
    worldFileOutside: ({ x, y }) =>
      `The image at ${en.fixed(x, 0)} / ${en.fixed(y, 0)} reaches beyond the region where the conversion holds. Please check its position and pixel size.`,
  },
);

export const worldRemarks = translated<Wording<WorldRemarks>>(
  {
    prjUnused: ({ name }) =>
      `Die prj-Datei nennt keinen EPSG-Code${name && ` für „${excerpt(name)}“`} und wurde nicht verwendet. Bitte das Bezugssystem der Datei prüfen.`,
    worldFileUse: ({ turned }) =>
      `Das World-File gilt nur unter dem Namen seines Bildes, am besten neben einer Kopie. Bei einem GeoTIFF gehen die Angaben im Bild vor.${turned ? ' Das Bild ist gedreht; nicht jedes Programm wertet das aus.' : ''}`,
    worldFileBent: ({ distance, reach }) =>
      `Ein World-File kann diese Transformation nur annähern. Die linke obere Bildecke liegt exakt, ${de.kilometres(reach)} davon entfernt beträgt der Fehler ${de.fixed(distance, 3)}\u00a0m. Große Bilder besser mit gdalwarp umrechnen.`,
  },
  {
    prjUnused: ({ name }) =>
      `The prj file gives no EPSG code${name && ` for “${excerpt(name)}”`}, and was not used. Please check the system of the file.`,
    worldFileUse: ({ turned }) =>
      `A world file holds only under the name of its image, best beside a copy of it. A GeoTIFF’s own tags override it.${turned ? ' The image is turned; not every program honours that.' : ''}`,
    worldFileBent: ({ distance, reach }) =>
      `A world file can only approximate this conversion. The upper left corner is exact; ${en.kilometres(reach)} from it the error is ${en.fixed(distance, 3)}\u00a0m. Large images are better resampled with gdalwarp.`,
  },
);

export const WORLD_NOTES: readonly (keyof WorldRemarks)[] = ['worldFileUse'];

const text = translated(
  {
    format: 'World-File',
    pixel: 'Pixel im Ergebnis',
    turn: 'Drehung des Bildes',
    corner: 'Mitte des ersten Pixels',
  },
  {
    format: 'world file',
    pixel: 'Pixel of the result',
    turn: 'Turn of the image',
    corner: 'Centre of the first pixel',
  },
);

export const worldWording: FormatWording<WorldOutcome> = {
  amount: (_, language) => `1 ${text[language].format}`,
  facts({ pixel, turn, corner }, language) {
    const [t, { fixed }] = [text[language], figures[language]];
    return [
      { label: dataText[language].format, value: t.format },
      { label: t.pixel, value: `${fixed(pixel.width, 6)} × ${fixed(pixel.height, 6)}\u00a0m` },
      { label: t.turn, value: `${fixed(turn, 6)}°` },
      { label: t.corner, value: `${fixed(corner.x, 3)} / ${fixed(corner.y, 3)}` },
    ];
  },
  tables: () => ({ above: [], beside: [] }),
  leftOver: () => [],
  done: (outcome, language) =>
    `${georeferenceText[language].moved}: ${worldWording.amount(outcome, language)}`,
};
