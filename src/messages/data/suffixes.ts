import type { Suffixes } from '../../workspace/batch';
import { translated } from '../language';

/** What a result's name gets. */
export const suffixText = translated<Suffixes>(
  { 'to-local': 'lokal', 'to-map': 'Karte', 'map-to-map': 'umgerechnet', unmoved: 'umformatiert' },
  { 'to-local': 'local', 'to-map': 'map', 'map-to-map': 'converted', unmoved: 'reformatted' },
);
