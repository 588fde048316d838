// Damage that knows no format. A mutation takes bytes and the case's choices, and gives new bytes.

/** Repeats stop here. A reader whose time is linear takes well under a second for so much. */
export const MOST_BYTES = 400_000;

const INTEGERS = [
  0,
  1,
  -1,
  2,
  127,
  128,
  255,
  256,
  32767,
  65535,
  1e5,
  5e6,
  4e8,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 53,
];
const REALS = [
  0,
  -0,
  -1,
  NaN,
  Infinity,
  -Infinity,
  1e308,
  -1e308,
  5e-324,
  1e-300,
  1e-12,
  1e9,
  1e15,
  1e21,
  1e150,
];

const spliced = (bytes, at, length, ...added) =>
  Buffer.concat([bytes.subarray(0, at), ...added, bytes.subarray(at + length)]);

/** Headers hold the counts and lengths, so half of all places lie near an end. */
function placeIn({ length }, random) {
  const near = random.below(Math.min(length, 400));
  return random.pick([near, near, length - 1 - (near >> 2), ...Array(3).fill(random.below(length))]);
}

function numberBytes(random, width) {
  const bytes = Buffer.alloc(8);
  if (width === 8 && random.chance(0.7)) bytes.writeDoubleLE(random.pick(REALS));
  else if (width === 4 && random.chance(0.2)) bytes.writeFloatLE(random.pick(REALS));
  else bytes.writeBigInt64LE(BigInt(random.pick(INTEGERS)));
  return bytes.subarray(0, width);
}

/** Puts an odd number, or one that is a little off, into one of some fields, each given as place and width. */
export const lieIn = (fieldsOf) => (bytes, random) => {
  const [at, width] = random.pick(fieldsOf(bytes)) ?? [];
  if (!(at + width <= bytes.length)) return bytes;
  if (random.chance(0.7)) return spliced(bytes, at, width, numberBytes(random, width));
  return spliced(bytes, at, 1, Buffer.of(bytes[at] + random.pick([-3, -1, 1, 2, 16])));
};

function flipBit(bytes, random) {
  const at = random.below(bytes.length);
  return spliced(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << random.below(8))));
}

const cutOff = (bytes, random) => bytes.subarray(0, random.below(bytes.length));

const BYTE_MUTATIONS = [
  flipBit,
  cutOff,
  (bytes, random) => spliced(bytes, placeIn(bytes, random), random.size(200)),
  (bytes, random) => {
    const noise = Buffer.from(Array.from({ length: random.size(40) }, () => random.below(256)));
    return spliced(bytes, placeIn(bytes, random), random.pick([0, noise.length]), noise);
  },
  (bytes, random) => {
    const length = random.size(512);
    return spliced(bytes, placeIn(bytes, random), length, Buffer.alloc(length, random.pick([0, 255, 32])));
  },
  (bytes, random) => {
    const width = random.pick([1, 2, 4, 8]);
    return spliced(bytes, placeIn(bytes, random), width, numberBytes(random, width));
  },
  (bytes, random) => {
    const piece = bytes.subarray(random.below(bytes.length)).subarray(0, random.size(300));
    return spliced(bytes, placeIn(bytes, random), random.pick([0, piece.length]), piece);
  },
];

/** Mostly one or two mutations, so that much of the file still reads. A quarter of them know no format. */
export function mutated(seed, random, own = []) {
  let bytes = Buffer.from(seed);
  for (let left = random.pick([1, 1, 1, 2, 2, 3, 6]); left > 0 && bytes.length > 0; left--)
    bytes = random.pick(own.length > 0 && random.chance(0.75) ? own : BYTE_MUTATIONS)(bytes, random);
  return bytes;
}
