import type { Declaration } from '../format';
import { isDrawing } from './recognise';

export const drawings = {
  recognises: isDrawing,
  capabilities: { rows: false, misfit: 'warn', similarityOnly: false },

  load: () => import('./format'),
} as const satisfies Declaration;
