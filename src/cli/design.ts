import type { Candidate } from '../core/planning/comparison';
import type { Site } from '../core/planning/project-scale';
import type { AxisOrder } from '../formats/coordinates';
import { adoptionNotes } from '../messages/area/adoption';
import { candidateName, comparisonTable, recommendation } from '../messages/area/results';
import { seenLine } from '../messages/lists/reading';
import { centroidFields, heightField } from '../project/centroid';
import { requireProject, type Project } from '../project/evaluate';
import { FormReader } from '../project/read/reader';
import { projectFile, toDocument } from '../project/stored/document';
import { adoption } from '../tasks/area/adopt';
import { compareOver } from '../tasks/area/analyse';
import { AREA_DEFAULTS, LIMIT_RULE } from '../tasks/area/defaults';
import { readAreaPoints } from '../tasks/area/read-area';
import { listFields, type ListAnswers } from '../tasks/lists/answers';
import { areaListText } from '../tasks/lists/list-text';
import type { ListNews } from '../tasks/lists/seen';
import { fileCentroid } from '../tasks/site/centroid';
import { projCrs } from '../tasks/grid/proj';
import { gridAsProjection, mapCrs } from '../tasks/grid/projected-crs';
import type { InputFile } from '../text/bytes/stream';
import { Refusal } from '../text/refusal';
import { geoid } from './assets';
import { UsageError, withFile } from './files';
import { readOptionsOf, type ListOptions } from './list-options';
import { inputAt, withZoneOfPoints } from './points-input';
import { printRemarks } from './remarks';
import { saveOutput } from './output';
import { readOptionalSite, readSite, systemId, type SiteOptions } from './site';
import { factLines, inform, printJson, printSections, tableLines } from './text';

export interface DesignOptions extends SiteOptions, ListOptions {
  readonly json?: boolean;
  readonly limit?: string;
  readonly axes?: AxisOrder;
  readonly fromCrs?: string;
  readonly save?: string;
  readonly adopt?: string;
}

function projOf({ method, definition }: Candidate, site: Site): string | null {
  const crs = method === 'map' ? mapCrs(site.system) : gridAsProjection({ name: '', site, definition });
  return crs && projCrs(crs);
}

const answersOf = (options: DesignOptions): ListAnswers => ({
  ...readOptionsOf(options),
  axes: options.axes,
});

/** The site that the options name, or else the middle of the points. */
async function siteFor(path: string, file: InputFile, options: DesignOptions): Promise<Project> {
  const { system, project } = await readOptionalSite(options);
  if (project) return project;
  if (!system) throw new UsageError('Name the map system with --zone or --crs, or the site with --project.');
  const { east, north, height } = await withFile(path, () =>
    fileCentroid(file, system, { ...answersOf(options), from: systemId({ crs: options.fromCrs }) }),
  );
  const centroid = centroidFields({ east, north });
  return readSite({ ...heightField(height ?? 0), ...options, east: centroid.east, north: centroid.north });
}

export async function designCommand(path: string, given: DesignOptions): Promise<void> {
  const file = await inputAt(path);
  const options = await withZoneOfPoints(given, file, 'areaPoints', answersOf(given));
  const { lang, save } = options;
  const { scale, grid, draft } = await siteFor(path, file, options);
  const reader = new FormReader(
    { ...draft.form, limitPpm: options.limit ?? draft.form.limitPpm },
    draft.mark,
  );
  const limitPpm = reader.optional('limitPpm', LIMIT_RULE, AREA_DEFAULTS.limitPpm);
  if (limitPpm === undefined) throw new Refusal({ code: 'incomplete', issues: reader.issues });
  const fallback = (options.height ?? options.project) === undefined ? null : scale.site.height;
  const seen: ListNews = {};
  const area = await withFile(path, () =>
    readAreaPoints(
      file,
      answersOf(options),
      scale.site,
      fallback,
      systemId({ crs: options.fromCrs }),
      (news) => Object.assign(seen, news),
    ),
  );
  inform(`${path}: ${seenLine(seen, lang)}`);
  printRemarks(path, area.remarks, lang);
  const comparison = await compareOver(area.points, scale, limitPpm, { geoid });
  const { candidates, recommended } = comparison;

  if (save !== undefined) {
    const chosen = candidates.find(({ method }) => method === (options.adopt ?? recommended));
    if (!chosen)
      throw new UsageError(
        `--save: name one of ${candidates.map(({ method }) => method).join(', ')} with --adopt.`,
      );
    // The project holds the points too, so that its report shows the area.
    const points = area.points.map(({ east, north, height }) => ({ x: east, y: north, z: height }));
    const list = {
      areaSource: 'points',
      areaSystem: '',
      ...listFields('areaPoints', areaListText(points)),
    } as const;
    const change = adoption(draft, grid.definition, comparison, chosen);
    for (const note of adoptionNotes(change, draft.form.angleUnit, lang)) inform(`Note: ${note}`);
    const adopted = await requireProject(
      { ...draft, form: { ...reader.form, ...list, ...change.patch } },
      geoid,
    );
    await saveOutput(save, projectFile(toDocument(adopted.draft, adopted)).content);
  }
  if (options.json) {
    const listed = candidates.map((candidate) => {
      const { method, worstPpm, rmsPpm, definition } = candidate;
      return { method, worstPpm, rmsPpm, proj: projOf(candidate, scale.site), grid: definition };
    });
    return printJson({ candidates: listed, recommended, limitPpm });
  }
  const strings = candidates.map((candidate) => ({
    label: candidateName(candidate, lang),
    value: projOf(candidate, scale.site) ?? '',
  }));
  printSections([
    recommendation(comparison, limitPpm, lang),
    tableLines(comparisonTable(comparison, limitPpm, lang)),
    factLines(strings.filter(({ value }) => value !== '')),
  ]);
}
