import type { Declaration } from '../format';
import { isWorldFile } from './recognise';

export const worldFiles = {
  recognises: isWorldFile,
  capabilities: { rows: false, misfit: 'refuse', similarityOnly: false },
  sidecars: ['prj'],
  load: () => import('./format'),
} as const satisfies Declaration;
