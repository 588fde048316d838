/** A list for a field of the form, read before it is held against any site. */
import type { Hints } from '../../formats/coordinates';
import { openList } from '../../formats/points/open';
import type { ListField } from '../../project/form';
import type { InputFile } from '../../text/bytes/stream';
import { MAX_AREA_POINTS } from '../area/read-area';
import { openPairTable } from '../control/pair-table';
import { readControlList, sideAnswers } from '../control/read-side';
import type { Frame, FrameEvidence } from '../data/frame';
import { readList, type ReadList } from '../data/read-list';
import { MAX_CORNERS } from '../lines/polygon';
import type { ListAnswers } from './answers';
import type { Hear } from './seen';

export interface StandingList extends ReadList {
  /** The old grid's side of a table of pairs, whose other side is the list itself. */
  readonly source?: ReadList;
}

/** East-like first where the user or the file tells the order, and else as it stands. */
const asTold = ({ axes, told }: FrameEvidence): Frame => ({
  order: axes ?? told ?? 'en',
  prefix: 0,
  remarks: [],
});

export async function readAsItStands(
  file: InputFile,
  field: ListField,
  answers: ListAnswers,
  { hints, frameOf = asTold }: { hints: Hints; frameOf?: (evidence: FrameEvidence) => Frame },
  hear?: Hear,
): Promise<StandingList> {
  const { axes } = answers;
  if (field === 'controlPairs') {
    const { local, map } = await openPairTable(file, answers, hints, hear);
    const source = await readControlList(local, 'source', asTold, { hear });
    return { ...(await readControlList(map, 'map', frameOf, { axes, hear })), source };
  }
  if (field === 'controlLocal' || field === 'controlMap') {
    const side = field === 'controlMap' ? 'map' : 'source';
    hear?.({ side });
    const list = await openList(file, sideAnswers(answers, side), hints);
    return readControlList(list, side, frameOf, { axes, hear });
  }
  hear?.({});
  const isArea = field === 'areaPoints';
  const list = await openList(file, answers, { ...hints, needsHeights: isArea });
  const limit = isArea ? MAX_AREA_POINTS : MAX_CORNERS;
  return readList(list, { limit, usesHeights: true, axes, hear }, frameOf);
}
