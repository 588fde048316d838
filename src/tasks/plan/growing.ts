/** Typed arrays that are filled before their length is known. */

type Numbers = Float64Array | Float32Array | Uint32Array | Uint16Array | Uint8Array;

/** Memory costs nothing until it is written, so an array that outgrows the first size gets the second at once. */
const [SMALL, LARGE] = [1 << 15, 1 << 22];

/** The array itself if it has that length, and else a larger copy. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const room = Math.max(length, 2 * array.length, length > SMALL ? LARGE : 0);
  const larger = new (array.constructor as new (length: number) => T)(room);
  larger.set(array);
  return larger;
}

/** Texts one after the other as UTF-16, so that a million of them cost no objects. */
export class Letters {
  codes = new Uint16Array(256);
  length = 0;

  /** Adds no more than `most` letters, and returns where they end. */
  add(text: string, most: number): number {
    const count = Math.min(text.length, most);
    const { length } = this;
    if (length + count > this.codes.length) this.codes = withRoom(this.codes, length + count);
    const { codes } = this;
    for (let i = 0; i < count; i++) codes[length + i] = text.charCodeAt(i);
    return (this.length = length + count);
  }
}

/** The first values. A copy frees the room that is left over, but of a large array it takes longer than that is worth. */
export const cutTo = <T extends Numbers>(array: T, length: number): T =>
  (length > LARGE / 8 ? array.subarray(0, length) : array.slice(0, length)) as T;

export const textIn = (codes: Uint16Array, from = 0, to = 0): string =>
  String.fromCharCode(...codes.subarray(from, to));
