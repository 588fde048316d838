/** What the columns beside the coordinates measure. A grid turns directions and stretches lengths, but a size stays. */
import type { Measure } from './list';
import { isDerived, namesHeight, titleOf, wordsOf } from './titles';

const MEASURES: readonly (readonly [Measure, RegExp])[] = [
  [
    'direction',
    /^(az|azi|azimuth?|bearing|brg|heading|direction|dir|rotation|rot|orient\w*|riwi|kurs|retning|riktning|bäring|angle|winkel|gon)$|(richtung|richtungswinkel|drehung|drehwinkel|peilung)$/,
  ],
  [
    'length',
    /^(r|l|len|length|dist|distance|distanz|station\w*|stat|sta|chainage|ch|kilometrierung|radie|lengde|längd|parameter|tangente?|sehne|chord|arc|bogen|offset)$|(länge|laenge|strecke|radius|radien|abstand|entfernung)$/,
  ],
  [
    'size',
    /^(dn|da|di|ø|dia|diameter|depth|width|thickness|size|größe|toler\w+)$|(durchmesser|tiefe|breite|dicke|stärke|umfang)$/,
  ],
];

/** Undefined for a title that names none, and for that of a level. */
export function measureOf(title: string): Measure | undefined {
  const words = wordsOf(title);
  const role = titleOf(title)?.role;
  if (role === 'height') return undefined;
  const named = MEASURES.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
  return named ?? (role === 'other' && (isDerived(title) || namesHeight(title)) ? 'size' : undefined);
}
