/** All that goes to standard output. `console.log` would ignore a failure, and `process.stdout` a short write. */
import { writeSync } from 'node:fs';
import { outputText } from '../messages/outputs';
import { reasonOf, UsageError } from './files';
import { callLanguage } from './invocation';
import { inputNamed, standardIdentity, statsOf } from './places';

const PAUSE_MILLISECONDS = 1;

/** False once the reader has left, as `head` does when it has seen enough. That is no failure. */
export function writeStandard(bytes: Uint8Array): boolean {
  // Only Node's own stream gives the Windows console its encoding.
  if (process.platform === 'win32' && statsOf(1)?.isCharacterDevice() && process.stdout.isTTY) {
    process.stdout.write(bytes);
    return true;
  }
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(1, bytes, done);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return false;
      if (code !== 'EAGAIN')
        throw new UsageError(`standard output: ${reasonOf(error) ?? message} (${code}). It is incomplete.`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
    }
  }
  return true;
}

/** Fails where the shell has redirected it into a file that the call reads. */
export function checkStandard(): void {
  const input = inputNamed(standardIdentity());
  const t = outputText[callLanguage()];
  if (input !== undefined)
    throw new UsageError(`${t.standardOutput}: ${t.intoInput(input)} ${t.nothingWritten}`);
}

export function print(text: string): void {
  checkStandard();
  writeStandard(Buffer.from(text));
}
