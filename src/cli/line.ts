import { findZone } from '../core/projections/catalogue';
import { splitCoordinates, splitGeographic } from '../text/coordinates';
import { readings } from '../text/numbers';
import { requireSystem } from '../project/evaluate';
import type { Form } from '../project/form';
import { blocks } from '../project/issues';
import { analyseLines } from '../tasks/lines/analyse';
import { Refusal } from '../text/refusal';
import { directionFacts, groundAndMap, lengthTable, lineNotes, stationTable } from '../messages/lines/tables';
import { remarkText } from '../messages/remarks';
import { arrivalTable, curveTable } from '../messages/lines/routes';
import { geoid } from './assets';
import { UsageError } from './files';
import { issueLine } from './issues';
import { draftOf, type SiteOptions } from './site';
import { factLines, printJson, printSections, tableLines, warn } from './text';

export interface LineOptions extends SiteOptions {
  readonly from: string;
  readonly to?: string;
  readonly coordinates: Form['lineCoordinates'];
  readonly bearing?: string;
  readonly azimuth?: string;
  readonly length?: string;
  readonly toHeight?: string;
  readonly routes?: boolean;
  readonly json?: boolean;
}

const AXES = { map: ['East', 'North'], local: ['X', 'Y'], geographic: ['Latitude', 'Longitude'] } as const;

function pointFields(end: 'from' | 'to', text: string, kind: Form['lineCoordinates']): Partial<Form> {
  const words = text.trim().split(/[,;]?\s+|;/);
  const pair = kind === 'geographic' ? splitGeographic(text) : splitCoordinates(text);
  const plain = (words.length === 2 || words.length === 3) && !/[a-z°]/i.test(text);
  const [first, second, height] = plain || !pair ? words : Object.values<string | null>(pair);
  if (!first || !second || (!pair && words.length > 3))
    throw new UsageError(
      `--${end}: "${text}" is not two coordinates and a height, as "420123.12 5789123 100" is.`,
    );
  return { [end + AXES[kind][0]]: first, [end + AXES[kind][1]]: second, [`${end}Height`]: height ?? '' };
}

function taskFields({
  to,
  coordinates,
  bearing,
  azimuth,
  length,
  toHeight = '',
}: LineOptions): Partial<Form> {
  if (to !== undefined) return { lineTask: 'two-points', ...pointFields('to', to, coordinates) };
  const lineDirection = bearing ?? azimuth;
  if (lineDirection === undefined || length === undefined)
    throw new UsageError('Give --to, or --length with --bearing or --azimuth.');
  const directionKind = bearing === undefined ? 'azimuth' : coordinates === 'local' ? 'local' : 'grid';
  return {
    lineTask: 'direct',
    directionKind,
    lineDirection,
    lineUnit: 'deg',
    lengthKind: 'ground',
    lineLength: length,
    toHeight,
  };
}

/** Where the options name no system, the zone prefix of the start does. */
function withZoneOf(easting: string, options: LineOptions): LineOptions {
  const { project, zone, crs, east } = options;
  const lead = Math.floor(Math.max(...readings(easting).map(({ value }) => value)) / 1e6);
  const isOpen = (project ?? zone ?? crs ?? east) === undefined;
  return isOpen && findZone('etrs89-utm', lead) ? { ...options, zone: String(lead) } : options;
}

export async function lineCommand(options: LineOptions): Promise<void> {
  const { lang, coordinates } = options;
  const start = pointFields('from', options.from, coordinates);
  const site = await draftOf(withZoneOf(start.fromEast ?? '', options));
  const draft = {
    ...site,
    form: {
      ...site.form,
      lineCoordinates: coordinates,
      ...start,
      ...taskFields(options),
    },
  };
  const { result, issues } = await analyseLines(draft, geoid, options.routes === true);
  if (result?.task !== 'line') throw new Refusal({ code: 'incomplete', issues: issues.filter(blocks) });
  const { from, to, measures, routes, zonePrefix } = result;
  for (const issue of issues) if (issue.level === 'warning') warn(issueLine(issue, lang));
  [...result.remarks.map((remark) => remarkText(remark, lang)), ...lineNotes(measures, lang)].forEach(warn);

  if (options.json) {
    const ends = [from, to].flatMap(({ map, local, latitude, longitude, height }, i) => {
      const values = {
        east: map && map.east + zonePrefix,
        north: map?.north,
        height,
        latitude,
        longitude,
        x: local?.x,
        y: local?.y,
      };
      return Object.entries(values).map(([key, value]) => [`${key}${i + 1}`, value ?? null] as const);
    });
    const curves = routes?.curves.map(
      ({ name, summary }) => [name, summary && { ...summary, offsets: undefined }] as const,
    );
    return printJson({
      zone: requireSystem(draft).zone,
      ...Object.fromEntries(ends),
      ...measures,
      curves: curves && Object.fromEntries(curves),
      backSide: routes ? { ...routes.backSide, unique: undefined } : undefined,
    });
  }
  printSections([
    groundAndMap(measures.groundDistance, measures.gridDistance, 'length', lang),
    tableLines(lengthTable(measures, lang)),
    factLines(directionFacts(measures, 'deg', lang)),
    tableLines(stationTable(result, lang)),
    ...(routes
      ? [curveTable, ...(routes.arrivals.length > 0 ? [arrivalTable] : [])].map((table) =>
          tableLines(table(routes, 'deg', lang)),
        )
      : []),
  ]);
}
