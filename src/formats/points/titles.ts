/** What the titles of columns mean, in German, English and the Nordic languages, and heights in some more. */
import type { AxisOrder, CoordinateKind } from '../coordinates';
import type { Unit } from '../units';
import type { ColumnPair, Side } from './list';

export type Role =
  'id' | 'east' | 'north' | 'x' | 'y' | 'latitude' | 'longitude' | 'height' | 'code' | 'enabled' | 'other';

const WORDS: Record<Role, string> = {
  id: 'id fid nr no p pt pkt pnr pno punkt point name navn namn nummer number lfd pktnr punktnr punktnummer punktname punktid punktnavn punktnamn pointid pointno pointname pointnumber ptid piste tunnus',
  east: 'e east easting eastings o ost ostwert r rw rechts rechtswert øst öst østlig östlig aust itä',
  north: 'n north northing northings nord nordwert hw hoch hochwert norr nordlig pohjoinen',
  x: 'x',
  y: 'y',
  latitude: 'lat latitude breite breitengrad',
  longitude: 'lon lng long longitude länge längengrad',
  height:
    'z h ht hgt height heights elevation elev el level rl alt altitude höhe höhen hohe nhn nn kote cote cota quota høyde hoyde højde höjd korkeus hoogte wysokość výška topo gok okg okd okf okff deckel sohle gelände',
  code: 'code kode kod koodi art punktart punktcode d desc description beschreibung bezeichnung bemerkung remark beskrivelse beskrivning tema temakode',
  enabled: 'enable enabled',
  other:
    'zone dn pdop hdop vdop gdop dop durchmesser diameter radius tiefe depth sats satellites time zeit date datum layer hz einheit unit units enhet',
};

const ROLES = new Map(
  (Object.keys(WORDS) as Role[]).flatMap((role) =>
    WORDS[role].split(' ').map((word) => [word, role] as const),
  ),
);

/** A unit that Sitegrid does not read must not pass for metres. */
export type StatedUnit = Unit | 'feet' | 'foreign';

const UNIT_WORDS: readonly (readonly [StatedUnit, RegExp])[] = [
  ['m', /^(m|meter[sn]?|metres?|mü?n(h?n)|masl)$/],
  ['cm', /^(cm|[cz]entimet(er|re)[sn]?)$/],
  ['mm', /^(mm|millimet(er|re)[sn]?)$/],
  ['feet', /^(ft|feet|foot|usft|ftus|ift|sft|fuß|fuss)$/],
  ['foreign', /^([dk]m|(de[cz]i|kilo)met(er|re)s?|inch(es)?|zoll|yd|yards?)$/],
];
const SIDE_WORDS: readonly (readonly [Side, RegExp])[] = [
  ['local', /^(lokal|local|lok|loc|alt|old|source|src|quelle?|pixel|örtlich|cad)$/],
  ['map', /^(utm|etrs|gk|map|karte|glb|global|neu|new|target|ziel|dst|world|amtlich)$/],
];
/** Words that leave a title's meaning as it is. */
const FILLER = /^(koord|koordinaten?|koordinat|coord|coordinate|wert|in|us|survey|deg|grad|wgs|dhhn|über|ü)$/;
/** Words that make a coordinate's or a height's title that of its error or of a difference. */
const DERIVED =
  /^([sdvσδ]|sd|std|stdev|stddev|dev|stdabw|sigma|rms|err|error|acc|accuracy|prec|precision|delta|diff|offset|res|residual|quality|qual|cq|scale|system|status|typ|type)$|genauigkeit|fehler|abweichung|differenz|klaffe/;
/** Heights of things, not of the point. */
const NO_LEVEL =
  /^(ant\b|antenn|instr|gerät|target|ziel|tafel|refle[ck]t|prism|rod|pole|stab|lot|geoid|undul|tree|baum|stamm|kronen|wuchs|obje[ck]t|gebäude|building|bau\b|mast|wand|wall|mauer|zaun|raum|lichte|profil|rohr|rel\b|relativ)/;
const HEIGHT_ENDING = /(höhe|height|elevation|kote|høyde|højde|höjd)$|^höhe.*(nhn|nn|wert)$/;
const NORMAL = /^(ortho|orth|normal|nhn|nn|dhhn|msl)/;
const ELLIPSOIDAL = /^(ell\b|ellip|elips|hae\b|hell\b|wgs)/;

export interface Title {
  readonly role: Role;
  /**
   * 3 for a word, 2 for a letter or two, and 1 for either among words that are not known. Of heights, 4 is above sea
   * level for sure, and 0.5 above the ellipsoid.
   */
  readonly strength: number;
  readonly unit?: StatedUnit;
  readonly side?: Side;
}

const isKnown = (word: string): boolean =>
  ROLES.has(word) || isQualifier(word) || /^(sd|std|sigma|rms|delta|diff)$/.test(word);

