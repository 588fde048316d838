import type { TwoGrids } from '../../tasks/data/problems';
import { figures } from '../figures';
import type { Language } from '../language';

export const evidenceText = {
  de: (by: TwoGrids['by']): string =>
    ({ register: 'laut Abgabeverzeichnis', name: 'laut Dateiname', stamp: 'laut Stempel' })[by ?? 'stamp'],
  en: (by: TwoGrids['by']): string =>
    ({ register: 'By the register', name: 'By its name', stamp: 'By its stamp' })[by ?? 'stamp'],
};

/** A file's grid beside the project's. */
export function twoGridsText(
  { stamped, by, own, distance, isUnknown }: TwoGrids,
  language: Language,
): string {
  const { fixed } = figures[language];
  const length =
    distance === null
      ? ''
      : distance < 10
        ? `${fixed(1000 * distance, 1)}\u00a0mm`
        : `${fixed(distance, 1)}\u00a0m`;
  return language === 'de'
    ? `Die Datei liegt ${evidenceText.de(by)} im Planungssystem ${stamped}, das Projekt hat ${own}. ${length ? `Die Ergebnisse liegen bis zu ${length} auseinander.` : isUnknown ? `${stamped} ist hier nicht bekannt; die Abweichung lässt sich nur mit dessen Projektdatei oder Bericht bestimmen.` : 'Die beiden haben verschiedene Lagebezugssysteme.'}`
    : `${evidenceText.en(by)} the file is in the grid ${stamped}, and the project has ${own}. ${length ? `The results lie up to ${length} apart.` : isUnknown ? `${stamped} is not known here; only its project file or report can tell how far apart they are.` : 'The two have different map systems.'}`;
}
