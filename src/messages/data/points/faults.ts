/** What is wrong with a row of a list. */
import type { BrokenRow, FaultFacts } from '../../../formats/points/faults';
import { figures } from '../../figures';
import { excerpt, translated, word, type Language, type Wording } from '../../language';

const wording = translated<Wording<FaultFacts>>(
  {
    notANumber: ({ text }) => `„${excerpt(text)}“ ist keine Zahl.`,
    missingCoordinate: () => 'Eine Koordinate fehlt.',
    ambiguousNumber: ({ text }) =>
      `„${excerpt(text)}“ ist mehrdeutig: Die übrige Liste hat das andere Dezimalzeichen.`,
    impreciseNumber: ({ text }) =>
      `„${excerpt(text)}“ ist in Exponentialschreibweise gerundet. Bitte mit allen Stellen speichern.`,
    tooManyCells: () => 'Die Zeile hat zu viele Felder. Ist das Komma zugleich Dezimal- und Trennzeichen?',
    columnsShifted: () =>
      'Die Spalten stehen anders als in den übrigen Zeilen; die Koordinaten sind nicht sicher zu erkennen.',
    stray: ({ distance }) =>
      `Der Punkt liegt ${figures.de.kilometres(distance)} von den übrigen entfernt. Liegt er in einem anderen System, fehlt eine Ziffer, oder sind die Achsen vertauscht?`,
    outsideGrid: () => 'Der Punkt liegt außerhalb des Gültigkeitsbereichs der Abbildung.',
    outsideShift: () => 'Der Punkt liegt außerhalb des NTv2-Gitters für den Datumsübergang.',
    notDegrees: () => 'Das sind keine Breite und Länge in Grad.',
    kofColumns: () =>
      'Der Satz steht nicht in den Spalten des KOF-Formats (05 in 2–3, Name ab 5, Koordinaten ab 25).',
    feet: () => 'Die Koordinaten sind in Fuß. Bitte in Metern ausgeben.',
    badHeight: ({ text }) =>
      text === '' ? 'Die Höhe fehlt.' : `„${excerpt(text)}“ ist keine Höhe zwischen −500 und 9000 m.`,
    notAUnit: ({ text }) => `„${excerpt(text)}“ ist keine der Einheiten m, cm und mm.`,
    twoPoints: () => 'Die Zeile enthält Stand- und Zielpunkt zugleich.',
  },
  {
    notANumber: ({ text }) => `“${excerpt(text)}” is not a number.`,
    missingCoordinate: () => 'A coordinate is missing.',
    ambiguousNumber: ({ text }) =>
      `“${excerpt(text)}” is ambiguous: the rest of the list has the other decimal mark.`,
    impreciseNumber: ({ text }) =>
      `“${excerpt(text)}” is rounded in scientific notation. Please save it with all its digits.`,
    tooManyCells: () => 'The row has too many fields. Is the comma both decimal mark and separator?',
    columnsShifted: () =>
      'The columns stand differently from the other rows, so the coordinates cannot be told for sure.',
    stray: ({ distance }) =>
      `The point lies ${figures.en.kilometres(distance)} from the others. Is it in another system, is a digit missing, or are the axes swapped?`,
    outsideGrid: () => 'The point lies outside the region where the projection holds.',
    outsideShift: () => 'The point lies outside the NTv2 grid of the datum shift.',
    notDegrees: () => 'These are no latitude and longitude in degrees.',
    kofColumns: () =>
      'The record is not in the columns of KOF (05 in 2–3, the name from 5, coordinates from 25).',
    feet: () => 'The coordinates are in feet. Please export them in metres.',
    badHeight: ({ text }) =>
      text === '' ? 'The height is missing.' : `“${excerpt(text)}” is no height from −500 to 9000 m.`,
    notAUnit: ({ text }) => `“${excerpt(text)}” is none of the units m, cm and mm.`,
    twoPoints: () => 'The line holds both a station and a target point.',
  },
);

export function brokenRowText({ line, fault }: BrokenRow, language: Language): string {
  return `${language === 'de' ? 'Zeile' : 'Line'} ${line}: ${word(wording[language], fault)}`;
}
