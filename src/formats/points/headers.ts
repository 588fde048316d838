/** What the titles of columns mean, in German, English and the Nordic languages. */

export type Role = 'id' | 'east' | 'north' | 'x' | 'y' | 'height' | 'code';

const WORDS: Record<Role, string> = {
  id: 'id nr no p pt pkt pnr pno punkt point name navn namn nummer number pktnr punktnr punktnummer punktname punktid punktnavn punktnamn pointid pointno pointname pointnumber ptid piste tunnus',
  east: 'e east easting eastings o ost ostwert r rw rechts rechtswert øst öst østlig östlig aust itä lon long longitude länge',
  north:
    'n north northing northings nord nordwert hw hoch hochwert norr nordlig pohjoinen lat latitude breite',
  x: 'x',
  y: 'y',
  height:
    'z h height elevation elev level alt altitude höhe hoehe hohe nhn nn normalhöhe kote høyde hoyde højde höjd korkeus',
  code: 'code kode kod koodi art punktart d desc description beschreibung bezeichnung bemerkung beskrivelse beskrivning tema temakode',
};

const ROLES = new Map(
  (Object.keys(WORDS) as Role[]).flatMap((role) =>
    WORDS[role].split(' ').map((word) => [word, role] as const),
  ),
);

function roleOf(title: string): Role | undefined {
  const words =
    title
      .normalize('NFC')
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  const roles = words.flatMap((word) => ROLES.get(word) ?? []);
  // "Point X" is a coordinate, "X (north)" a northing, and "Height a.s.l. N2000" a height.
  const named = words.filter((word) => word.length > 2).flatMap((word) => ROLES.get(word) ?? []);
  const telling = (role: Role): boolean => role !== 'id';
  return ROLES.get(words.join('')) ?? named.find(telling) ?? roles.find(telling) ?? roles[0];
}

/** "H" is the Hochwert beside an easting that has no other northing, and else the height. */
export function rolesOf(titles: readonly string[]): (Role | undefined)[] {
  const roles = titles.map((title) => (title.length > 60 ? undefined : roleOf(title)));
  const h = titles.findIndex((title) => /^\W*h\W*(m\W*)?$/i.test(title));
  if (h >= 0 && roles.includes('east') && !roles.includes('north')) roles[h] = 'north';
  return roles;
}

export function isHeader(titles: readonly string[]): boolean {
  const roles = rolesOf(titles);
  return (roles.includes('east') && roles.includes('north')) || (roles.includes('x') && roles.includes('y'));
}