/** `pointx`, `xkoord`, `dz`. A German ending, as in `punkte` or `namen`, is no axis. */
function knownParts(word: string): string[] | undefined {
  if (/^[sdvσδ][xyzen]$|^[σδ]h$/.test(word)) return [word.charAt(0), word.charAt(1)];
  for (let at = 1; at < word.length && word.length > 3; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    const isSure = (part: string, other: string): boolean =>
      isKnown(part) && (part.length > 2 || (other.length > 2 && /^([xyz]|id|nr|no)$/.test(part)));
    if (isSure(head, tail) && isSure(tail, head)) return [head, tail];
  }
  return undefined;
}

/** In small letters. Capitals count only where they part a word that is not known otherwise. */
export function wordsOf(text: string): string[] {
  const runs = text
    .normalize('NFC')
    .replace(/N[°º]/i, 'no')
    // Also as other code pages and mistaken ones spell it.
    .replace(/(?<=h)(?:oe|\?|\P{ASCII}{1,2})(?=(he))/giu, (_, he: string) => (he === 'HE' ? 'Ö' : 'ö'))
    .match(/\p{L}+/gu);
  return (runs ?? []).flatMap((run) => {
    const word = run.toLowerCase();
    if (isKnown(word)) return word;
    const parts = run.split(/(?<=\p{Ll})(?=\p{Lu})/u).map((part) => part.toLowerCase());
    return knownParts(word) ?? (word.length > 2 && parts.some(isKnown) ? parts : word);
  });
}

function lookUp<T>(table: readonly (readonly [T, RegExp])[], words: readonly string[]): T | undefined {
  return table.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}

export const unitIn = (text: string): Title['unit'] => lookUp(UNIT_WORDS, wordsOf(text));

export function isQualifier(word: string): boolean {
  return FILLER.test(word) || (lookUp(UNIT_WORDS, [word]) ?? lookUp(SIDE_WORDS, [word])) !== undefined;
}

/** Whether a title is that of an error or a difference. */
export const isDerived = (text: string): boolean => wordsOf(text).some((word) => DERIVED.test(word));

/** Whether it is a height by its words, though perhaps that of a tree or an antenna. */
export const namesHeight = (text: string): boolean =>
  wordsOf(text).some((word) => ROLES.get(word) === 'height' || HEIGHT_ENDING.test(word));

function heightTitle(all: readonly string[], strength: number): Title {
  if (all.some((word) => NO_LEVEL.test(word))) return { role: 'other', strength };
  const isNormal = all.some((word) => NORMAL.test(word));
  return {
    role: 'height',
    strength: isNormal ? 4 : all.some((word) => ELLIPSOIDAL.test(word)) ? 0.5 : strength,
  };
}

function meaningOf(all: readonly string[]): Title | undefined {
  const telling = all.filter((word) => !isQualifier(word));
  const words = telling.length > 0 ? telling : all;
  const joined = words.join('');
  const whole = words.length === 1 || ROLES.get(joined) === 'id' ? ROLES.get(joined) : undefined;
  if (whole === 'height') return heightTitle(all, 3);
  if (whole) return { role: whole, strength: joined.length > 2 ? 3 : 2 };

  const found = words.flatMap((word) => {
    const role =
      ROLES.get(word) ??
      (HEIGHT_ENDING.test(word) || /^(orthometric|ellipsoidal|msl|hae|hell)$/.test(word)
        ? 'height'
        : undefined);
    return role ? { role, long: word.length > 2 } : [];
  });
  // "Point X" is a coordinate, and "X (north)" a northing.
  const measures = found.filter(({ role }) => role !== 'id' && role !== 'code' && role !== 'other');
  const role = (
    measures.find(({ long }) => long) ??
    measures[0] ??
    found.find(({ role }) => role !== 'id') ??
    found[0]
  )?.role;
  if (words.some((word) => DERIVED.test(word)) && role !== 'id' && (role !== 'code' || measures.length > 0))
    return { role: 'other', strength: 1 };
  const strength = found.length === words.length ? 2 : 1;
  return role === 'height' ? heightTitle(all, strength) : role && { role, strength };
}

export function titleOf(text: string): Title | undefined {
  if (text.length > 60) return undefined;
  const words = wordsOf(text);
  const meaning = meaningOf(words);
  // In a GIS, x is east for sure.
  const inGis = words.some((word) => /^(map|source|pixel)$/.test(word));
  const role =
    inGis && meaning?.role === 'x' ? 'east' : inGis && meaning?.role === 'y' ? 'north' : meaning?.role;
  return (
    meaning &&
    role && {
      role,
      strength: meaning.strength,
      unit: lookUp(UNIT_WORDS, words),
      side: lookUp(SIDE_WORDS, words),
    }
  );
}

