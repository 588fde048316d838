/** The area over which the grid is judged, with its worst distortion and the map of it. */
import type { GeoidModel } from '../core/geodesy/geoid';
import { createGrid } from '../core/planning/local-grid';
import { areaFacts, areaText, areaVerdict, bandRange } from '../messages/area/results';
import { areaTabText } from '../messages/area/tab';
import { issueSentence } from '../messages/field-issues';
import { figures } from '../messages/figures';
import type { Language } from '../messages/language';
import { seenLine } from '../messages/lists/reading';
import { decorationWords } from '../messages/plan/text';
import { refusalText } from '../messages/refusals';
import { isWarning, remarkText } from '../messages/remarks';
import { designAreaOf } from '../project/design-area';
import type { Project } from '../project/evaluate';
import { analyseArea, type AreaFindings } from '../tasks/area/analyse';
import { areaShapes, bandShapes, shade } from '../tasks/area/shapes';
import { withLists } from '../tasks/lists/seen';
import { decorations } from '../tasks/plan/decorations';
import { Room } from '../tasks/plan/room';
import { fitted, onPlan } from '../tasks/plan/view';
import { Refusal } from '../text/refusal';
import type { Blocks } from './blocks';
import { colourOf, PlanPainter, POINTS, TONES } from './plan-painter';
import { beside, gap, type Strip } from './sheet';
import { LABEL, lineHeight, SMALL } from './typeface';

/** Points. */
const LEGEND_WIDTH = 92;
const GUTTER = 12;

/** The circle that the tab starts with is no statement of the user's, unless a grid was adopted for it. */
function hasArea({ form, scale, grid }: Project): boolean {
  if (form.areaSource === 'points') return form.areaPoints.trim() !== '';
  const isTyped = (form.areaRadius + form.areaLowest + form.areaHighest).trim() !== '';
  return isTyped || designAreaOf(form.gridArea, scale.site, grid.definition) !== null;
}

function figure(
  { typeface, width }: Blocks,
  { scale: { site }, grid }: Project,
  findings: AreaFindings,
  limit: number,
  language: Language,
): Strip {
  const { bands, corners } = findings.map;
  const view = fitted(corners, { width: width / POINTS, height: (0.75 * width) / POINTS }, 0, 0);
  const { under, over } = decorations(
    view,
    {
      grid: createGrid(grid.definition),
      centroid: onPlan(site),
      north: 'N',
      words: decorationWords(language),
    },
    new Room(view),
  );
  const shapes = [...bandShapes(view, bands, limit), ...under, ...areaShapes(view, findings, site), ...over];
  return {
    height: view.height * POINTS + 4,
    draw: (canvas, x, top) => new PlanPainter(canvas.page, typeface, x, top).paint(view, shapes),
  };
}

function legend(
  blocks: Blocks,
  { map: { bands } }: AreaFindings,
  limit: number,
  language: Language,
): Strip[] {
  const t = areaTabText[language];
  const entry = (text: string, swatch: Strip['draw']): Strip => ({
    height: lineHeight(SMALL) + 2,
    draw(canvas, x, top) {
      swatch(canvas, x, top);
      canvas.text(text, x + 17, top, SMALL);
    },
  });
  return [
    ...blocks.paragraph(t.legend, LABEL),
    gap(3),
    ...bands
      .toReversed()
      .map((band) =>
        entry(bandRange(band, language), (canvas, x, top) =>
          canvas.box(x, top + 1, 13, 8, colourOf(shade(band, bands, limit))),
        ),
      ),
    entry(t.limitLine(figures[language].exact(limit)), (canvas, x, top) =>
      canvas.rule(x, top + 5, 13, { colour: TONES.fail, thickness: 1.2 }),
    ),
  ];
}

/** Nothing for a project that names no area. */
export async function areaChapter(
  blocks: Blocks,
  project: Project,
  language: Language,
  geoid: GeoidModel,
): Promise<Strip[]> {
  if (!hasArea(project)) return [];
  const [t, tab] = [areaText[language], areaTabText[language]];
  const { value, problem, lists } = await withLists((hear) => analyseArea(project.draft, geoid, hear));
  if (problem?.code === 'failed') throw new Refusal(problem);
  const title = blocks.title(tab.area);
  if (!value?.findings || !value.reach) {
    const causes = problem
      ? [refusalText(problem, language)]
      : (value?.issues ?? []).map((issue) => issueSentence(issue, language));
    return [...title, ...blocks.warnings([t.notJudged, ...causes])];
  }

  const { findings, reach } = value;
  const { limitPpm } = reach;
  const { fixed } = figures[language];
  const read = lists.map((list) => ({ label: t.read, value: seenLine(list, language) }));
  const mapWidth = blocks.width - LEGEND_WIDTH - GUTTER;
  const picture = beside(
    [figure(blocks.narrowed(mapWidth), project, findings, limitPpm, language)],
    legend(blocks.narrowed(LEGEND_WIDTH), findings, limitPpm, language),
    mapWidth + GUTTER,
  );
  const note = findings.disc
    ? tab.discNote(fixed(project.scale.site.height, 0))
    : tab.pointsNote(fixed(findings.count, 0));
  return [
    ...title,
    ...blocks.paragraph(areaVerdict(findings, language), { size: 10.5, bold: true }),
    ...blocks.warnings(findings.remarks.filter(isWarning).map((remark) => remarkText(remark, language))),
    gap(6),
    ...blocks.facts([...areaFacts(findings, limitPpm, language), ...read], 125),
    ...findings.remarks.flatMap((remark) =>
      isWarning(remark) ? [] : blocks.paragraph(remarkText(remark, language)),
    ),
    ...blocks.heading(tab.map),
    { ...picture, keepWithNext: true },
    ...blocks.paragraph(note, SMALL),
  ];
}
