/** What a coordinate system in well-known text says of itself, in version 1 (OGC 01-009) or 2 (ISO 19162). */
import { FOOT, isLengthUnit, US_FOOT } from './unit';

interface WktNode {
  readonly keyword: string;
  readonly values: string[];
  readonly children: WktNode[];
  readonly start: number;
  end: number;
}

export interface StatedSystem {
  readonly name: string;
  /** `EPSG:N` of the horizontal part. */
  readonly id?: string;
  readonly kind: 'projected' | 'geographic' | 'local';
  /** The metres in a unit of x and y. */
  readonly metres?: number;
  /** East and north, in metres. */
  readonly falseOrigin?: readonly [number, number];
}

export interface WktFacts {
  readonly horizontal?: StatedSystem;
  readonly vertical?: { readonly wkt: string; readonly metres?: number };
}

const MAX_DEPTH = 32;

/** Brackets that are never closed end with the text, since writers do leave them open. */
function nodesOf(text: string): WktNode[] {
  const all: WktNode[] = [];
  const open: WktNode[] = [];
  for (const { 0: token, 1: keyword, index } of text.matchAll(
    /([A-Za-z_]\w{0,40})\s*[[(]|"[^"]*(?:""[^"]*)*"|[\])]|[^\s,[\]()"]+/g,
  )) {
    if (keyword !== undefined) {
      const node = {
        keyword: keyword.toUpperCase(),
        values: [],
        children: [],
        start: index,
        end: text.length,
      };
      open.at(-1)?.children.push(node);
      all.push(node);
      if (open.push(node) > MAX_DEPTH) return [];
    } else if (token === ']' || token === ')') {
      const node = open.pop();
      if (node) node.end = index + 1;
    } else open.at(-1)?.values.push(token.replace(/^"|"$/g, ''));
  }
  return all;
}

/** A foot is known by its name first, because some files give it the length 1. */
function metresOf({ children }: WktNode): number | undefined {
  const own = [...children, ...children.flatMap((child) => (child.keyword === 'AXIS' ? child.children : []))];
  const [name = '', length] = own.find(({ keyword }) => /^(LENGTH)?UNIT$/.test(keyword))?.values ?? [];
  if (/f(oo|ee)?t/i.test(name) && Number(length) === 1) return /US/.test(name) ? US_FOOT : FOOT;
  return isLengthUnit(Number(length)) ? Number(length) : undefined;
}

function idOf({ children }: WktNode): string | undefined {
  const code = children.find(
    ({ keyword, values }) => /^(ID|AUTHORITY)$/.test(keyword) && values[0]?.toUpperCase() === 'EPSG',
  )?.values[1];
  return code !== undefined && /^\d{4,5}$/.test(code) ? `EPSG:${code}` : undefined;
}

/** Esri's texts carry no code, but name the commonest systems in one way. */
function idByName(name: string): string | undefined {
  const [, datum = '', zone = ''] =
    /^(ETRS|WGS)[ _]?(?:19)?8[49][ _/]+UTM[ _]zone[ _](\d\d?)N$/i.exec(name) ?? [];
  return zone === '' ? undefined : `EPSG:${(/ETRS/i.test(datum) ? 25800 : 32600) + Number(zone)}`;
}

const KINDS = [
  ['projected', /^PROJ(CS|CRS|ECTEDCRS)$/],
  ['local', /^(LOCAL_CS|ENGCRS|ENGINEERINGCRS)$/],
  ['geographic', /^GEO(GCS|GCRS|DCRS|GRAPHICCRS)$/],
] as const;

function horizontalOf(nodes: readonly WktNode[]): StatedSystem | undefined {
  for (const [kind, keyword] of KINDS) {
    const node = nodes.find((candidate) => keyword.test(candidate.keyword));
    if (!node) continue;
    const name = node.values[0] ?? '';
    const id = kind === 'local' ? undefined : (idOf(node) ?? idByName(name));
    const metres = kind === 'geographic' ? undefined : metresOf(node);
    const parameter = (pattern: RegExp): number => {
      const found = nodes.find((each) => each.keyword === 'PARAMETER' && pattern.test(each.values[0] ?? ''));
      return found ? Number(found.values[1]) * (metresOf(found) ?? metres ?? 1) : NaN;
    };
    return { kind, name, id, metres, falseOrigin: [parameter(/easting/i), parameter(/northing/i)] };
  }
  return undefined;
}

export function readWkt(text: string): WktFacts {
  const nodes = nodesOf(text);
  const vertical = nodes.find(({ keyword }) => /^VERT(_CS|CS|CRS|ICALCRS)$/.test(keyword));
  return {
    horizontal: horizontalOf(nodes),
    vertical: vertical && { wkt: text.slice(vertical.start, vertical.end), metres: metresOf(vertical) },
  };
}

/** `EPSG:N` from texts such as `25832`, `EPSG:25832` and `urn:ogc:def:crs:EPSG::25832`. */
export function epsgId(text: string | undefined): string | undefined {
  const code = /^(?:.*EPSG[\s:_-]*)?([1-9]\d{3,4})(?!\d)/i.exec(text?.trim() ?? '')?.[1];
  return code === undefined || code === '32767' ? undefined : `EPSG:${code}`;
}

export const LOCAL_GRID_NAME = 'Sitegrid local grid';
