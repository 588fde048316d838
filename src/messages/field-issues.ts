import { METRES_PER_PPM, SITE_LIMITS } from '../core/planning/scale-limits';
import { findSystem } from '../core/projections/catalogue';
import type { FieldFacts, FieldIssue, FixLabel } from '../project/issues';
import { areaFieldIssues } from './area/field-issues';
import { fieldLabels } from './fields';
import { figures } from './figures';
import { excerpt, translated, word, type Language, type Wording } from './language';
import { linesFieldIssues } from './lines/field-issues';
import { refusedSystemText, systemName } from './systems';

const { de, en } = figures;
const LIMIT = `${SITE_LIMITS.meridianLimit / 1000}\u00a0km`;

const wording = translated<Wording<FieldFacts>>(
  {
    ...areaFieldIssues.de,
    ...linesFieldIssues.de,
    missing: () => 'Die Angabe fehlt.',
    constantInUse: ({ scale }) =>
      `Das Planungssystem verwendet stattdessen den Maßstab ${de.fixed(scale, 9)}.`,
    fittedElsewhere: ({ system }) =>
      `Diese Parameter wurden für einen anderen Ort oder ein anderes Kartensystem bestimmt (${excerpt(system)}).`,
    helmertScale: ({ scale }) =>
      `a und b ergeben den Maßstab ${de.fixed(scale, 6)}; möglich sind 0,99 bis 1,01.`,
    gridDistorts: ({ ppm }) =>
      `Dieses Planungssystem verzerrt im Schwerpunkt um ${de.signed(ppm, 0)} ppm. Ist das nicht gewollt, bitte die Parameter prüfen.`,
    outOfReach: () =>
      'Die Lage liegt außerhalb des Gültigkeitsbereichs der Abbildung. Bitte Koordinaten und Parameter prüfen.',
    notANumber: ({ text }) =>
      `„${excerpt(text)}“ ist keine Zahl. Erlaubt sind Ziffern, ein Dezimalzeichen und Tausendertrennzeichen.`,
    notAnAngle: ({ text }) => `„${excerpt(text)}“ ist kein Winkel. Beispiele: 52,2467 oder 52°14′48,1″.`,
    ambiguous: ({ text, values }) =>
      `„${excerpt(text)}“ ist mehrdeutig: ${values.map((value) => de.exact(value)).join(' oder ')}?`,
    readAs: ({ value }) => `Gelesen als ${de.exact(value)}.`,
    outOfRange: ({ value, min, max, unit }) =>
      `${de.withUnit(value, unit)} liegt außerhalb des zulässigen Bereichs von ${de.exact(min)} bis ${de.withUnit(max, unit)}.`,
    lengthsRead: ({ values }) => `Gelesen als ${values.map((value) => de.withUnit(value, 'm')).join('; ')}.`,
    tooManyLengths: ({ max }) => `Es sind höchstens ${max} eigene Strecken möglich.`,
    pair: () => 'Das Feld enthält ein Koordinatenpaar.',
    perhapsPair: () => 'Gelesen als eine Zahl mit sieben Nachkommastellen. Ist es ein Koordinatenpaar?',
    looksGeographic: () => 'Das sieht nach Grad aus, nicht nach Metern.',
    wrongHemisphere: () =>
      'Die Himmelsrichtung passt nicht zum Feld: N und S gehören zur Breite, O und W zur Länge.',
    swapped: () => 'Ost- und Hochwert sind offenbar vertauscht.',
    swappedGeographic: () => 'Breite und Länge sind offenbar vertauscht.',
    unknownSystem: ({ id }) => `Das System „${excerpt(id)}“ ist nicht im Katalog.`,
    refusedSystem: (refused) => refusedSystemText(refused, 'de'),
    systemForData: ({ name, geographic }) =>
      geographic
        ? `${name} hat Breite und Länge, aber keine Abbildung und damit keinen Maßstab. Bitte ein Kartensystem wählen.`
        : `${name} ist nicht winkeltreu und hat keinen einheitlichen Maßstab. Daten daraus lassen sich in ein Projekt in einem anderen System übernehmen.`,
    outsideExtent: ({ extent }) =>
      `Der Punkt liegt weit außerhalb des Systems. Dort kommen Ostwerte von ${de.fixed(extent.west, 0)} bis ${de.fixed(extent.east, 0)} und Hochwerte von ${de.fixed(extent.south, 0)} bis ${de.fixed(extent.north, 0)}\u00a0m vor.`,
    mapDistorts: ({ scale }) =>
      `Dieses System verzerrt Strecken hier um ${de.signed(100 * (scale - 1), 1)}\u00a0%; zulässig ist 1\u00a0%. Bitte die Koordinaten prüfen oder ein System der Landesvermessung wählen.`,
    warpedDatum: () =>
      'Dieses Trassensystem erhält seinen Maßstab aus einem eigens verformten Datum. Der hier aus der Abbildung berechnete Maßstab gilt darin nicht; maßgeblich ist die Festlegung des Betreibers.',
    geoidTakenAsZero: ({ largest }) =>
      'Auf diesem regionalen Datum wird mit der Geoidhöhe ζ\u00a0=\u00a00 gerechnet. ' +
      (largest === null
        ? `Je ${de.exact(METRES_PER_PPM)}\u00a0m wahrer Geoidhöhe kostet das 1\u00a0ppm (0,1\u00a0mm auf 100\u00a0m); bitte ζ eintragen, falls bekannt.`
        : `Das kostet bis zu etwa ${de.fixed(largest / METRES_PER_PPM, 1)}\u00a0ppm (${de.fixed(largest / METRES_PER_PPM / 10, 2)}\u00a0mm auf 100\u00a0m).`),
    needsTransverseMercator: () =>
      'Kristensens Korrektur gilt nur für eine transversale Mercator-Abbildung. Für dieses System eignet sich eine entworfene Abbildung.',
    prefixContradicts: ({ prefix, zone }) =>
      `Die Zonenkennziffer ${prefix} widerspricht der gewählten Zone ${zone}.`,
    prefixRead: ({ zone, east }) => `Zonenkennziffer erkannt: Zone ${zone}, ${de.exact(east, 2)}\u00a0m.`,
    zoneFromLongitude: ({ zone }) =>
      `Zone ${zone} folgt aus der Länge. Maßgeblich ist die Zone Ihrer Karten; Bayern etwa führt landesweit Zone 32.`,
    looksGaussKrueger: ({ zone, orBrandenburg }) =>
      `Sieben Stellen mit führender ${zone}: Das sieht nach einem Gauß-Krüger-Rechtswert der Zone ${zone} aus` +
      (orBrandenburg
        ? ' oder nach UTM mit der früheren Brandenburger Kennziffer 3.'
        : ' und passt nicht zum gewählten System.'),
    looksUtm: () => 'Das sieht nach einem UTM-Ostwert aus und passt nicht zum gewählten System.',
    tooFarFromMeridian: ({ distance }) =>
      `Der Punkt liegt ${distance === null ? 'zu weit' : de.kilometres(distance)} vom Mittelmeridian entfernt; zulässig sind ${LIMIT}. Bitte Stellenzahl und Zone prüfen.`,
    farFromMeridian: ({ distance }) =>
      `Der Schwerpunkt liegt ${de.kilometres(distance)} vom Mittelmeridian entfernt. Bitte Stellenzahl und Zone prüfen.`,
    beyondPole: () => 'Der Punkt liegt am Pol oder jenseits davon. Bitte die Stellenzahl prüfen.',
    outsideRegion: ({ latitude, longitude }) =>
      `Der Schwerpunkt liegt bei ${de.latitude(latitude, 1)}, ${de.longitude(longitude, 1)} und damit außerhalb des Gebiets, in dem dieses System gilt. Bitte Stellenzahl und System prüfen.`,
    noDatumShift: ({ datum }) =>
      `Breite und Länge gelten als Werte im Datum ${datum}. GNSS-Koordinaten weichen davon um 100 m und mehr ab; ein Datumsübergang wird nicht gerechnet.`,
    geoidUnavailable: () =>
      'Das Geoidmodell ließ sich nicht laden. Bitte die Verbindung prüfen oder die Geoidhöhe hier eintragen.',
    geoidOnRegionalDatum: () =>
      'Auf einem regionalen Datum zählt die Geoidhöhe über dessen eigenem Ellipsoid, meist wenige Meter. Werte aus EGM96 oder GCG2016 gelten hier nicht.',
    scaleRounded: ({ value }) => `Auf neun Nachkommastellen gerundet: ${de.fixed(value, 9)}.`,
    scaleInverted: ({ computed }) =>
      `Der vereinbarte Maßstab sieht nach dem Kehrwert des berechneten (${de.fixed(computed, 9)}) aus. Gefragt ist Kartenstrecke durch Geländestrecke.`,
    scaleDiffers: ({ ppm }) =>
      `Der vereinbarte Maßstab weicht um ${de.signed(ppm, 1)}\u00a0ppm vom berechneten ab. Um diesen Betrag bleibt das Planungssystem verzerrt.`,
    scaleKept: ({ stored, computed }) =>
      `Es gilt der gespeicherte Maßstab ${de.fixed(stored, 9)}, damit sich keine Koordinate ändert. Neu berechnet ergäbe sich ${de.fixed(computed, 9)}.`,
    shareIsFraction: ({ value }) =>
      `Der Anteil wird in Prozent angegeben; ${de.exact(value)}\u00a0% wären zu wenig.`,
    axisTooShort: ({ min }) =>
      `Die Achspunkte liegen weniger als ${de.exact(min)}\u00a0m auseinander und legen keine Richtung fest.`,
    farFromSite: ({ distance }) =>
      `Der Punkt liegt ${de.kilometres(distance)} vom Schwerpunkt entfernt. Bitte die Koordinaten prüfen.`,
  },
  {
    ...areaFieldIssues.en,
    ...linesFieldIssues.en,
    constantInUse: ({ scale }) => `The local grid uses the scale ${en.fixed(scale, 9)} instead.`,
    fittedElsewhere: ({ system }) =>
      `These parameters were fitted for another place or map system (${excerpt(system)}).`,
    helmertScale: ({ scale }) =>
      `a and b give the scale ${en.fixed(scale, 6)}; it must be from 0.99 to 1.01.`,
    gridDistorts: ({ ppm }) =>
      `This grid distorts lengths at the centroid by ${en.signed(ppm, 0)} ppm. Unless that is meant, please check its parameters.`,
    outOfReach: () =>
      'The position is outside the region where the projection holds. Please check coordinates and parameters.',
    missing: () => 'This value is missing.',
    notANumber: ({ text }) =>
      `“${excerpt(text)}” is not a number. Use digits, one decimal mark and, if you like, thousands separators.`,
    notAnAngle: ({ text }) => `“${excerpt(text)}” is not an angle. Examples: 52.2467 or 52°14′48.1″.`,
    ambiguous: ({ text, values }) =>
      `“${excerpt(text)}” is ambiguous: ${values.map((value) => en.exact(value)).join(' or ')}?`,
    readAs: ({ value }) => `Read as ${en.exact(value)}.`,
    outOfRange: ({ value, min, max, unit }) =>
      `${en.withUnit(value, unit)} is outside the allowed range of ${en.exact(min)} to ${en.withUnit(max, unit)}.`,
    lengthsRead: ({ values }) => `Read as ${values.map((value) => en.withUnit(value, 'm')).join('; ')}.`,
    tooManyLengths: ({ max }) => `At most ${max} lengths of your own are possible.`,
    pair: () => 'This field holds a pair of coordinates.',
    perhapsPair: () => 'Read as one number with seven decimals. Is it a pair of coordinates?',
    looksGeographic: () => 'This looks like degrees, not metres.',
    wrongHemisphere: () =>
      'The hemisphere does not suit this field: N and S belong to the latitude, E and W to the longitude.',
    swapped: () => 'Easting and northing seem to be swapped.',
    swappedGeographic: () => 'Latitude and longitude seem to be swapped.',
    unknownSystem: ({ id }) => `The system “${excerpt(id)}” is not in the catalogue.`,
    refusedSystem: (refused) => refusedSystemText(refused, 'en'),
    systemForData: ({ name, geographic }) =>
      geographic
        ? `${name} has latitude and longitude, but no projection and so no scale. Please choose a map system.`
        : `${name} is not conformal and has no single scale. Data in it can be brought into a project in another system.`,
    outsideExtent: ({ extent }) =>
      `The point lies far outside the system, whose eastings run from ${en.fixed(extent.west, 0)} to ${en.fixed(extent.east, 0)} and northings from ${en.fixed(extent.south, 0)} to ${en.fixed(extent.north, 0)}\u00a0m.`,
    mapDistorts: ({ scale }) =>
      `This system distorts lengths here by ${en.signed(100 * (scale - 1), 1)}\u00a0%; the limit is 1\u00a0%. Check the coordinates, or choose a system made for surveying.`,
    warpedDatum: () =>
      'This route grid gets its scale from a datum that was warped for it. The scale computed here from the projection does not hold in it; its owner’s definition does.',
    geoidTakenAsZero: ({ largest }) =>
      'On this regional datum the geoid height is taken as ζ\u00a0=\u00a00. ' +
      (largest === null
        ? `That costs 1\u00a0ppm (0.1\u00a0mm in 100\u00a0m) for each ${en.exact(METRES_PER_PPM)}\u00a0m of true geoid height; enter ζ if you know it.`
        : `That costs up to about ${en.fixed(largest / METRES_PER_PPM, 1)}\u00a0ppm (${en.fixed(largest / METRES_PER_PPM / 10, 2)}\u00a0mm in 100\u00a0m).`),
    needsTransverseMercator: () =>
      'Kristensen’s correction holds for a transverse Mercator only. A designed projection serves this system.',
    prefixContradicts: ({ prefix, zone }) => `The zone prefix ${prefix} contradicts the chosen zone ${zone}.`,
    prefixRead: ({ zone, east }) => `Zone prefix recognised: zone ${zone}, ${en.exact(east, 2)}\u00a0m.`,
    zoneFromLongitude: ({ zone }) =>
      `Zone ${zone} follows from the longitude. What counts is the zone of your maps; Bavaria, for one, is kept wholly in zone 32.`,
    looksGaussKrueger: ({ zone, orBrandenburg }) =>
      `Seven digits that start with ${zone}: this looks like a Gauss-Krüger easting of zone ${zone}` +
      (orBrandenburg
        ? ', or like UTM with Brandenburg’s former prefix 3.'
        : ' and does not suit the chosen system.'),
    looksUtm: () => 'This looks like a UTM easting and does not suit the chosen system.',
    tooFarFromMeridian: ({ distance }) =>
      `The point lies ${distance === null ? 'too far' : en.kilometres(distance)} from the central meridian; the limit is ${LIMIT}. Check the number of digits and the zone.`,
    farFromMeridian: ({ distance }) =>
      `The centroid lies ${en.kilometres(distance)} from the central meridian. Check the number of digits and the zone.`,
    beyondPole: () => 'The point lies at the pole or beyond it. Check the number of digits.',
    outsideRegion: ({ latitude, longitude }) =>
      `The centroid lies at ${en.latitude(latitude, 1)}, ${en.longitude(longitude, 1)}, outside the region where this system is used. Check the number of digits and the system.`,
    noDatumShift: ({ datum }) =>
      `Latitude and longitude are taken to be on the datum ${datum}. GNSS coordinates differ from those by 100 m and more; no datum shift is applied.`,
    geoidUnavailable: () =>
      'The geoid model could not be loaded. Check the connection, or enter the geoid height here.',
    geoidOnRegionalDatum: () =>
      'On a regional datum the geoid height counts from its own ellipsoid, and is mostly a few metres. Values from EGM96 or GCG2016 do not apply here.',
    scaleRounded: ({ value }) => `Rounded to nine decimals: ${en.fixed(value, 9)}.`,
    scaleInverted: ({ computed }) =>
      `The agreed scale looks like the reciprocal of the computed one (${en.fixed(computed, 9)}). It must be map length over ground length.`,
    scaleDiffers: ({ ppm }) =>
      `The agreed scale differs from the computed one by ${en.signed(ppm, 1)}\u00a0ppm. The local grid stays distorted by that much.`,
    scaleKept: ({ stored, computed }) =>
      `The stored scale ${en.fixed(stored, 9)} is kept, so that no coordinate moves. Computed afresh it would be ${en.fixed(computed, 9)}.`,
    shareIsFraction: ({ value }) =>
      `The share is given in per cent; ${en.exact(value)}\u00a0% would be too little.`,
    axisTooShort: ({ min }) =>
      `The points of the axis are less than ${en.exact(min)}\u00a0m apart and fix no direction.`,
    farFromSite: ({ distance }) =>
      `The point lies ${en.kilometres(distance)} from the centroid. Check its coordinates.`,
  },
);

