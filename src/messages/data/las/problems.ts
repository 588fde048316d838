/** Why a point cloud is refused, and what is said about one. */
import type { CloudFault, CloudRefusals, CloudRemarks } from '../../../formats/las/problems';
import { figures } from '../../figures';
import { excerpt, translated, type Wording } from '../../language';

const { de, en } = figures;

const causes = translated<Record<CloudFault, string>>(
  {
    header: 'Die Größenangaben im Dateikopf passen nicht zum Format',
    scale: 'Maßstabsfaktor oder Offset ist ungültig',
    records: 'Die Zusatzdatensätze (VLR) passen nicht zum Dateikopf',
    chunks: 'Die komprimierten Daten lassen sich nicht entpacken',
    count: 'Es folgen mehr Punkte, als der Dateikopf nennt',
  },
  {
    header: 'the sizes in its header do not fit the format',
    scale: 'a scale factor or offset is invalid',
    records: 'its variable-length records do not fit the header',
    chunks: 'the compressed data cannot be unpacked',
    count: 'more points follow than its header counts',
  },
);

export const cloudRefusals = translated<Wording<CloudRefusals>>(
  {
    cloudCutOff: ({ size, needed }) =>
      `Die Punktwolke bricht nach ${de.fixed(size, 0)}${needed === null ? '' : ` von ${de.fixed(needed, 0)}`} Byte ab. Bitte erneut kopieren oder herunterladen.`,
    brokenCloud: ({ cause, at }) => `Die Punktwolke ist beschädigt (Byte ${at}): ${causes.de[cause]}.`,
    cloudVersion: ({ version, pointFormat }) =>
      `Die Datei hat LAS ${version} mit Punktformat ${pointFormat}. Sitegrid liest LAS 1.0 bis 1.4 mit den Punktformaten 0 bis 10.`,
    cloudCompression: () =>
      'Diese LAZ-Datei enthält Wellenformen oder ein Kompressionsverfahren, das Sitegrid nicht entpackt. Bitte zuerst in LAS umwandeln, etwa mit laszip.',
    emptyCloud: () => 'Die Punktwolke enthält keine Punkte.',
    cloudTooWide: ({ distance }) =>
      `Die Punkte liegen bis zu ${de.kilometres(distance)} auseinander; so weit reicht LAS nicht millimetergenau. Bitte Ausreißer, etwa bei (0, 0), zuerst entfernen.`,
    cloudOutside: ({ point }) =>
      `${point === null ? 'Die Punktwolke' : `Punkt ${de.fixed(point, 0)}`} liegt außerhalb des Gebiets, in dem die Transformation gilt.`,
  },
  {
    cloudCutOff: ({ size, needed }) =>
      `The point cloud is cut off after ${en.fixed(size, 0)}${needed === null ? '' : ` of ${en.fixed(needed, 0)}`} bytes. Please copy or download it again.`,
    brokenCloud: ({ cause, at }) => `The point cloud is damaged (byte offset ${at}): ${causes.en[cause]}.`,
    cloudVersion: ({ version, pointFormat }) =>
      `The file is LAS ${version} with point format ${pointFormat}. Sitegrid reads LAS 1.0 to 1.4 with point formats 0 to 10.`,
    cloudCompression: () =>
      'This LAZ file holds waveforms, or a compression that Sitegrid does not unpack. Please turn it into LAS first, with laszip for instance.',
    emptyCloud: () => 'The point cloud holds no points.',
    cloudTooWide: ({ distance }) =>
      `The points lie up to ${en.kilometres(distance)} apart, and LAS does not reach so far to the millimetre. Please remove strays first, such as points at (0, 0).`,
    cloudOutside: ({ point }) =>
      `${point === null ? 'The point cloud' : `Point ${en.fixed(point, 0)}`} lies outside the region where the conversion holds.`,
  },
);

export const cloudRemarks = translated<Wording<CloudRemarks>>(
  {
    cloudUnpacked: () => 'Das Ergebnis ist LAS, nicht LAZ: Es ist unkomprimiert und braucht die Endung .las.',
    cloudIndexDropped: () =>
      'Der räumliche Index (COPC oder LAStools) galt für die alte Lage und ist entfernt.',
    cloudNormals: ({ names }) =>
      `Die Zusatzwerte ${names.map(excerpt).join(', ')} sind unverändert und gelten noch im alten System. Bitte neu berechnen.`,
    cloudStrays: ({ distance }) =>
      `Die Punkte liegen bis zu ${de.kilometres(distance)} auseinander. Ausreißer sind mit transformiert. Bitte prüfen, ob sie zur Aufnahme gehören.`,
    cloudUnnamedSystem: ({ name }) =>
      `Die Datei nennt ihr System „${excerpt(name)}“ ohne EPSG-Code. Es wurde nicht ausgewertet; bitte prüfen, ob es das gewählte ist.`,
    cloudInMetres: () =>
      'Das Kartensystem rechnet in Metern. Lage und Höhen des Ergebnisses stehen deshalb in Metern.',
  },
  {
    cloudUnpacked: () => 'The result is LAS, not LAZ: it is uncompressed, and needs the extension .las.',
    cloudIndexDropped: () =>
      'The spatial index (COPC or LAStools) was that of the old positions, and is removed.',
    cloudNormals: ({ names }) =>
      `The extra values ${names.map(excerpt).join(', ')} are unchanged, and still in the old system. Please compute them afresh.`,
    cloudStrays: ({ distance }) =>
      `The points lie up to ${en.kilometres(distance)} apart. Strays are converted too. Please check that they belong to the survey.`,
    cloudUnnamedSystem: ({ name }) =>
      `The file names its system “${excerpt(name)}” without an EPSG code. It was not used; please check that it is the chosen one.`,
    cloudInMetres: () =>
      'The map system is in metres, so the result’s positions and heights are in metres too.',
  },
);

export const CLOUD_NOTES: readonly (keyof CloudRemarks)[] = ['cloudInMetres'];

export const CLOUD_DETAILS: readonly (keyof CloudRemarks)[] = ['cloudUnpacked', 'cloudIndexDropped'];
