/** The options that describe a site. They fill the same form as the page does. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { SITE_METHODS } from '../core/planning/grid-definition';
import { findZone } from '../core/projections/catalogue';
import { isProjectionMethod } from '../core/projections/family-names';
import { loadSystem } from '../core/projections/load';
import type { MapSystem } from '../core/projections/map-system';
import { DECIMAL_MARK, LANGUAGES, type Language } from '../messages/language';
import { loadRequiredSystem, requireProject, type Draft, type Project } from '../project/evaluate';
import { EMPTY_FORM, isSameForm, retypeForm, type Field, type Form } from '../project/form';
import { impliesPrefix } from '../project/zone-prefix';
import { readHeightSystem } from '../tasks/grid/height-systems';
import { bareCoordinate } from '../text/coordinates';
import { readings } from '../text/numbers';
import { geoid } from './assets';
import { UsageError, withInput } from './files';
import { warn } from './text';

export interface SiteOptions extends Partial<Record<string, unknown>> {
  readonly lang: Language;
  readonly project?: string;
  readonly zone?: string;
  readonly crs?: string;
  readonly zonePrefix?: boolean;
}

function heightSystem(text: string): string {
  if (readHeightSystem(text) === 'invalid')
    throw new InvalidArgumentError('It is no EPSG code of a height system.');
  return text;
}

export const FIELD_OPTIONS: readonly (readonly [Field, Option])[] = [
  ['east', new Option('--east <m>', 'easting of the centroid, with or without the zone prefix')],
  ['north', new Option('--north <m>', 'northing of the centroid')],
  ['height', new Option('--height <m>', 'mean normal height')],
  ['geoidHeight', new Option('--geoid <m>', 'geoid height, in place of EGM96')],
  ['agreedScale', new Option('--scale <m>', 'an agreed project scale to adopt')],
  ['rotation', new Option('--rotation <deg>', 'counter-clockwise turn of the data')],
  ['offsetX', new Option('--offset-x <m>', 'local x of the centroid')],
  ['offsetY', new Option('--offset-y <m>', 'local y of the centroid')],
  ['method', new Option('--method <name>', 'kind of local grid (default: bfr)').choices(SITE_METHODS)],
  [
    'verticalCrs',
    new Option('--vertical-crs <EPSG:N>', 'height system for IFC; DHHN2016 is EPSG:7837').argParser(
      heightSystem,
    ),
  ],
  ['longestDimension', new Option('--dimension <m>', 'longest dimension of the structure')],
  ['project', new Option('--name <text>', 'project name')],
];

export function addSystemOptions(command: Command): Command {
  return command
    .option('--zone <number>', 'ETRS89/UTM zone, 28 to 38')
    .addOption(
      new Option('--crs <EPSG:N>', 'another map system; `sitegrid systems` finds its code').conflicts('zone'),
    );
}

export function addLanguageOption(command: Command): Command {
  return command.addOption(
    new Option('--lang <language>', 'language of the text, and its decimal mark')
      .choices(LANGUAGES)
      .default('en'),
  );
}

export function addSiteOptions(command: Command): Command {
  addSystemOptions(
    command.option(
      '--project <file>',
      'a project file, PDF report or georeferenced IFC model; other options override it',
    ),
  );
  for (const [, option] of FIELD_OPTIONS) command.addOption(option);
  return addLanguageOption(
    command
      .option('--zone-prefix', 'map eastings carry the zone prefix (default: as --east does)')
      .option('--no-zone-prefix', 'they do not'),
  );
}

export function systemId({ zone, crs }: Pick<SiteOptions, 'zone' | 'crs'>): string | undefined {
  if (crs !== undefined) return `EPSG:${crs.trim().replace(/^epsg:/i, '')}`;
  if (zone === undefined) return undefined;
  const system = findZone('etrs89-utm', Number(zone.replace(/[NU]$/i, '')));
  if (!system)
    throw new UsageError(
      `--zone: "${zone}" is no ETRS89/UTM zone (28 to 38). Name other systems with --crs.`,
    );
  return system.id;
}

/** `warnOfChange` is told if the options make another grid of the project that they open. */
export async function draftOf(options: SiteOptions, warnOfChange = warn): Promise<Draft> {
  const mark = DECIMAL_MARK[options.lang];
  const path = options.project;
  const base =
    path === undefined
      ? { form: EMPTY_FORM, mark, stored: null }
      : await withInput(path, async (file) => (await import('../project/stored/open')).openProjectFile(file));

  const given = Object.fromEntries(
    FIELD_OPTIONS.flatMap(([field, option]) => {
      const value = options[option.attributeName()];
      return typeof value === 'string' ? [[field, value]] : [];
    }),
  ) as Partial<Form>;
  const system = systemId(options);
  const east = Math.max(...readings(bareCoordinate(given.east ?? '')).map(({ value }) => value));
  const named = system === undefined ? undefined : await loadSystem(system);
  const zonePrefix = options.zonePrefix ?? (impliesPrefix(east, named) || undefined);
  if (path === undefined && system === undefined && !impliesPrefix(east, named)) {
    throw new UsageError(
      'Name the site with --project, or with --zone or --crs and --east, --north and --height.',
    );
  }

  const form: Form = {
    ...retypeForm(base.form, base.mark, mark),
    ...(system !== undefined && { system, systemSource: 'chosen' }),
    ...((given.east ?? given.north) !== undefined && { entry: 'map' }),
    ...(given.rotation !== undefined && { rotationSource: 'angle', angleUnit: 'deg' }),
    ...((given.offsetX ?? given.offsetY) !== undefined && { offsetSource: 'values' }),
    ...(zonePrefix !== undefined && { zonePrefix: zonePrefix ? 'with' : 'without' }),
    ...given,
  };
  const places = [given.rotation, given.offsetX, given.offsetY].some((text) => /[1-9]/.test(text ?? ''));
  if (places && (form.method === 'm1' || form.method === 'helmert'))
    throw new UsageError(`The method ${form.method} takes no --rotation, --offset-x or --offset-y.`);
  if (places && isProjectionMethod(form.method) && form.gridPlacement === 'own') {
    // What an earlier method left in these fields was not in force, and must not come into force unasked.
    const unplaced = {
      rotation: '',
      offsetX: '',
      offsetY: '',
      rotationSource: 'angle',
      offsetSource: 'values',
    } as const;
    Object.assign(form, unplaced, given, { gridPlacement: 'placed' });
  }
  const draft = { ...base, form, mark };
  if (path !== undefined && !isSameForm(base.form, form)) {
    const change = await (await import('./grid-change')).gridChangeWarning(base, draft, options.lang);
    if (change) warnOfChange(change);
  }
  return draft;
}

/** The project that the options describe. Its warnings go to standard error. */
export async function readSite(options: SiteOptions, warnOfChange = warn): Promise<Project> {
  const project = await requireProject(await draftOf(options, warnOfChange), geoid);
  for (const issue of project.warnings) warn((await import('./issues')).issueLine(issue, options.lang));
  return project;
}

/** For commands that need no site: the project if one is named, or else the map system if that is. */
export async function readOptionalSite(
  options: SiteOptions,
): Promise<{ system?: MapSystem; project?: Project }> {
  if ((options.project ?? options.east ?? options.north) !== undefined) {
    const project = await readSite(options);
    return { system: project.scale.site.system, project };
  }
  const system = systemId(options);
  return system === undefined
    ? {}
    : { system: await loadRequiredSystem({ form: { ...EMPTY_FORM, system }, mark: '.', stored: null }) };
}