const fixWording = translated(
  {
    swap: 'Werte tauschen',
    keepPrefix: 'Auch meine Zeichnungen haben sie',
    confirm: 'Sie gelten auch hier',
    projectScale: 'Projektmaßstab verwenden',
    split: 'Auf die Felder verteilen',
    geographic: 'Als Breite und Länge lesen',
    dropPrefix: 'UTM: führende 3 entfernen',
    use: (what: string) => `${what} verwenden`,
  },
  {
    swap: 'Swap them',
    keepPrefix: 'My drawings have it too',
    confirm: 'They hold here too',
    projectScale: 'Use the project scale',
    split: 'Spread over the fields',
    geographic: 'Read as latitude and longitude',
    dropPrefix: 'UTM: drop the leading 3',
    use: (what) => `Use ${what}`,
  },
);

export function issueText({ problem }: Pick<FieldIssue, 'problem'>, language: Language): string {
  return word(wording[language], problem);
}

/** The field's label without its unit. */
export function issuePlace({ field }: FieldIssue, language: Language): string {
  const labels: Partial<Record<FieldIssue['field'], string>> = fieldLabels[language];
  return (labels[field] ?? fieldLabels[language].system).replace(/ \[.*\]$/, '');
}

export function fixText(fix: FixLabel, language: Language): string {
  const text = fixWording[language];
  if (fix.kind === 'value') return text.use(figures[language].withUnit(fix.value, fix.unit));
  if (fix.kind !== 'system') return text[fix.kind];
  const system = findSystem(fix.id);
  return text.use(system ? systemName(system, language) : fix.id);
}

export function issueSentence(issue: FieldIssue, language: Language): string {
  return `${issuePlace(issue, language)}: ${issueText(issue, language)}`;
}
