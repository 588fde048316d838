// Every target by name. `make` damages a sound file, and `check` throws a finding or tells whether there was a result.
import { commandTarget } from './command';
import { fileTargets } from './files';
import { fieldTargets } from './point-fields';
import { shiftGridTarget } from './shift-grids';
import { storedTargets } from './stored';

export const targets = {
  ...fileTargets,
  ...fieldTargets,
  ntv2: shiftGridTarget,
  ...storedTargets,
  command: commandTarget,
};
