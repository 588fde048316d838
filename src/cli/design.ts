import { compareGrids, type Candidate } from '../core/planning/comparison';
import type { Site } from '../core/planning/project-scale';
import { candidateName, comparisonTable, recommendation } from '../messages/area/results';
import { readingLine } from '../messages/data/points/reading';
import { centroidFields, heightField } from '../project/centroid';
import { requireProject, type Project } from '../project/evaluate';
import { candidateFields } from '../project/read/parameters';
import { FormReader } from '../project/read/reader';
import { projectFile, toDocument } from '../project/stored/document';
import { AREA_DEFAULTS, LIMIT_RULE } from '../tasks/area/defaults';
import { readAreaPoints, sampleArea } from '../tasks/area/read-area';
import { fileCentroid } from '../tasks/site/centroid';
import { projCrs } from '../tasks/grid/proj';
import { gridAsProjection, mapCrs } from '../tasks/grid/projected-crs';
import { Refusal } from '../text/refusal';
import { geoid } from './assets';
import { UsageError, withInput } from './files';
import { readOptionsOf, type ListOptions } from './list-options';
import { printRemarks } from './remarks';
import { saveOutput } from './output';
import { readOptionalSite, readSite, systemId, type SiteOptions } from './site';
import { factLines, inform, printJson, printSections, tableLines } from './text';

export interface DesignOptions extends SiteOptions, ListOptions {
  readonly json?: boolean;
  readonly limit?: string;
  readonly fromCrs?: string;
  readonly save?: string;
  readonly adopt?: string;
}

function projOf({ method, definition }: Candidate, site: Site): string | null {
  const crs = method === 'map' ? mapCrs(site.system) : gridAsProjection({ name: '', site, definition });
  return crs && projCrs(crs);
}

/** The site that the options name, or else the middle of the points. */
async function siteFor(path: string, options: DesignOptions): Promise<Project> {
  const { system, project } = await readOptionalSite(options);
  if (project) return project;
  if (!system) throw new UsageError('Name the map system with --zone or --crs, or the site with --project.');
  const { east, north, height } = await withInput(path, (file) =>
    fileCentroid(file, system, { ...readOptionsOf(options), from: systemId({ crs: options.fromCrs }) }),
  );
  const centroid = centroidFields({ east, north });
  return readSite({ ...heightField(height ?? 0), ...options, east: centroid.east, north: centroid.north });
}

export async function designCommand(path: string, options: DesignOptions): Promise<void> {
  const { lang, save } = options;
  const { scale, draft } = await siteFor(path, options);
  const reader = new FormReader(
    { ...draft.form, limitPpm: options.limit ?? draft.form.limitPpm },
    draft.mark,
  );
  const limitPpm = reader.optional('limitPpm', LIMIT_RULE, AREA_DEFAULTS.limitPpm);
  if (limitPpm === undefined) throw new Refusal({ code: 'incomplete', issues: reader.issues });
  const fallback = (options.height ?? options.project) === undefined ? null : scale.site.height;
  const area = await withInput(path, (file) =>
    readAreaPoints(file, readOptionsOf(options), scale.site, fallback, systemId({ crs: options.fromCrs })),
  );
  inform(`${path}: ${readingLine(area.reading, lang)}`);
  printRemarks(path, area.remarks, lang);
  const comparison = compareGrids({
    ...scale,
    samples: await sampleArea(area.points, scale, geoid),
    limitPpm,
  });
  const { candidates, recommended } = comparison;

  if (save !== undefined) {
    const chosen = candidates.find(({ method }) => method === (options.adopt ?? recommended));
    if (!chosen)
      throw new UsageError(
        `--save: name one of ${candidates.map(({ method }) => method).join(', ')} with --adopt.`,
      );
    const adopted = await requireProject(
      { ...draft, form: { ...reader.form, ...candidateFields(chosen, draft.mark) } },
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
