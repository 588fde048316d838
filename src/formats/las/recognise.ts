import { startsWithText } from '../../text/encoding';

/** LAS and LAZ have the same header. */
export const isCloud = (head: Uint8Array): boolean => startsWithText(head, 'LASF');