export type Titles = readonly (Title | undefined)[];

/** "H" is the Hochwert beside an easting that has no other northing. Beside "H", "h" is above the ellipsoid. */
export function titlesOf(texts: readonly string[]): (Title | undefined)[] {
  const titles = texts.map(titleOf);
  const count = (role: Role): number => titles.filter((title) => title?.role === role).length;
  const letters = texts.map((text) => /^\W*(h)(?![\p{L}])/iu.exec(text)?.[1]);
  for (const [c, title] of titles.entries()) {
    if (!title || title.role !== 'height' || !letters[c] || title.strength < 1 || title.strength > 3)
      continue;
    const beside = [c - 1, c + 1].some((other) => titles[other]?.role === 'east');
    if (beside && count('east') > count('north'))
      titles[c] = { ...title, role: 'north', strength: Math.min(2, title.strength) };
    else if (letters[c] === 'h' && titles.some((other, o) => letters[o] === 'H' && other?.role === 'height'))
      titles[c] = { ...title, strength: 0.5 };
  }
  return titles;
}

/** The first of the columns whose title names a role most clearly. */
export function columnOf(titles: Titles, role: Role): number | undefined {
  const strengths = titles.map((title) => (title?.role === role ? title.strength : 0));
  const best = Math.max(0, ...strengths);
  return best === 0 ? undefined : strengths.indexOf(best);
}

export const AXIS_PAIRS = {
  map: ['east', 'north'],
  local: ['x', 'y'],
  geographic: ['longitude', 'latitude'],
} as const;

export const isAxis = (title: Title | undefined): boolean =>
  Object.values(AXIS_PAIRS).some((roles) => roles.some((role) => role === title?.role));

export interface TitledPair {
  readonly pair: ColumnPair;
  readonly kind: CoordinateKind;
  readonly clear: boolean;
  readonly side?: Side;
}

/** Each axis with the nearest title of its partner, the clear ones first. */
export function titledPairs(titles: Titles): TitledPair[] {
  const used = new Set<number>();
  const pairs: TitledPair[] = [];
  for (const clear of [true, false]) {
    const isFree = (c: number): boolean => !used.has(c) && (!clear || (titles[c]?.strength ?? 0) > 1);
    for (const [kind, roles] of Object.entries(AXIS_PAIRS) as [CoordinateKind, readonly Role[]][]) {
      const [ones = [], others = []] = roles.map((role) =>
        titles.flatMap((title, c) => (title?.role === role && isFree(c) ? c : [])),
      );
      const ways = ones.flatMap((a) => others.map((b) => [Math.min(a, b), Math.max(a, b)] as const));
      // "x1 x2 y1 y2" pairs in order; with an axis to spare, as in "R Ost Nord", the neighbours pair.
      const chosen =
        ones.length === others.length
          ? ways.filter((_, i) => i % (others.length + 1) === 0)
          : ways.sort((p, q) => p[1] - p[0] - (q[1] - q[0]));
      for (const pair of chosen) {
        if (!pair.every(isFree)) continue;
        pair.forEach((c) => used.add(c));
        pairs.push({ pair, kind, clear, side: titles[pair[0]]?.side });
      }
    }
  }
  return pairs.sort((p, q) => p.pair[0] - q.pair[0]);
}

export function orderOf(titles: Titles, [first, second]: ColumnPair): AxisOrder | null {
  const axes = [first, second].map((c) => titles[c]?.role).join();
  return /^(east,north|longitude,latitude)$/.test(axes)
    ? 'en'
    : /^(north,east|latitude,longitude)$/.test(axes)
      ? 'ne'
      : null;
}

/** Between spaces, a title of several words falls apart. "Point ID", "X [m]" or "Antenna height" become one again. */
export function joinedTitles(words: readonly string[]): string[] {
  const titles: string[] = [];
  for (const word of words.filter((text) => /\p{L}/u.test(text))) {
    const last = titles.at(-1);
    const [own, before] = [titleOf(word), titleOf(last ?? '')];
    const isKind = (text: string): boolean =>
      wordsOf(text).every(
        (part) =>
          [NO_LEVEL, NORMAL, ELLIPSOIDAL].some((kind) => kind.test(part)) && !HEIGHT_ENDING.test(part),
      );
    const belongs =
      last !== undefined &&
      (/^[[(]|^[^[(]*[\])]$/.test(word) ||
        (wordsOf(word).every(isQualifier) && own?.role !== 'height') ||
        (own?.role === 'id' && before?.role === 'id') ||
        (own?.role === 'height' && isKind(last)) ||
        (before?.role === 'height' && /^(nhn|nn|ell\.?|msl)$/i.test(word)));
    if (belongs) titles[titles.length - 1] = `${last} ${word}`;
    else titles.push(word);
  }
  return titles;
}
