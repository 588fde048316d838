import type { ReactNode } from 'react';
import { gridCode, type NamedGrid } from '../../core/planning/grid-code';
import { gridChangeText } from '../../messages/grid/change';
import { gridText } from '../../messages/grid/text';
// From the first result on, a print puts the grid to use.
import '../state/grid-in-use';
import { useText } from '../state/store';
import './grid-name.css';

export default function GridCode({ system, definition }: NamedGrid): ReactNode {
  return (
    <p className="grid-code" title={useText(gridChangeText).codeHint}>
      <small>{useText(gridText).code}</small> <b>{gridCode(system, definition)}</b>
    </p>
  );
}
