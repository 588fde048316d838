/** What is said about an area, and about the heights of any list that a tab reads. */
import { METRES_PER_PPM } from '../../core/planning/scale-limits';
import type { AreaRemarks } from '../../tasks/area/problems';
import type { ListUseRemarks } from '../../tasks/lists/heights';
import { figures } from '../figures';
import { translated, type Wording } from '../language';

const { de, en } = figures;

/** Millimetres in a kilometre. */
const costOf = (height: number): number => Math.abs(height) / METRES_PER_PPM;

export const areaRemarks = translated<Wording<AreaRemarks & ListUseRemarks>>(
  {
    flatArea: ({ height }) =>
      `Die Liste wurde ohne Höhen gelesen; gerechnet ist überall mit ${de.fixed(height, 0)}\u00a0m. Je 100\u00a0m Höhenunterschied kommen bis zu 16\u00a0ppm hinzu. Bitte Höhen ergänzen oder die Spalte mit den Höhen zuordnen.`,
    zeroHeights: ({ count, line, height }) =>
      `Punkte mit der Höhe 0: ${count}, zuerst in Zeile ${line}. Sie sind auf Meereshöhe gerechnet. ${
        height === null
          ? 'Steht die 0 für eine fehlende Höhe, sind Geländestrecken je 100\u00a0m Höhe um 16\u00a0mm/km falsch.'
          : `Das Planungsgebiet liegt ${de.fixed(height, 0)}\u00a0m hoch; steht die 0 für eine fehlende Höhe, sind Geländestrecken dort um ${de.fixed(costOf(height), 0)}\u00a0mm/km falsch.`
      }`,
  },
  {
    flatArea: ({ height }) =>
      `The list was read without heights, and ${en.fixed(height, 0)}\u00a0m is taken everywhere. Each 100\u00a0m of difference in height adds up to 16\u00a0ppm. Please add heights, or name the column that has them.`,
    zeroHeights: ({ count, line, height }) =>
      `Points with a height of 0: ${count}, first in line ${line}. They are taken to be at sea level. ${
        height === null
          ? 'If 0 stands for a missing height, ground lengths are wrong by 16\u00a0mm/km for each 100\u00a0m of height.'
          : `The site is ${en.fixed(height, 0)}\u00a0m high; if 0 stands for a missing height, ground lengths there are wrong by ${en.fixed(costOf(height), 0)}\u00a0mm/km.`
      }`,
  },
);
