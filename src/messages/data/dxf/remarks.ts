/** What is said about a drawing. */
import type { DrawingRemarks } from '../../../formats/dxf/problems';
import { figures } from '../../figures';
import { idList, translated, type Language, type Wording } from '../../language';
import { entityName, fileNames, handles } from './names';

/** Less than this rounds to 0.0 mm. */
const UNSEEN_METRES = 5e-5;

const millimetres = (metres: number, language: Language): string =>
  `${figures[language].fixed(1000 * metres, 1)}\u00a0mm`;

const entityList = ({ entities, count }: DrawingRemarks['straysOutside'], language: Language): string =>
  entities.map((entity) => entityName(entity, language)).join('; ') +
  (count > entities.length ? ` … (${count})` : '');

export const drawingRemarks = translated<Wording<DrawingRemarks>>(
  {
    unmoved: ({ count }) =>
      `Nicht transformierte Objekte: ${count}. Sie liegen noch an der alten Stelle und müssen im CAD verschoben werden.`,
    geodata: () =>
      'Die geografische Position der Zeichnung (GEODATA) gilt nicht mehr. Bitte im CAD entfernen oder neu setzen.',
    annotative: () =>
      'Beschriftungsobjekte speichern je Maßstab eine eigene Lage, die unverändert bleibt. Bitte im CAD prüfen (_ANNORESET).',
    ucs: () =>
      'In der Zeichnung ist ein BKS aktiv. Die neuen Koordinaten gelten im Weltkoordinatensystem; im BKS zeigt das CAD andere. Bitte vor dem Abgreifen auf Welt umschalten (_UCS, _World).',
    proxyGraphics: ({ count }) =>
      `Entfernte Vorschaugrafiken: ${count}. Sie hätten ihre Objekte an der alten Stelle gezeigt; das CAD erzeugt sie beim Speichern neu.`,
    tables: () => 'Tabellen sind verschoben und gedreht, aber nicht skaliert.',
    tableSizes: ({ count }) =>
      `Tabellen: ${count}. Bild, Zeilen und Spalten sind in die neue Einheit umgerechnet, die Tabellenstile nicht. Bitte im CAD prüfen.`,
    uniformBlocks: (blocks) =>
      `Blöcke mit Höhen, die nur einheitlich skaliert werden dürfen: ${idList(blocks)}. Damit die Höhen stimmen, sind nur X und Y skaliert. Bitte im Blockeditor „Einheitlich skalieren“ ausschalten.`,
    boundBlocks: (blocks) =>
      `Blöcke, deren Inhalt weit vom Einfügepunkt liegt, etwa gebundene Referenzen: ${idList(blocks)}. Sie sind als Ganzes so transformiert, dass die Mitte ihres Inhalts stimmt.`,
    dimensionTexts: ({ count }) =>
      `Maßtexte, die jetzt das neue Maß zeigen: ${count}. Maße und Koordinaten in gewöhnlichen Texten bleiben, wie sie sind.`,
    typedDimensions: (found) =>
      `Bemaßungen mit überschriebenem Text: ${found.count}${handles(found, 'de')}. Der Text ist unverändert. Bitte im CAD prüfen, ob er noch stimmt.`,
    staleDimensions: (found) =>
      `Bemaßungen, deren Text nicht zu ihrem Maß passt: ${found.count}${handles(found, 'de')}. Der Text ist unverändert. Bitte im CAD neu berechnen lassen (_DIMSTYLE, _Apply).`,
    nestedDimensions: ({ count }) =>
      `Bemaßungen in Blöcken oder Layouts: ${count}. Sie zeigen weiter das alte Maß. Bitte im CAD die Blöcke auflösen und im Layout _DIMREGEN ausführen.`,
    negativeOrdinates: ({ count }) =>
      `Koordinatenbemaßungen mit negativem Wert: ${count}. Das Minus steht im Text, geht aber verloren, wenn das CAD sie neu berechnet. Bitte vor dem Plotten die Vorzeichen prüfen.`,
    referencesConverted: (files) =>
      `Mit transformierte externe Referenzen: ${fileNames(files)}. Bitte unter diesen Namen im selben Ordner ablegen. AutoCAD lädt als Referenz nur DWG: dort als DWG speichern und den Pfad anpassen.`,
    referencesApart: (files) =>
      `Externe Referenzen, die nicht mit transformiert sind: ${fileNames(files)}. Sie liegen richtig, solange die Zeichnung auf die unveränderten Dateien verweist. Sollen auch sie transformiert werden, bitte als DXF zusammen mit dieser Zeichnung, sonst sind sie doppelt verschoben.`,
    referencesMisfit: (files) =>
      `Externe Referenzen, die verzerrt, geneigt oder als Reihe eingefügt sind: ${fileNames(files)}. So lässt sich ihre transformierte Fassung nicht lagerichtig zeigen. Bitte hier auf die unveränderten Dateien verweisen.`,
    referencesRigid: () =>
      'Nicht transformierte Referenzen sind nur als Ganzes verschoben, gedreht und skaliert. Bei dieser Transformation weichen sie nach außen hin ab; um wie viel, ist nicht bekannt. Bitte die Referenzen als DXF zusammen mit dieser Zeichnung transformieren.',
    images: (files) =>
      `Verknüpfte Bilder und Unterlagen: ${fileNames(files)}. Ihre Rahmen sind transformiert. Bitte die Dateien unverändert mitgeben; zugehörige World-Dateien gelten weiter für das alte System.`,
    worstGap: ({ gap, entity }) =>
      `Stützpunkte sind streng transformiert. Dazwischen weichen Linien, Bögen und Blöcke ${entity && gap >= UNSEEN_METRES ? `um höchstens ${millimetres(gap, 'de')} ab, am meisten ${entityName(entity, 'de')}` : 'um weniger als 0,1\u00a0mm ab'}.`,
    wideGaps: ({ gap, entity, count }) =>
      `Lange Linien, große Bögen oder Blöcke, die zwischen ihren Stützpunkten um mehr als 1\u00a0mm abweichen: ${count}. Am meisten sind es ${millimetres(gap, 'de')} bei ${entityName(entity, 'de')}. Wo es darauf ankommt, bitte vorher im CAD teilen oder auflösen.`,
    straysOutside: (found) =>
      `Objekte weit abseits der Zeichnung, wo die Transformation nicht gilt: ${entityList(found, 'de')}. Sie sind nur mit der Zeichnung verschoben und gedreht; ihre Koordinaten sind nicht verwendbar.`,
    stampInOldVersion: ({ home }) =>
      home === 'record'
        ? 'Der Stempel steht in den Zeichnungseigenschaften, wie DXF R14 und 2000 sie speichern. Nicht jedes Programm behält sie; sicherer ist DXF ab 2004.'
        : 'Diese DXF-Datei hat keine Zeichnungseigenschaften. Der Stempel steht deshalb unsichtbar in den erweiterten Daten von Layer 0. Nicht jedes Programm behält sie; sicherer ist DXF ab 2004.',
    strayPoints: ({ count }) =>
      `Stützpunkte weit abseits der übrigen Zeichnung: ${count}. Sie sind mit transformiert, lagen aber vermutlich schon vorher falsch, etwa bei (0, 0). Bitte im CAD prüfen (_ZOOM, _Extents).`,
    sharedDimensions: ({ count }) =>
      `Bemaßungsblöcke, die auch in Blöcken oder Layouts benutzt werden: ${count}. Dort können die Maße jetzt an falscher Stelle stehen. Bitte im CAD neu berechnen lassen (_DIMREGEN).`,
  },
  {
    unmoved: ({ count }) =>
      `Entities that were not moved: ${count}. They are still in their old place, and have to be moved in CAD.`,
    geodata: () =>
      'The drawing’s geographic location (GEODATA) is stale. Please remove it or set it afresh in CAD.',
    annotative: () =>
      'Annotative objects store a position for each scale, which is unchanged. Please check them in CAD (_ANNORESET).',
    ucs: () =>
      'A UCS is active in the drawing. The new coordinates are world coordinates, and in the UCS CAD shows others. Please switch to World before you read any (_UCS, _World).',
    proxyGraphics: ({ count }) =>
      `Preview graphics that were removed: ${count}. They would have shown their entities in the old place; CAD makes new ones when it saves.`,
    tables: () => 'Tables are moved and turned, but not scaled.',
    tableSizes: ({ count }) =>
      `Tables: ${count}. Their pictures, rows and columns are in the new unit, but the table styles are not. Please check them in CAD.`,
    uniformBlocks: (blocks) =>
      `Blocks with heights that may only be scaled uniformly: ${idList(blocks)}. To keep the heights right, only X and Y are scaled. Please turn off “Scale uniformly” in the block editor.`,
    boundBlocks: (blocks) =>
      `Blocks whose contents lie far from their insertion point, such as bound references: ${idList(blocks)}. Each is moved as a whole, so that the middle of its contents is right.`,
    dimensionTexts: ({ count }) =>
      `Dimension texts that now show the new measurement: ${count}. Lengths and coordinates in ordinary texts stay as they are.`,
    typedDimensions: (found) =>
      `Dimensions whose text was typed over: ${found.count}${handles(found, 'en')}. The text is unchanged. Please check in CAD whether it still holds.`,
    staleDimensions: (found) =>
      `Dimensions whose text does not match their measurement: ${found.count}${handles(found, 'en')}. The text is unchanged. Please update them in CAD (_DIMSTYLE, _Apply).`,
    nestedDimensions: ({ count }) =>
      `Dimensions in blocks or on sheets: ${count}. They still show the old length. In CAD, please explode the blocks, and run _DIMREGEN on the sheets.`,
    negativeOrdinates: ({ count }) =>
      `Ordinate dimensions with a negative value: ${count}. The text has the minus, but loses it when CAD redraws them. Please check the signs before plotting.`,
    referencesConverted: (files) =>
      `External references that are converted too: ${fileNames(files)}. Please keep them in the same folder, under these names. AutoCAD attaches only DWG: there, save them as DWG and change the path.`,
    referencesApart: (files) =>
      `External references that are not converted: ${fileNames(files)}. They lie right as long as the drawing refers to the unchanged files. To convert them too, convert them as DXF together with this drawing, or they are moved twice.`,
    referencesMisfit: (files) =>
      `External references that are inserted stretched, tilted or as an array: ${fileNames(files)}. Such an insert cannot show the converted file in the right place. Please refer to the unchanged files here.`,
    referencesRigid: () =>
      'References that are not converted are only shifted, turned and scaled as a whole. With this transformation they are off towards their edges, by an unknown amount. Please convert them as DXF together with this drawing.',
    images: (files) =>
      `Linked images and underlays: ${fileNames(files)}. Their frames are converted. Please pass the files on unchanged; their world files still hold for the old system.`,
    worstGap: ({ gap, entity }) =>
      `Vertices are converted exactly. Between them, lines, arcs and blocks are off by ${entity && gap >= UNSEEN_METRES ? `at most ${millimetres(gap, 'en')}, at ${entityName(entity, 'en')}` : 'less than 0.1\u00a0mm'}.`,
    wideGaps: ({ gap, entity, count }) =>
      `Long lines, large arcs or blocks that are off by more than 1\u00a0mm between their vertices: ${count}. The worst is ${millimetres(gap, 'en')}, at ${entityName(entity, 'en')}. Where that matters, please divide or explode them in CAD first.`,
    straysOutside: (found) =>
      `Entities far from the drawing, where the transformation does not hold: ${entityList(found, 'en')}. They are only shifted and turned along with the drawing; do not use their coordinates.`,
    stampInOldVersion: ({ home }) =>
      home === 'record'
        ? 'The stamp is in the drawing properties as DXF R14 and 2000 store them. Not every program keeps them; DXF 2004 or later is safer.'
        : 'This DXF file has no drawing properties, so the stamp is out of sight in the extended data of layer 0. Not every program keeps them; DXF 2004 or later is safer.',
    strayPoints: ({ count }) =>
      `Vertices far from the rest of the drawing: ${count}. They are converted too, but were probably misplaced before, say at (0, 0). Please check them in CAD (_ZOOM, _Extents).`,
    sharedDimensions: ({ count }) =>
      `Dimension blocks that blocks or layouts use too: ${count}. There the dimensions may now be in the wrong place. Please regenerate them in CAD (_DIMREGEN).`,
  },
);

export const DRAWING_NOTES: readonly (keyof DrawingRemarks)[] = [
  'dimensionTexts',
  'referencesConverted',
  'boundBlocks',
  'worstGap',
];

export const DRAWING_DETAILS: readonly (keyof DrawingRemarks)[] = [
  'proxyGraphics',
  'tables',
  'stampInOldVersion',
  'images',
];
