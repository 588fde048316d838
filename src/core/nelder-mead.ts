/** The simplex search of Nelder and Mead. It needs no slope, so it suits a worst case. */

export interface Vertex {
  readonly at: readonly number[];
  readonly value: number;
}

export function nelderMead(
  cost: (at: readonly number[]) => number,
  start: readonly number[],
  size: number,
  steps: number,
): Vertex {
  const vertex = (at: readonly number[]): Vertex => ({ at, value: cost(at) });
  const between = (from: readonly number[], to: readonly number[], share: number): Vertex =>
    vertex(from.map((x, i) => x + share * ((to[i] ?? 0) - x)));
  let best = vertex(start);
  let others = start.map((_, axis) => vertex(start.map((x, i) => (i === axis ? x + size : x))));

  for (let step = 0; ; step++) {
    [best = best, ...others] = [best, ...others].sort((a, b) => a.value - b.value);
    const worst = others.pop();
    if (!worst || step === steps) return best;
    const kept = [best, ...others];
    const centre = start.map((_, i) => kept.reduce((sum, { at }) => sum + (at[i] ?? 0), 0) / kept.length);
    const mirrored = between(centre, worst.at, -1);
    if (mirrored.value < best.value) {
      const further = between(centre, worst.at, -2);
      others.push(further.value < mirrored.value ? further : mirrored);
    } else if (mirrored.value < (kept.at(-1) ?? best).value) {
      others.push(mirrored);
    } else {
      const nearer = between(centre, worst.at, mirrored.value < worst.value ? -0.5 : 0.5);
      const { at: towards } = best;
      others =
        nearer.value < Math.min(worst.value, mirrored.value)
          ? [...others, nearer]
          : [...others, worst].map(({ at }) => between(towards, at, 0.5));
    }
  }
}
