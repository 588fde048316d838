/** The layer, kind and attributes of each feature, in typed arrays. */
import type { Attribute, Feature } from '../../formats/pen';
import { cutTo, Letters, textIn, withRoom } from './growing';

export interface FeatureTable {
  /** Each layer, kind and name of an attribute, once. */
  readonly names: readonly string[];
  /** For each feature: its layer, twice its kind plus 1 for a face, and its first attribute and the one after its last. */
  readonly rows: Uint32Array;
  /** For each attribute: its name, and where its value ends in `letters`. */
  readonly attributes: Uint32Array;
  readonly letters: Uint16Array;
}

const ROW = 4;
/** Of the value of an attribute. */
const MAX_LETTERS = 1000;
const FEW = 2000;

export const layerIn = ({ names, rows }: FeatureTable, row: number): string =>
  names[rows[ROW * row] ?? 0] ?? '';

export function featureIn(
  { names, rows, attributes, letters }: FeatureTable,
  row: number,
): Required<Feature> {
  const [layer = 0, kind = 0, from = 0, to = 0] = rows.subarray(ROW * row, ROW * (row + 1));
  return {
    layer: names[layer] ?? '',
    kind: names[kind >> 1] ?? '',
    isFace: (kind & 1) === 1,
    attributes: Array.from({ length: to - from }, (_, i) => {
      const at = 2 * (from + i);
      return {
        name: names[attributes[at] ?? 0] ?? '',
        value: textIn(letters, attributes[at - 1], attributes[at + 1]),
      };
    }),
  };
}

export class FeatureTableWriter {
  private readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();
  private rows = new Uint32Array(ROW);
  private rowCount = 0;
  private attributes = new Uint32Array(2);
  private attributeCount = 0;
  private readonly letters = new Letters();
  /** Where a list of attributes begins, since all parts of a block have the same. A list of one is quicker written again. */
  private readonly written = new WeakMap<readonly Attribute[], number>();
  /** The row of each feature while they are few. A list comes back to its codes again and again. */
  private few: Map<Feature, number> | undefined = new Map();

  /** Returns its row. */
  add(feature: Feature): number {
    const known = this.few?.get(feature);
    if (known !== undefined) return known;
    this.few = this.rowCount < FEW ? this.few?.set(feature, this.rowCount) : undefined;
    const { layer, kind, isFace = false, attributes = [] } = feature;
    const at = ROW * this.rowCount;
    if (at === this.rows.length) this.rows = withRoom(this.rows, at + ROW);
    const from = (attributes.length > 1 ? this.written.get(attributes) : undefined) ?? this.write(attributes);
    this.rows[at] = this.numberOf(layer, this.rows[Math.max(0, at - ROW)]);
    this.rows[at + 1] = 2 * this.numberOf(kind) + Number(isFace);
    this.rows[at + 2] = from;
    this.rows[at + 3] = from + attributes.length;
    return this.rowCount++;
  }

  private write(attributes: readonly Attribute[]): number {
    const from = this.attributeCount;
    if (attributes.length > 1) this.written.set(attributes, from);
    for (const { name, value } of attributes) {
      const at = 2 * this.attributeCount++;
      if (at === this.attributes.length) this.attributes = withRoom(this.attributes, at + 2);
      this.attributes[at] = this.numberOf(name, this.attributes[Math.max(0, at - 2)]);
      this.attributes[at + 1] = this.letters.add(value, MAX_LETTERS);
    }
    return from;
  }

  /** It is mostly the `likely` one, that of the feature before, which spares the search. */
  private numberOf(name: string, likely = 0): number {
    if (this.names[likely] === name) return likely;
    const number = this.numbers.get(name);
    if (number !== undefined) return number;
    this.numbers.set(name, this.names.length);
    return this.names.push(name) - 1;
  }

  finish(): FeatureTable {
    return {
      names: this.names,
      rows: cutTo(this.rows, ROW * this.rowCount),
      attributes: cutTo(this.attributes, 2 * this.attributeCount),
      letters: cutTo(this.letters.codes, this.letters.length),
    };
  }
}
