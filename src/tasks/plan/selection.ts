/** Some of a file's vertices and texts, with all that is known of them. */
import { featureIn, FeatureTableWriter } from './feature-table';
import { CIRCLE, CURVED, idOf, JOINED, TEXT_VALUES, type Features } from './geometry';
import { Letters } from './growing';

/** `vertices` rise, and hold the first of each line that they touch. An arc stays one if both its ends are among them. */
export function selection(
  features: Features,
  vertices: readonly number[],
  texts: readonly number[],
): Features {
  const { xy, heights, bits, owners, arcs } = features;
  const table = new FeatureTableWriter();
  const rows = new Map<number, number>();
  function rowOf(old = 0): number {
    const row = rows.get(old) ?? table.add(featureIn(features.table, old));
    rows.set(old, row);
    return row;
  }

  const ids = new Letters();
  const idEnds = Uint32Array.from(vertices, (i) => ids.add(idOf(features, i), Infinity));
  const places = new Map(vertices.map((old, i) => [old, i]));
  const endsOf = (arc: number): number[] =>
    [arcs.ends[2 * arc], arcs.ends[2 * arc + 1]].flatMap((old = -1) => places.get(old) ?? []);
  const whole = [...arcs.sweeps.keys()].filter((arc) => endsOf(arc).length === 2);
  return {
    xy: Float64Array.from(vertices.flatMap((i) => [xy[2 * i] ?? NaN, xy[2 * i + 1] ?? NaN])),
    heights: Float32Array.from(vertices, (i) => heights[i] ?? NaN),
    // After a vertex that is skipped, a stretch is no edge of the file, and a circle has no centre.
    bits: Uint8Array.from(vertices, (old, i) => {
      const own = bits[old] ?? 0;
      return vertices[i - 1] === old - 1 ? own : own & JOINED ? own | CURVED : own & ~CIRCLE;
    }),
    owners: Uint32Array.from(vertices, (i) => rowOf(owners[i])),
    ids: ids.codes.slice(0, ids.length),
    idEnds: ids.length > 0 ? idEnds : new Uint32Array(),
    arcs: {
      ends: Uint32Array.from(whole.flatMap(endsOf)),
      sweeps: Float64Array.from(whole, (arc) => arcs.sweeps[arc] ?? NaN),
    },
    texts: {
      places: Float64Array.from(
        texts.flatMap((i) => [...features.texts.places.subarray(i * TEXT_VALUES, (i + 1) * TEXT_VALUES)]),
      ),
      words: texts.map((i) => features.texts.words[i] ?? ''),
      owners: Uint32Array.from(texts, (i) => rowOf(features.texts.owners[i])),
    },
    table: table.finish(),
    stride: features.stride,
  };
}
