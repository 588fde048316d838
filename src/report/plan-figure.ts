/** The plan in the report: a page of its own at a round scale where there are files, and else a sketch of the grid. */
import { createGrid } from '../core/planning/local-grid';
import type { LocalPoint } from '../core/points';
import { withinRegion } from '../core/projections/projection';
import type { Language } from '../messages/language';
import { fileKeyWords, titleBlock } from '../messages/plan/title-block';
import { decorationWords, gridCaption, gridWords, planText } from '../messages/plan/text';
import type { Project } from '../project/evaluate';
import { decorations, ORIGIN_REACH, pointsToShow } from '../tasks/plan/decorations';
import { DOT, JOINED, vertexOf, type Geometry } from '../tasks/plan/geometry';
import { gridMarks, pickedAxis } from '../tasks/plan/grid-marks';
import { lettering } from '../tasks/plan/lettering';
import { localBox } from '../tasks/plan/picks';
import { Room } from '../tasks/plan/room';
import { layerTone, type Shape, type Tone } from '../tasks/plan/shapes';
import type { FigureLayer } from '../tasks/plan/thin';
import { fitted, onPlan, toPixel, type View } from '../tasks/plan/view';
import type { Blocks } from './blocks';
import { PlanPainter, POINTS } from './plan-painter';
import { BOTTOM, gap, stack, TOP, type Strip } from './sheet';
import { fileKey, titleCells } from './title-cells';
import { LABEL, SMALL } from './typeface';

/** Points. */
const LEAST_HEIGHT = 400;
const SKETCH_HEIGHTS = { least: 115, most: 190 };
const FIGURE_GAP = 4;
/** Pixels round the data. */
const MARGIN = 18;
const POINTS_PER_METRE = 72 / 0.0254;
/** The scales of site plans, times a power of ten. */
const SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10];

function strokesOf(geometry: Geometry, view: View, tone: Tone): Shape[] {
  const lines: LocalPoint[][] = [];
  const centres: LocalPoint[] = [];
  geometry.bits.forEach((bits, i) => {
    const at = toPixel(view, vertexOf(geometry, i));
    if (!(Math.abs(at.x) + Math.abs(at.y) < 1e6)) lines.push([]);
    else if (bits & DOT) centres.push(at);
    else if (bits & JOINED) lines.at(-1)?.push(at);
    else lines.push([at]);
  });
  return [
    {
      kind: 'lines',
      lines,
      ...(lines.length > 1000 ? { stroke: { tone, share: 0.8 }, width: 0.3 } : { stroke: tone, width: 0.65 }),
    },
    { kind: 'dots', centres, radius: 0.6, fill: tone },
  ];
}

function figure(
  { typeface }: Blocks,
  { draft, form, scale, grid: result }: Project,
  language: Language,
  view: View,
  layers: readonly FigureLayer[],
): Strip {
  const grid = createGrid(result.definition);
  const room = new Room(view);
  const { under, over } = decorations(
    view,
    { grid, centroid: onPlan(scale.site), north: 'N', words: decorationWords(language) },
    room,
  );
  const marks = gridMarks(
    view,
    room,
    grid,
    pickedAxis(draft, scale.site),
    gridWords(result, form.angleUnit, language),
  );
  const shapes = [
    ...under,
    ...layers.flatMap(({ geometry }, i) => strokesOf(geometry, view, layerTone(i))),
    ...layers.flatMap(({ geometry }, i) => lettering(geometry, view, layerTone(i), room)),
    ...marks,
    ...over,
  ];
  return {
    height: view.height * POINTS + FIGURE_GAP,
    keepWithNext: true,
    draw: (canvas, x, top) => new PlanPainter(canvas.page, typeface, x, top).paint(view, shapes),
  };
}

const marksOf = ({ scale, grid }: Project): LocalPoint[] => [scale.site, grid.localOrigin].map(onPlan);

/** Where the origin lies from the centroid, and how the axes are turned, to scale. It fits into `room` if it can. */
export function sketchSection(blocks: Blocks, project: Project, language: Language, room: number): Strip[] {
  const heading = blocks.heading(planText[language].sketch);
  const left = room - stack(heading).height - FIGURE_GAP;
  const height = left < SKETCH_HEIGHTS.least ? SKETCH_HEIGHTS.most : Math.min(left, SKETCH_HEIGHTS.most);
  const size = { width: blocks.width / POINTS, height: height / POINTS };
  const centroid = onPlan(project.scale.site);
  const points = pointsToShow([centroid], marksOf(project), ORIGIN_REACH);
  const view = fitted(points, size, 0, 0.32 * size.height, 100);
  return [...heading, figure(blocks, project, language, view, [])];
}

export const sketchNote = (blocks: Blocks, { grid }: Project, language: Language): Strip[] =>
  blocks.paragraph(`${planText[language].figureNote} ${gridCaption(grid, null, language)}`, LABEL);

export function planChapter(
  blocks: Blocks,
  project: Project,
  language: Language,
  layers: readonly FigureLayer[],
): Strip[] {
  if (layers.length === 0) return [];
  const t = planText[language];
  const hull = layers.flatMap(({ geometry }) => geometry.hull);
  const box = withinRegion(() => localBox(hull, createGrid(project.grid.definition))) ?? null;
  const names = layers.map(({ name }) => name);
  const title = blocks.title(t.plan);
  const foot = (scale: number): Strip =>
    stack([
      fileKey(blocks, ...fileKeyWords(names, language)),
      ...blocks.paragraph(t.figureNote, SMALL),
      gap(7),
      ...titleCells(blocks, titleBlock(project, { scale, box }, language)),
    ]);

  const room = BOTTOM - TOP - stack([...title, foot(1)]).height - FIGURE_GAP - 1;
  const size = { width: blocks.width / POINTS, height: Math.max(room, LEAST_HEIGHT) / POINTS };
  const widest = fitted(pointsToShow(hull, marksOf(project), 0), size, 0, MARGIN);
  const least = POINTS_PER_METRE / (widest.scale * POINTS);
  const power = 10 ** Math.floor(Math.log10(least));
  const number = power * (SCALES.find((factor) => factor * power >= least) ?? 10);
  const scale = POINTS_PER_METRE / (number * POINTS);
  return [...title, figure(blocks, project, language, { ...widest, scale }, layers), foot(number)];
}
