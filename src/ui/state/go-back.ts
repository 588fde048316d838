import { gridChangeText } from '../../messages/grid/change';
import { bringBack } from '../../workspace/register';
import type { GridRecord } from '../../workspace/work';
import { history, offerUndo } from './undo';
import { workspace } from './workspace';

/** Restores the input of a grid that is or was in use. */
export function goBack(grid: GridRecord): void {
  offerUndo(
    history.record(() => bringBack(workspace, grid)),
    (language) => gridChangeText[language].restored(grid.code),
  );
}
