/** Files that are something else, though two numbers can be found in them. */
import { latin1 } from '../../text/bytes/latin1';
import { decode } from '../../text/encoding';
import { Refusal } from '../../text/refusal';
import { isNumber, type TableRow } from './cells';

const starts = (pattern: string): RegExp => new RegExp(`^(?:${pattern})`);

/** By the bytes that a file starts with. */
const SIGNATURES = {
  dwg: starts(String.raw`AC(10\d\d|[12]\.\d+)\0`),
  pdf: starts('%PDF-'),
  shapefile: starts(String.raw`\0\0\x27\x0a\0\0\0\0|\x03[^][\x01-\x0c][\x01-\x1f][^]{8}\0\0`),
  geopackage: starts(String.raw`SQLite format 3\0`),
  tiff: starts(String.raw`II[*+]\0|MM\0[*+]`),
  image: starts(String.raw`\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|BM[^]{4}\0{4}|\0{3}\x0cjP`),
  cloud: starts('LASF|ASTM-E57'),
  archive: starts(String.raw`\x1f\x8b|7z\xbc\xaf|Rar!\x1a`),
};

type Pattern = Pick<RegExp, 'test'>;

const anyOf = (...patterns: Pattern[]): Pattern => ({
  test: (text) => patterns.some((pattern) => pattern.test(text)),
});

/** One, and the other anywhere behind it. As a single pattern they would search the rest again from every line. */
const inTurn = (first: RegExp, later: RegExp): Pattern => ({
  test(text) {
    const at = text.search(first);
    return at >= 0 && later.test(text.slice(at + 1));
  },
});

/** By their text. The first that fits names the file. */
const TEXTS = {
  ifc: anyOf(/^[ \t]*ISO-10303-21\s*;|^#\d+ ?= ?IFC[A-Z]+\(/im, inTurn(/^[ \t]*</m, /<ifcXML/i)),
  landxml: /^\s*<[^]*<LandXML|^\s*<LandXML/,
  gml: /^\s*<[^]*opengis\.net\/(city)?gml|^\s*<[^]*<gml:/,
  xml: /^\s*<(\?xml|!--|!DOCTYPE|[A-Za-z][\w:.-]*(\s[^<>]*)?>[^]*<\/)/i,
  json: /^\s*(\[\s*)*\{\s*["}]|^\s*\[\s*(\[|-?[\d.]+\s*,)/,
  mesh: anyOf(
    /^ply\r?\n|^solid\b.*\r?\n\s*facet|^mtllib /m,
    inTurn(/^v(?:\s+\S+){3}/m, /^(?:f|vn|vt) -?\d/m),
    inTurn(/^VERSION \.?\d/m, /^FIELDS /m),
  ),
  raster: /^\s*ncols\s+\d+\s+nrows\s/i,
  worldFile: /^\s*(?:-?\d+(?:\.\d*)?(?:e[+-]?\d+)?[ \t]*(?:[\r\n]\s*|$)){6}$/i,
  wkt: /^[ \t]*(?:PROJCS|PROJCRS|GEOGCS|GEOGCRS|COMPD_CS)\[|^[^\n]{0,60}\b(?:MULTI)?(?:LINESTRING|POLYGON|POINT) ?Z? ?\(+-?\d[\d.]* -?\d/im,
  nikon: anyOf(/^CO,Nikon RAW/m, inTurn(/^ST,[^,\n]*,[^,\n]*,/m, /^(?:SS|F1|CP|SO),/m)),
  rw5: /^(?:JB,NM|MO,AD\d|OC,OP|(?:SS|TR|BD|FD),OP|BK,OP|GPS,PN|SP,PN)/m,
  zeiss: /^For[ _](?:M5|R5|R4)\|/m,
  observations: anyOf(
    /RINEX VERSION \/ TYPE|^\$G[PNLA](?:GGA|RMC),|^GTS-7|^(?:2|5|50)=\S+\s+^\d{1,2}=/m,
    inTurn(/^STN {2,}\S/m, /^(?:SD|HD|HV) {2,}\d/m),
  ),
};

export type ForeignKind = keyof typeof SIGNATURES | keyof typeof TEXTS | 'dxf' | 'gsi' | 'sdr' | 'document';

function kindOf<Kind extends string>(patterns: Record<Kind, Pattern>, text: string): Kind | undefined {
  return (Object.keys(patterns) as Kind[]).find((kind) => patterns[kind].test(text));
}

/** Refuses by name what the first bytes show to be no list. A list may hold a geometry beside its coordinates. */
export function refuseForeign(head: Uint8Array, butFor?: ForeignKind): void {
  const kind = kindOf(SIGNATURES, latin1(head, 0, Math.min(32, head.length))) ?? kindOf(TEXTS, decode(head));
  if (kind && kind !== butFor) throw new Refusal({ code: 'foreignFile', kind });
}

/** By the names in a ZIP that is no workbook. */
export function archiveKind(names: readonly string[]): ForeignKind {
  const all = names.join('\n');
  return (
    kindOf(
      { shapefile: /\.shp$/im, ifc: /\.ifc(xml)?$/im, xml: /^doc\.kml$/m, document: /^(word|ppt)\//m },
      all,
    ) ?? 'archive'
  );
}

const DIRECTION =
  /^(hz|ha|hor|horizontalwinkel|horizontal ?angle|richtung|richtungswinkel|azimuth?|bearing)\b/i;
const DISTANCE =
  /^(sd|hd|dist|distan(ce|z)|(schräg|horizontal)?(strecke|distanz)|(slope|horizontal) ?dist|va|vz?|zenit\w*)\b/i;

/** Whether a row of titles names an angle and a distance. */
export function namesObservations(rows: readonly TableRow[]): boolean {
  return rows
    .slice(0, 30)
    .some(
      ({ cells }) =>
        !cells.some(isNumber) && [DIRECTION, DISTANCE].every((kind) => cells.some((cell) => kind.test(cell))),
    );
}
