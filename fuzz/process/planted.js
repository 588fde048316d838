// Readers with a fault each, for the test of the harness. The fault is in the second of three cases.
import { randomOf } from './random.js';

const hoard = [];

const FAULTS = {
  sound() {},
  talks: () => console.error('A library may print this.'),
  throws: () => null.length,
  throwsLater: () => new Promise(() => setTimeout(() => null.length)),
  overflows: () => FAULTS.overflows() + 1,
  loops() {
    for (;;);
  },
  backtracks: () => /^(a+)+$/.test(`${'a'.repeat(60)}b`),
  waits: () => new Promise(() => {}),
  hoardsObjects() {
    for (;;) hoard.push(Array(1e5).fill(0.5));
  },
  hoardsBytes() {
    for (;;) hoard.push(Buffer.alloc(1e6, 1));
  },
};

const make = (random) => ({ bytes: Buffer.from(String(random.below(1e9))) });

export const targets = Object.fromEntries(
  Object.entries(FAULTS).map(([name, fault]) => {
    const faulty = make(randomOf(name, 2)).bytes;
    const check = async ({ bytes }) => !bytes.equals(faulty) || (await fault()) === undefined;
    return [name, { quick: 3, make, check }];
  }),
);
