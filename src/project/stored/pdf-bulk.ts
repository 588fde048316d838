/** The PDF library unpacks the streams that hold objects and cross-references (ISO 32000-1, 7.5.7 and 7.5.8) whole. */
import { Unzlib } from 'fflate';
import { Refusal } from '../../text/refusal';

const MAX_MEGABYTES = 50;
const PIECE = 1 << 12;

function* objectStreams(bytes: Uint8Array): Generator<Uint8Array> {
  let [isWanted, start] = [false, -1];
  const text = new TextDecoder('latin1').decode(bytes);
  for (const { 0: word, index } of text.matchAll(/\/(?:ObjStm|XRef)\b|endstream|stream\r?\n?/g)) {
    if (word.startsWith('/')) isWanted = true;
    else if (word !== 'endstream') start = start < 0 ? index + word.length : start;
    else {
      if (isWanted && start >= 0) yield bytes.subarray(start, index);
      [isWanted, start] = [false, -1];
    }
  }
}

/** Refuses as soon as they pass the limit, and keeps none of it. Damage is left for the library to find. */
export function checkPdfBulk(bytes: Uint8Array): void {
  let room = MAX_MEGABYTES * 1e6;
  for (const packed of objectStreams(bytes)) {
    const stream = new Unzlib((chunk) => (room -= chunk.length));
    try {
      for (let at = 0; at < packed.length && room >= 0; at += PIECE)
        stream.push(packed.subarray(at, at + PIECE));
    } catch {
      // It is not deflated, or ends early.
    }
    if (room < 0) throw new Refusal({ code: 'tooLarge', megabytes: MAX_MEGABYTES });
  }
}
