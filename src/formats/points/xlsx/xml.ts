/** The little of XML that a worksheet needs. Tags may carry a namespace prefix. */

const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export function unescapeXml(text: string): string {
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
  const opening = openings.get(name) ?? new RegExp(`<(\\w{1,20}:)?${name}(\\s[^<>]*|/)?>`, 'g');
  openings.set(name, opening);
  for (let end = 0; ;) {
    opening.lastIndex = end;
    const match = opening.exec(xml);
    if (!match) return;
    const { 0: tag, 1: prefix = '', 2: attributes = '', index: start } = match;
    const from = start + tag.length;
    const empty = attributes.endsWith('/');
    const to = empty ? from : xml.indexOf(`</${prefix}${name}>`, from);
    if (to < 0) return;
    end = empty ? from : to + prefix.length + name.length + 3;
    yield {
      start,
      end,
      prefix,
      attributes: empty ? attributes.slice(0, -1) : attributes,
      content: xml.slice(from, to),
    };
  }
}

export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  for (const [, key, double, single] of attributes.matchAll(/\s(?:\w+:)?(\w+)=(?:"([^"]*)"|'([^']*)')/g)) {
    if (key === name) return unescapeXml(double ?? single ?? '');
  }
  return undefined;
}

/** The text of a string item, without its phonetic guide. */
export function stringItem(xml: string): string {
  const [plain = ''] = xml.split(/<(?:\w+:)?rPh\b/, 1);
  return Array.from(elements(plain, 't'), ({ content }) => unescapeXml(content)).join('');
}
