/** What the titles of columns mean, in German, English and the Nordic languages. */

export type Role = 'id' | 'east' | 'north' | 'x' | 'y' | 'latitude' | 'longitude' | 'height' | 'code';

const WORDS: Record<Role, string> = {
  id: 'id nr no p pt pkt pnr pno punkt point name navn namn nummer number lfd pktnr punktnr punktnummer punktname punktid punktnavn punktnamn pointid pointno pointname pointnumber ptid piste tunnus',
  east: 'e east easting eastings o ost ostwert r rw rechts rechtswert øst öst østlig östlig aust itä',
  north: 'n north northing northings nord nordwert hw hoch hochwert norr nordlig pohjoinen',
  x: 'x',
  y: 'y',
  latitude: 'lat latitude breite',
  longitude: 'lon long longitude länge',
  height:
    'z h height elevation elev level alt altitude höhe hoehe hohe nhn nn normalhöhe kote høyde hoyde højde höjd korkeus',
  code: 'code kode kod koodi art punktart d desc description beschreibung bezeichnung bemerkung beskrivelse beskrivning tema temakode',
};

const ROLES = new Map(
  (Object.keys(WORDS) as Role[]).flatMap((role) =>
    WORDS[role].split(' ').map((word) => [word, role] as const),
  ),
);

/** Words that leave a title's meaning as it is. */
const QUALIFIER =
  /^(m|meter|metres?|lokal|local|lok|utm|etrs|koord|koordinate|koordinat|coord|coordinate|wert)$/i;

export interface Title {
  readonly role: Role;
  /** 3 for a word, 2 for a letter or two, and 1 for either within a longer title, such as "sX" or "X offset". */
  readonly strength: number;
}

function titleOf(text: string): Title | undefined {
  const all =
    text
      .normalize('NFC')
      .replace(/N[°º]/i, 'no')
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  const words = all.filter((word) => !QUALIFIER.test(word));
  const whole = ROLES.get(words.join(''));
  if (whole) return { role: whole, strength: words.join('').length > 2 ? 3 : 2 };
  // "Point X" is a coordinate, and "X (north)" a northing.
  const found = words.flatMap((word) =>
    ROLES.has(word) ? { role: ROLES.get(word) ?? 'id', long: word.length > 2 } : [],
  );
  const telling = found.filter(({ role }) => role !== 'id');
  const role = (telling.find(({ long }) => long) ?? telling[0] ?? found[0])?.role;
  return role && { role, strength: found.length === words.length ? 2 : 1 };
}

/** "H" is the Hochwert beside an easting that has no other northing, and else the height. */
export function titlesOf(texts: readonly string[]): (Title | undefined)[] {
  const titles = texts.map((text) => (text.length > 60 ? undefined : titleOf(text)));
  const has = (role: Role): boolean => titles.some((title) => title?.role === role && title.strength > 1);
  const h = texts.findIndex((text) => /^\W*h\W*(m\W*)?$/i.test(text));
  if (h >= 0 && has('east') && !has('north')) titles[h] = { role: 'north', strength: 2 };
  return titles;
}

/** The first of the columns whose title names a role most clearly. */
export function columnOf(titles: readonly (Title | undefined)[], role: Role): number | undefined {
  const strengths = titles.map((title) => (title?.role === role ? title.strength : 0));
  const best = Math.max(0, ...strengths);
  return best === 0 ? undefined : strengths.indexOf(best);
}

export const AXIS_PAIRS = {
  map: ['east', 'north'],
  local: ['x', 'y'],
  geographic: ['longitude', 'latitude'],
} as const;

export function isHeader(texts: readonly string[]): boolean {
  const titles = titlesOf(texts.slice(0, 200));
  return Object.values(AXIS_PAIRS).some((pair) => pair.every((role) => columnOf(titles, role) !== undefined));
}

/** Between spaces, a title of several words falls apart. Units go, and "Point ID" or "X local" become one again. */
export function joinedTitles(words: readonly string[]): string[] {
  const isId = (word = ''): boolean => titleOf(word)?.role === 'id';
  return words
    .filter((word) => /\p{L}/u.test(word) && !/^[[(].*[\])]$/.test(word) && !QUALIFIER.test(word))
    .filter((word, i, all) => !(isId(word) && isId(all[i - 1])));
}

/** The coordinates that a header names, in their order. Two headers that agree in this read alike. */
export function axisSequence(texts: readonly string[]): string {
  return titlesOf(texts)
    .flatMap((title) =>
      title && title.role !== 'id' && title.role !== 'code' && title.strength > 1 ? title.role : [],
    )
    .join();
}
