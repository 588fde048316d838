import { withExtension } from '../../text/files';
import type { Declaration } from '../format';
import { COMPOSED_FORMATS } from './options';

/** Point lists have no mark of their own. They get the files that no other format claims. */
export const lists = {
  recognises: (): boolean => true,
  capabilities: { rows: true, misfit: 'refuse', similarityOnly: false },
  resultName: (name, { format }) => (format ? withExtension(name, COMPOSED_FORMATS[format]) : name),
  load: () => import('./format'),
} as const satisfies Declaration;
