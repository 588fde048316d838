import type { Declaration } from '../format';
import { isModel } from './recognise';

export const models = {
  recognises: isModel,
  capabilities: { rows: false, misfit: 'refuse', similarityOnly: true, keepsUnit: true, placed: true },
  megabytes: 10_000,
  load: () => import('./format'),
} as const satisfies Declaration;
