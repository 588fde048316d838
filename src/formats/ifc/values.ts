/** The values of ISO 10303-21, written and read. */
import { decode, decodePiece } from '../../text/encoding';
import { singleLine } from '../../text/inert-text';
import { plainNumber } from '../../text/numbers';

/** Apostrophes and backslashes doubled, and all but ASCII as hexadecimal. */
export function stepText(value: string): string {
  const escaped = singleLine(value)
    .replace(/['\\]/g, '$&$&')
    .replace(/[^ -~]/gu, (letter) => {
      const code = letter.codePointAt(0) ?? 0;
      const width = code > 0xffff ? 4 : 2;
      return `\\X${width}\\${code
        .toString(16)
        .toUpperCase()
        .padStart(2 * width, '0')}\\X0\\`;
    });
  return `'${escaped}'`;
}

/** An IfcLabel holds 255 characters. */
export const stepLabel = (value: string): string => stepText(Array.from(value).slice(0, 255).join(''));
export const stepReal = (value: number): string => plainNumber(value) + (Number.isInteger(value) ? '.' : '');

/** 128 random bits in IFC's own base 64. */
export function globalId(): string {
  const digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';
  const random = crypto.getRandomValues(new Uint8Array(22));
  return `'${Array.from(random, (byte, i) => digits.charAt(byte % (i === 0 ? 4 : 64))).join('')}'`;
}

/** A value as it is written, without the name of its type: `IFCREAL(1.)` gives `1.`. */
const bare = (value = ''): string => /^\w+\s*\(([^]*)\)$/.exec(value)?.[1]?.trim() ?? value;

/** Nothing that places a model is as large, in any unit. */
export const isSane = (value: number): boolean => Math.abs(value) < 1e15;

export const isUnset = (value: string): boolean => /^(\$|'')?$/.test(bare(value));

/** NaN for `$` and all else that is no number. */
export function realOf(value: string | undefined): number {
  const text = bare(value).replace(/^'(.*)'$/, '$1');
  return /^[+-]?[\d.]/.test(text) && isSane(Number(text)) ? Number(text) : NaN;
}

/** Empty for `$`. */
export function textOf(value: string | undefined): string {
  const inner = /^'([^]*)'$/.exec(bare(value))?.[1] ?? '';
  const units = (hex: string, width: number): number[] =>
    Array.from({ length: hex.length / width }, (_, i) =>
      Math.min(0x10ffff, parseInt(hex.slice(i * width, (i + 1) * width), 16)),
    );
  return decodePiece(Uint8Array.from(inner, (letter) => letter.charCodeAt(0))).replace(
    /''|\\\\|[\r\n]|\\X([24])\\([\dA-F]{0,4000})\\X0\\|\\X\\([\dA-F]{2})|\\S\\(.)/g,
    (all, width?: string, hex?: string, byte?: string, shifted?: string) => {
      if (hex !== undefined) return String.fromCodePoint(...units(hex, 2 * Number(width)));
      if (byte === undefined && shifted === undefined) return all.slice(1);
      return decode(
        Uint8Array.of(shifted ? shifted.charCodeAt(0) + 128 : parseInt(byte ?? '', 16)),
        'windows-1252',
      );
    },
  );
}

export const referencesIn = (value = ''): number[] =>
  Array.from(value.matchAll(/#(\d+)/g), (match) => Number(match[1]));
export const realsIn = (value = ''): number[] =>
  (value.match(/[+-]?[\d.]+(?:e[+-]?\d+)?/gi) ?? []).map(Number);
