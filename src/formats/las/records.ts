/** What the readers of plain and of packed point records share. */
import type { Header, LasRecord } from './header';

/** All points, or about `wanted` from all over the file. A block may be changed, and holds until the next. */
export type PointSource = (wanted?: number) => AsyncGenerator<Uint8Array<ArrayBuffer>>;

const BLOCK_BYTES = 1 << 20;

export const pointsPerBlock = ({ pointLength }: Header): number => Math.floor(BLOCK_BYTES / pointLength);
export const isPacking = ({ id, user }: LasRecord): boolean => id === 22204 && user === 'laszip encoded';
