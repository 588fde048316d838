import { checksumOf, MAX_WHOLE_BYTES } from '../../text/checksum';
import { runJob } from './bridge';

/** Whether the browser takes it in a moment, and without holding up the page. */
export const isQuick = ({ size }: Blob): boolean => size <= ('subtle' in crypto ? MAX_WHOLE_BYTES : 2e6);

export const checksum = (file: Blob, signal?: AbortSignal): Promise<string> =>
  isQuick(file) ? checksumOf(file) : runJob((job) => job.call('checksum', file), signal);
