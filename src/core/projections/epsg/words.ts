/** The words by which systems and countries are searched. */

/** What users call a system, or the place that it is for, where the dataset has another word. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/Gauss-Kruger/, 'GK'],
  [/^DB_REF/, 'DBREF Deutsche Bahn'],
  [/^RD\/83/, 'Sachsen'],
  [/^PD\/83/, 'Thüringen'],
  [/^Pulkovo 1942/, '42'],
  [/^ETRS89 \/ UTM zone 3[1-3]N/, 'DREF91'],
  [/\(zE-N\)|\(N-zE\)/, 'Zonenkennziffer prefix'],
  [/^CH1903/, 'Landesvermessung Landeskoordinaten'],
  [/^MGI \/ Austria M\d/, 'BMN Bundesmeldenetz'],
];

/** Names and adjectives that do not begin with the country's German or English name. */
const COUNTRY_NAMES: Partial<Record<string, string>> = {
  BE: 'Belgian belgisch',
  CH: 'Swiss Suisse Svizzera',
  CZ: 'Czech Republic tschechisch',
  DE: 'deutsch',
  DK: 'Danish dänisch',
  ES: 'Spanish spanisch',
  FI: 'Finnish finnisch',
  FR: 'French französisch',
  GB: 'UK Great Britain British England Scotland Wales Großbritannien britisch',
  GR: 'Greek griechisch',
  HU: 'Hungarian ungarisch',
  IE: 'Irish irisch',
  IT: 'Italian italienisch',
  NL: 'Dutch Holland niederländisch',
  NO: 'Norwegian norwegisch',
  PL: 'Polish polnisch',
  PT: 'Portuguese portugiesisch',
  SE: 'Swedish schwedisch',
  TR: 'Turkey Turkish türkisch',
};

/** The width of a zone, as in `3-degree`, `3°` and the AdV's `3GK4`. It is no zone's number. */
const ZONE_WIDTH = /(?<![\p{L}\d])3(?:[ -]?(?:degrees?|grad|°)|(?=gk))/gu;

/** Without accents and case, and split between letters and digits, so that `utm32` finds `UTM zone 32N`. */
export function wordsOf(text: string): string[] {
  const plain = text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss');
  return (
    plain
      .replace(ZONE_WIDTH, ' threedegree ')
      .replace(/(meridian)?streifen/g, ' gk ')
      .replace(/([aou])e/g, '$1')
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

export const synonymsOf = (name: string): string[] =>
  SYNONYMS.flatMap(([pattern, words]) => (pattern.test(name) ? wordsOf(words) : []));

const regionNames = ['de', 'en'].map((language) => new Intl.DisplayNames(language, { type: 'region' }));

export interface Country {
  /** Its German and its English name, as words. */
  readonly names: readonly (readonly string[])[];
  /** Those, and all others that it goes by. */
  readonly words: readonly string[];
  readonly otherWords: readonly string[];
}

const countries = new Map<string, Country>();

/** By its ISO code. */
export function countryOf(code: string): Country {
  const known = countries.get(code);
  if (known) return known;
  const names = regionNames.map((language) => wordsOf(language.of(code) ?? ''));
  const otherWords = wordsOf(COUNTRY_NAMES[code] ?? '');
  const country = { names, words: [...names.flat(), ...otherWords], otherWords };
  countries.set(code, country);
  return country;
}

/** As in Austrian, Schweizer and österreichische. */
const ENDING = /^(n|er|(er)?isch(e[mnrs]?)?|e[mnrs]?)$/;

/** Whether a typed word is this one, or an adjective that is made from it. */
export const isFormOf = (own: string, typed: string): boolean =>
  typed === own || (own.length > 4 && typed.startsWith(own) && ENDING.test(typed.slice(own.length)));

/** Whether the words hold a whole name of the country. */
export function namesCountry(words: readonly string[], { names, otherWords }: Country): boolean {
  const isTyped = (own: string): boolean => words.some((typed) => isFormOf(own, typed));
  return names.some((name) => name.every(isTyped)) || otherWords.some(isTyped);
}
