/** How far a whole list reaches. Its inspection has seen the first rows only. */
import type { FileInfo } from '../../formats/format';
import type { Pen } from '../../formats/pen';
import type { DataFormat } from '../../formats/registry';
import type { InputFile } from '../../text/bytes/stream';

const nothing = (): undefined => undefined;

/** The middle of the box round its points, and half the box's diagonal. */
export async function listExtent(
  file: InputFile,
  format: DataFormat,
  info: FileInfo,
): Promise<Pick<FileInfo, 'middle' | 'reach'>> {
  const [low, high] = [
    { first: Infinity, second: Infinity },
    { first: -Infinity, second: -Infinity },
  ];
  const point: Pen['point'] = (first, second) => {
    low.first = Math.min(low.first, first);
    low.second = Math.min(low.second, second);
    high.first = Math.max(high.first, first);
    high.second = Math.max(high.second, second);
  };
  const rest = {
    begin: nothing,
    moveTo: nothing,
    lineTo: nothing,
    arcTo: nothing,
    circle: nothing,
    via: nothing,
    close: nothing,
    text: nothing,
  };
  await format.draw(file, info, { ...rest, point }, {});
  return {
    middle: { first: (low.first + high.first) / 2, second: (low.second + high.second) / 2 },
    reach: Math.hypot(high.first - low.first, high.second - low.second) / 2,
  };
}
