/** Node's zlib packs and checks a large sheet four times as fast as JavaScript. A browser has none. */

interface Zlib {
  deflateRawSync(bytes: Uint8Array, options: { level: number; finishFlush: number }): Uint8Array<ArrayBuffer>;
  crc32(bytes: Uint8Array, crc: number): number;
  readonly constants: { readonly Z_SYNC_FLUSH: number; readonly Z_FINISH: number };
}

const { process } = globalThis as { process?: { getBuiltinModule?: (id: string) => unknown } };

export const zlib = process?.getBuiltinModule?.('node:zlib') as Zlib | undefined;
