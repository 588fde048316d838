/** The words round a list in the tabs "Control points", "Area" and "Lines". */
import { translated } from '../language';

export const listTabText = translated(
  {
    title: 'So wurde gelesen',
    settings: 'Spalten zuordnen',
    reset: 'Wieder automatisch erkennen',
    local: { east: 'x', north: 'y' },
    degrees: { east: 'Länge', north: 'Breite' },
    notTaken: (name: string) => `„${name}“ ist noch nicht übernommen.`,
    asDegrees: 'Als Breite und Länge lesen',
    useSiteHeight: 'Mit der Höhe des Planungsgebiets rechnen',
    place: {
      howHigh: 'Wie hoch liegen die Punkte?',
      where: 'Wo liegen die Punkte?',
      systemUntold:
        'Das Projekt hat noch keinen Schwerpunkt, und die Liste nennt ihr Lagebezugssystem nicht. Wählen Sie die Karte, auf der der Ort stimmt.',
      otherSystem: 'Stimmt keine, wählen Sie das Lagebezugssystem im Reiter „Projektmaßstab“.',
      ownSystem: 'Ein anderes Lagebezugssystem für das Projekt wählen Sie im Reiter „Projektmaßstab“.',
      flat: 'Das Projekt braucht eine Höhe über NHN, und die Liste nennt keine. Auf 10\u00a0m genau genügt.',
    },
    noSite: 'Das Projekt hat noch keinen Schwerpunkt.',
    takeSite: 'Schwerpunkt und Höhe aus der Liste übernehmen',
  },
  {
    title: 'How it was read',
    settings: 'Assign the columns',
    reset: 'Detect automatically again',
    local: { east: 'x', north: 'y' },
    degrees: { east: 'Longitude', north: 'Latitude' },
    notTaken: (name) => `“${name}” has not been taken yet.`,
    asDegrees: 'Read as latitude and longitude',
    useSiteHeight: 'Use the site’s height for them',
    place: {
      howHigh: 'How high do the points lie?',
      where: 'Where do the points lie?',
      systemUntold:
        'The project has no centroid yet, and the list does not name its map system. Choose the map on which the place is right.',
      otherSystem: 'If none is, choose the map system in the tab “Project scale”.',
      ownSystem: 'Another map system for the project is chosen in the tab “Project scale”.',
      flat: 'The project needs a height above sea level, and the list gives none. The nearest 10\u00a0m is enough.',
    },
    noSite: 'The project has no centroid yet.',
    takeSite: 'Take centroid and height from the list',
  },
);
