/** All that depends on the grid leaves the page through here. It puts the grid to use, and is noted in the register. */
import { projectsText } from '../../messages/projects';
import type { OutputFile } from '../../text/files';
import { gridRecord, note, noteChecksum, putToUse, shownCode, type Leaving } from '../../workspace/register';
import type { Fingerprint, GridRecord } from '../../workspace/work';
import { checksum, isQuick } from './checksum';
import { gridSettled } from './grid-in-use';
import { attempt, dismiss, notify } from './notices';
import { whileReading } from './scratch';
import { copyNow, downloadNow } from './transfer';
import { workspace } from './workspace';

export interface Item extends OutputFile, Pick<Leaving, 'kind' | 'localUnit' | 'readAs'> {
  /** The small files in an archive. */
  readonly members?: readonly OutputFile[];
  /** Its grid, if that is not the project's. */
  readonly grid?: GridRecord | null;
}

export interface Parcel {
  readonly items: readonly Item[];
  readonly deliver: () => unknown;
}

async function fingerprint({ name, content }: OutputFile): Promise<Fingerprint> {
  return { name, size: content.size, sha256: isQuick(content) ? await checksum(content) : null };
}

async function send({ items, deliver }: Parcel, own: GridRecord | null, project: string): Promise<void> {
  const entries = await Promise.all(
    items.map(async (item) => {
      const { kind, localUnit, readAs, members } = item;
      const contents = members && (await Promise.all(members.map(fingerprint)));
      return {
        item,
        leaving: {
          kind,
          ...(await fingerprint(item)),
          localUnit,
          readAs,
          isForeign: item.grid ? true : undefined,
          contents,
        },
      };
    }),
  );
  for (const { item, leaving } of entries) {
    const grid = item.grid ?? own;
    if (!grid) continue;
    const id = note(workspace, leaving, grid, project);
    if (leaving.sha256 !== null) continue;
    void attempt(
      (language) => projectsText[language].noChecksum(item.name),
      async () => noteChecksum(workspace, id, await whileReading([item.content], checksum(item.content))),
    );
  }
  await deliver();
}

/**
 * Waits until the grid is settled, and then makes and delivers something. That grid is in use from then on, also if the
 * input changes meanwhile. With `asShown`, nothing leaves if the settled grid is another than the one shown now.
 */
export async function handOut(
  topic: string,
  make: () => Parcel | undefined | Promise<Parcel | undefined>,
  asShown = false,
): Promise<void> {
  dismiss('dropped');
  const shown = shownCode(workspace);
  if (!(await gridSettled(topic))) return;
  if (asShown && shown !== shownCode(workspace)) return tellDropped();
  const { work, draft, evaluation } = workspace;
  const grid = gridRecord(draft, evaluation);
  if (grid) putToUse(workspace, grid);
  let parcel;
  try {
    parcel = await make();
  } finally {
    if (!parcel && !work.inUse)
      workspace.update(
        ({ register }) => (register.length === work.register.length ? { inUse: null } : {}),
        work.id,
      );
  }
  if (parcel) await send(parcel, grid, work.id);
}

export function tellDropped(): undefined {
  notify({ topic: 'dropped', level: 'warning', text: (language) => projectsText[language].notHandedOut });
}

export const asDownload = (item: Item): Parcel => ({ items: [item], deliver: () => downloadNow(item) });

/** For a file made from the grid that is shown. */
export function download(file: OutputFile): void {
  void handOut(file.name, () => asDownload({ ...file, kind: 'export' }), true);
}

/** For a text made from the grid that is shown. Returns whether it was copied. */
export async function copyText(name: string, text: string): Promise<boolean> {
  let isCopied = false;
  const items = [{ kind: 'copy', name, content: new Blob([text]) } as const];
  await handOut('clipboard', () => ({ items, deliver: async () => (isCopied = await copyNow(text)) }), true);
  return isCopied;
}
