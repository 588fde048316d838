/** The little of XML that a worksheet needs. Tags may carry a namespace prefix. */

const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export function unescapeXml(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(
    /&(#x?)?(\w+);|_x([\dA-F]{4})_/g,
    (whole, numeric?: string, name: string = '', unit?: string) => {
      if (unit !== undefined) return String.fromCharCode(parseInt(unit, 16));
      const code = parseInt(name, numeric === '#x' ? 16 : 10);
      return numeric && code <= 0x10ffff ? String.fromCodePoint(code) : (NAMED.get(name) ?? whole);
    },
  );
}

export function escapeXml(text: string): string {
  return text
    .replace(
      /_(?=x[\dA-F]{4}_)|(?![\t\n])\p{Cc}/gu,
      (letter) => `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

export interface XmlElement {
  readonly start: number;
  readonly end: number;
  readonly prefix: string;
  readonly attributes: string;
  readonly content: string;
}

const openings = new Map<string, RegExp>();

/** Elements of a name that does not nest. It stops at one that is not closed, so its time stays linear. */
export function* elements(xml: string, name: string): Generator<XmlElement> {
  for (let found = nextElement(xml, name, 0); found; found = nextElement(xml, name, found.end)) yield found;
}

export function nextElement(xml: string, name: string, at: number): XmlElement | undefined {
  let opening = openings.get(name);
  if (!opening) openings.set(name, (opening = new RegExp(`<(\\w{1,20}:)?${name}(\\s[^<>]*|/)?>`, 'g')));
  opening.lastIndex = at;
  const match = opening.exec(xml);
  if (!match) return undefined;
  const [prefix, attributes, from] = [match[1] ?? '', match[2] ?? '', opening.lastIndex];
  if (attributes.endsWith('/'))
    return { start: match.index, end: from, prefix, attributes: attributes.slice(0, -1), content: '' };
  const to = xml.indexOf(`</${prefix}${name}>`, from);
  if (to < 0) return undefined;
  return {
    start: match.index,
    end: to + prefix.length + name.length + 3,
    prefix,
    attributes,
    content: xml.slice(from, to),
  };
}

const attributePatterns = new Map<string, RegExp>();

/** Quoted values are stepped over, so that none passes for an attribute. */
export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  let pattern = attributePatterns.get(name);
  if (!pattern) {
    pattern = new RegExp(
      `^(?:[^"']*(?:"[^"]*"|'[^']*'))*?\\s+(?:\\w{1,20}:)?${name}=(?:"([^"]*)"|'([^']*)')`,
    );
    attributePatterns.set(name, pattern);
  }
  const found = pattern.exec(attributes);
  return found ? unescapeXml(found[1] ?? found[2] ?? '') : undefined;
}

/** The text of a string item, without its phonetic guide. */
export function stringItem(xml: string): string {
  const [plain = ''] = xml.split(/<(?:\w+:)?rPh\b/, 1);
  return Array.from(elements(plain, 't'), ({ content }) => unescapeXml(content)).join('');
}
