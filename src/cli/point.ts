import type { MappedPoint } from '../core/projections/mappings';
import { issueText } from '../messages/field-issues';
import type { Language } from '../messages/language';
import { coordinateFacts, fieldFacts, heightNotes, mappingTable } from '../messages/lines/point';
import { remarkText } from '../messages/remarks';
import { requireSystem } from '../project/evaluate';
import type { Field, Form } from '../project/form';
import { blocks, type FieldIssue } from '../project/issues';
import { analyseLines } from '../tasks/lines/analyse';
import { geoid } from './assets';
import { UsageError } from './files';
import { issueLine } from './issues';
import { draftOf, type SiteOptions } from './site';
import { factLines, printJson, printSections, tableLines, warn } from './text';

/** The option that fills each field. They describe the point, so a site can only come from a project file. */
const OPTIONS = {
  fromEast: 'east',
  fromNorth: 'north',
  fromLatitude: 'latitude',
  fromLongitude: 'longitude',
  fromHeight: 'height',
} as const satisfies Partial<Record<Field, string>>;

export interface PointOptions
  extends SiteOptions, Partial<Record<(typeof OPTIONS)[keyof typeof OPTIONS], string>> {
  readonly json?: boolean;
}

function pointFields(options: PointOptions): Partial<Form> {
  const geographic = (options.latitude ?? options.longitude) !== undefined;
  if (!geographic && (options.east ?? options.north) === undefined)
    throw new UsageError('Give the point with --latitude and --longitude, or with --east and --north.');
  return {
    lineTask: 'point',
    lineCoordinates: geographic ? 'geographic' : 'map',
    ...Object.fromEntries(Object.entries(OPTIONS).map(([field, option]) => [field, options[option] ?? ''])),
  };
}

function pointIssueLine(issue: FieldIssue, language: Language): string {
  const option = Object.entries(OPTIONS).find(([field]) => field === issue.field)?.[1];
  return option ? `--${option}: ${issueText(issue, language)}` : issueLine(issue, language);
}

const mappedJson = (point: MappedPoint | null): MappedPoint | null =>
  point && { east: point.east, north: point.north, scale: point.scale, convergence: point.convergence };

export async function pointCommand(options: PointOptions): Promise<void> {
  const { lang, project, zone, crs } = options;
  if ((project ?? zone ?? crs) === undefined)
    throw new UsageError('Name the map system with --zone, --crs or --project.');
  const site = await draftOf({ lang, project, zone, crs, geoid: options.geoid });
  const draft = { ...site, form: { ...site.form, ...pointFields(options) } };
  const { result, issues } = await analyseLines(draft, geoid, false);
  const linesOf = (found: FieldIssue[]): string[] => found.map((issue) => pointIssueLine(issue, lang));
  if (result?.task !== 'point') throw new UsageError(linesOf(issues.filter(blocks)).join('\nError: '));
  linesOf(issues.filter(({ level }) => level === 'warning')).forEach(warn);
  for (const remark of result.remarks) warn(remarkText(remark, lang));

  if (options.json) {
    const { latitude, longitude, height, geoidHeight, local } = result.station;
    const { series, exact, redfearn } = result.mappings;
    return printJson({
      zone: requireSystem(draft).zone,
      latitude,
      longitude,
      height,
      geoidHeight,
      x: local?.x ?? null,
      y: local?.y ?? null,
      cartesian: result.cartesian,
      series: mappedJson(series),
      exact: mappedJson(exact),
      redfearn: mappedJson(redfearn),
      normalGravity: result.normalGravity,
    });
  }
  printSections([
    factLines([...coordinateFacts(result, lang), ...fieldFacts(result, 'deg', lang)]),
    ...heightNotes(result, lang),
    ...(result.system.method ? [] : [tableLines(mappingTable(result, 'deg', lang))]),
  ]);
}
