import type { Declaration } from '../format';
import { isCloud } from './recognise';

export const clouds = {
  recognises: isCloud,
  capabilities: { rows: false, misfit: 'refuse', similarityOnly: false, keepsUnit: true },
  megabytes: 50_000,
  // The result of a LAZ file is LAS.
  resultName: (name) => name.replace(/(\.copc)?\.laz$/i, '.las'),
  load: () => import('./format'),
} as const satisfies Declaration;
