/** The files of one call, as the steps of the workspace take them. */
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { groupParts } from '../formats/parts';
import { Steps, type Handle, type InputFiles } from '../workspace/steps';
import { builtInShiftGrid, geoid } from './assets';
import { openInput, withFile, type OpenInput } from './files';
import { noteInput } from './places';

export interface BatchSource {
  /** That of its main file. */
  readonly path: string;
  readonly name: string;
  /** Rejects, with its name, if a part cannot be opened. */
  readonly parts: () => Promise<InputFiles['parts']>;
}

export class Batch {
  readonly steps = new Steps({ geoid, loadBuiltIn: builtInShiftGrid });
  private readonly opened = new Map<string, Promise<OpenInput>>();
  private readonly kept: string[] = [];

  async handle(path: string): Promise<Handle> {
    const opening = this.opened.get(path) ?? withFile(path, () => openInput(path));
    this.opened.set(path, opening);
    return { id: path, name: basename(path), file: (await opening).file };
  }

  /** A sidecar goes with its file. One that cannot be opened is reported when its turn comes. */
  async sources(paths: readonly string[]): Promise<BatchSource[]> {
    const files = [];
    for (const name of paths) {
      noteInput(name);
      // A pipe is read only in its turn.
      const isFile = (await stat(name).catch(() => undefined))?.isFile();
      files.push({ name, file: isFile ? (await this.handle(name)).file : new Blob() });
    }
    const groups = await groupParts(files);
    await this.rest();
    return groups.map((group) => {
      const [path = '', ...sidecars] = group.map((i) => paths[i] ?? '');
      const parts: BatchSource['parts'] = async () => [
        await this.handle(path),
        ...(await Promise.all(sidecars.map((one) => this.handle(one)))),
      ];
      return { path, name: basename(path), parts };
    });
  }

  /** For a file that another may refer to, so that it is inspected once. */
  keep(path: string): void {
    this.kept.push(path);
  }

  /** Between two files: gives back the descriptors and the memory. */
  async rest(): Promise<void> {
    this.steps.keepOnly(this.kept);
    for (const opening of this.opened.values()) (await opening.catch(() => undefined))?.close();
  }
}
