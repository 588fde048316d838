// The choices of one case. They follow from its target and seed alone.
import { createHash } from 'node:crypto';

export function randomOf(target, seed) {
  let [pool, used, round] = [Buffer.alloc(0), 0, 0];

  /** From 0 to under 1. */
  function share() {
    if (used === pool.length)
      [pool, used] = [createHash('sha512').update(`${target} ${seed} ${round++}`).digest(), 0];
    return pool.readUInt32LE((used += 4) - 4) / 2 ** 32;
  }

  const below = (limit) => Math.floor(share() * limit);
  return {
    below,
    chance: (likelihood) => share() < likelihood,
    pick: (items) => items[below(items.length)],
    /** From 1 to `limit`, with each order of magnitude as likely as any other. */
    size: (limit) => Math.ceil(limit ** share()),
  };
}
