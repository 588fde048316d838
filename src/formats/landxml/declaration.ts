import type { Declaration } from '../format';
import { isLandXml } from './recognise';

export const landXml = {
  recognises: isLandXml,
  capabilities: { rows: false, misfit: 'refuse', similarityOnly: false, keepsUnit: true },
  megabytes: 10_000,
  load: () => import('./format'),
} as const satisfies Declaration;
