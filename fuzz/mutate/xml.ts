// Damage to the elements and attributes of XML.
import { atMatch, NUMBERS, shuffling, textMutations, timesFor, WORDS } from './text';

const ELEMENT = /<([\w:]{1,40})[^<>]{0,400}(?:\/>|>[^]{0,600}?<\/\1>)/g;
const ATTRIBUTE = / ([\w:]{1,40})="([^"]*)"/g;
// prettier-ignore
const MARKUP = [
  '<!--', '-->', '<![CDATA[', ']]>', '<![CDATA[1 2]]>', '<!-- -->', '<?', '<!DOCTYPE a [<!ENTITY b "c">]>', '&amp;', '&#0;', '&#32;',
  '&#xD800;', '&#99999999;', '&constructor;', '&b;', '_x0000_', '<a>', '</a>', '<a/>', 'XFD1048576', 'A0',
];

export const XML_MUTATIONS = [
  ...textMutations(MARKUP),
  ...shuffling(ELEMENT),
  ...shuffling(ATTRIBUTE),
  ...Array(3).fill(
    atMatch(ATTRIBUTE, ([, name], random, all) => {
      return ` ${name}="${random.pick(random.pick([NUMBERS, WORDS, MARKUP, [random.pick(all)[2]]]))}"`;
    }),
  ),
  atMatch(ELEMENT, ([element, name], random, all) => element.replaceAll(name, random.pick(all)[1])),
  atMatch(ELEMENT, ([element], random, all) => {
    const name = random.pick(all)[1];
    const depth = random.chance(0.7) ? 1 : timesFor(`<${name}></${name}>`, random);
    return `<${name}>`.repeat(depth) + element + `</${name}>`.repeat(depth);
  }),
];
