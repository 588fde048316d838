import type { ByteStream, Conversion, ConversionOptions, FileSource } from './api';

/**
 * Converts a file of any format, in pieces. The output is closed when the result is whole, and aborted otherwise:
 * what it got until then is no result. A refusal is a `ConversionError`, and a wrong option a `TypeError`.
 */
export async function convertFile(
  input: FileSource,
  output: ByteStream,
  options: ConversionOptions,
): Promise<Conversion> {
  // A program that only computes loads no reader and no wording.
  return (await import('./convert')).convert(input, output, options);
}
