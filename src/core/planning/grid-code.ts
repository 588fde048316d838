/** A grid's code, such as `7K3F-92QD`: the first 40 bits of the SHA-256 of its text, in Crockford's base 32. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { MapSystem } from '../projections/map-system';
import type { GridDefinition } from './grid-definition';
import { gridText } from './grid-text';

export interface NamedGrid {
  readonly system: MapSystem;
  readonly definition: GridDefinition;
}

const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export function gridCode(system: MapSystem, definition: GridDefinition): string {
  const hash = sha256(Uint8Array.from(gridText(system, definition), (letter) => letter.charCodeAt(0)));
  const digits = parseInt(bytesToHex(hash).slice(0, 10), 16).toString(32).padStart(8, '0');
  const code = digits.replace(/./g, (digit) => ALPHABET.charAt(parseInt(digit, 32)));
  return `${code.slice(0, 4)}-${code.slice(4)}`;
}
