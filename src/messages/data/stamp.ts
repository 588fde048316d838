import type { TwoGrids } from '../../tasks/data/problems';
import { figures } from '../figures';
import type { Language } from '../language';

export const evidenceText = {
  de: (by: TwoGrids['by']): string => (by ? 'laut Abgabeverzeichnis' : 'laut Stempel'),
  en: (by: TwoGrids['by']): string => (by ? 'By the register' : 'By its stamp'),
};

/** A file's grid beside the project's. */
export function twoGridsText({ stamped, by, own, distance }: TwoGrids, language: Language): string {
  const { fixed } = figures[language];
  const length =
    distance === null
      ? ''
      : distance < 10
        ? `${fixed(1000 * distance, 1)}\u00a0mm`
        : `${fixed(distance, 1)}\u00a0m`;
  return language === 'de'
    ? `Die Datei liegt ${evidenceText.de(by)} im Planungssystem ${stamped}, das Projekt hat ${own}. ${length ? `Die Ergebnisse liegen bis zu ${length} auseinander.` : 'Die beiden haben verschiedene Lagebezugssysteme.'}`
    : `${evidenceText.en(by)} the file is in the grid ${stamped}, and the project has ${own}. ${length ? `The results lie up to ${length} apart.` : 'The two have different map systems.'}`;
}
