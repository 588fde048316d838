/** What stands under the plan in the report, so that the page can be passed on alone. */
import { fromDegrees } from '../../core/geodesy/angles';
import { gridCode } from '../../core/planning/grid-code';
import type { LocalPoint } from '../../core/points';
import type { Project } from '../../project/evaluate';
import { projectTitle } from '../../project/title';
import type { Box } from '../../tasks/plan/geometry';
import { pickedAxis } from '../../tasks/plan/grid-marks';
import { onPlan } from '../../tasks/plan/view';
import { figures } from '../figures';
import { gridText } from '../grid/text';
import { excerpt, translated, type Language } from '../language';
import { reportText } from '../report';
import { systemNameWithCode } from '../systems';
import type { Fact } from '../table';
import { planText } from './text';

const MAX_NAMES = 4;

const text = translated(
  {
    project: 'Projekt',
    system: 'Lagebezugssystem',
    bearing: 'Richtungswinkel der x-Achse',
    axisStart: 'Bauwerksachse, Anfang',
    axisEnd: 'Bauwerksachse, Ende',
    extent: 'Ausdehnung der Daten',
    range: (axis: string, from: string, to: string) => `${axis} von ${from} bis ${to}\u00a0m`,
    files: 'Dateien, generalisiert:',
    more: (count: number) => `und ${count} weitere`,
    scale: 'Maßstab auf A4',
  },
  {
    project: 'Project',
    system: 'Map system',
    bearing: 'Grid bearing of the x axis',
    axisStart: 'Building axis, start',
    axisEnd: 'Building axis, end',
    extent: 'Extent of the data',
    range: (axis, from, to) => `${axis} from ${from} to ${to}\u00a0m`,
    files: 'Files, thinned out:',
    more: (count) => `and ${count} more`,
    scale: 'Scale on A4',
  },
);

export interface Shown {
  /** The figure's scale is 1 to this. */
  readonly scale: number;
  /** Round the data, in local coordinates. */
  readonly box: Box | null;
}

export interface TitleCell extends Fact {
  /** Of the block's width. */
  readonly share: number;
  readonly bold?: boolean;
}

export function titleBlock(
  { draft, form, scale: { site }, grid }: Project,
  { scale, box }: Shown,
  language: Language,
): TitleCell[][] {
  const t = text[language];
  const { fixed, exact } = figures[language];
  const { originAt, localOrigin } = reportText[language];
  const at = ({ x, y }: LocalPoint): string => originAt(fixed(x + grid.zonePrefix, 4), fixed(y, 4));
  const [start, end] = pickedAxis(draft, site).map(at);
  const ranges = box && [
    t.range('x', fixed(box.minX, 2), fixed(box.maxX, 2)),
    t.range('y', fixed(box.minY, 2), fixed(box.maxY, 2)),
  ];
  const bearing = `${fixed(fromDegrees(grid.xBearing, 'gon'), 4)}\u00a0gon (${fixed(grid.xBearing, 4)}°)`;
  const half = (label: string, value = ''): TitleCell => ({ label, value, share: 0.5 });
  const rows: TitleCell[][] = [
    [{ label: t.project, value: projectTitle(form), share: 1, bold: true }],
    [
      half(t.system, systemNameWithCode(site.system, language)),
      {
        label: gridText[language].code,
        value: gridCode(site.system, grid.definition),
        share: 0.25,
        bold: true,
      },
      { label: t.scale, value: `1:${exact(scale)}`, share: 0.25, bold: true },
    ],
    [half(planText[language].centroid, at(onPlan(site))), half(localOrigin, at(onPlan(grid.localOrigin)))],
    [half(t.axisStart, start), half(t.axisEnd, end)],
    [half(t.bearing, bearing), half(t.extent, ranges?.join(', ') ?? '–')],
  ];
  return rows.filter((row) => row.some(({ value }) => value !== ''));
}

export function fileKeyWords(
  names: readonly string[],
  language: Language,
): [title: string, names: string[], rest: string] {
  const { files, more } = text[language];
  const left = names.length - MAX_NAMES;
  return [files, names.slice(0, MAX_NAMES).map(excerpt), left > 0 ? more(left) : ''];
}
