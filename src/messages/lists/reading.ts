/** How a tab or a command read a list, in one line. */
import { findDataSystem } from '../../core/projections/catalogue';
import { isGeographic } from '../../core/projections/map-system';
import type { ListNews } from '../../tasks/lists/seen';
import { readingLine } from '../data/points/reading';
import { dataText } from '../data/tab';
import { translated, type Language } from '../language';
import { systemNamed } from '../systems';

const words = translated(
  {
    sides: { source: 'Altes System', map: 'Karte' },
    local: 'Planungssystem',
    degrees: (datum: string) => `Breite und Länge im Datum ${datum}`,
  },
  {
    sides: { source: 'Old grid', map: 'Map' },
    local: 'local grid',
    degrees: (datum) => `latitude and longitude on the datum ${datum}`,
  },
);

export const sideName = (side: NonNullable<ListNews['side']>, language: Language): string =>
  words[language].sides[side];

export function isInDegrees({ kind, system }: ListNews): boolean {
  const found = findDataSystem(system ?? '');
  return kind === 'geographic' || (found !== undefined && isGeographic(found));
}

/** Unit and system. The unit is left out where the line names it already, as it does all but metres. */
function frameText(news: ListNews, language: Language): string[] {
  const { side, kind, system, layout } = news;
  const t = words[language];
  const datum = findDataSystem(system ?? '')?.datum.name;
  if (isInDegrees(news)) return datum === undefined ? [] : [t.degrees(datum)];
  const name = kind === 'local' ? !side && t.local : system !== undefined && systemNamed(system, language);
  return [(layout?.unit ?? 'm') === 'm' && dataText[language].units.m, name].filter((text) => text !== false);
}

/** Empty while the list is refused. */
export function seenLine(news: ListNews, language: Language): string {
  if (!news.reading) return '';
  return [readingLine(news.reading, language), frameText(news, language).join(', ')]
    .filter(Boolean)
    .join('; ');
}
