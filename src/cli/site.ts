/** The options that describe a site. They fill the same form as the page does. */
import { Option, type Command } from 'commander';
import { findZone } from '../core/projections/catalogue';
import { isProjectionMethod } from '../core/projections/family-names';
import { loadSystem } from '../core/projections/load';
import type { MapSystem } from '../core/projections/map-system';
import { DECIMAL_MARK, LANGUAGES, type Language } from '../messages/language';
import { loadRequiredSystem, requireProject, type Draft, type Project } from '../project/evaluate';
import { EMPTY_FORM, isSameForm, retypeForm, type Form } from '../project/form';
import { impliesPrefix } from '../project/zone-prefix';
import { bareCoordinate } from '../text/coordinates';
import { readings } from '../text/numbers';
import { geoid } from './assets';
import { FIELD_OPTIONS } from './field-options';
import { UsageError } from './files';
import { openProject } from './project-file';
import { warn } from './text';

export interface SiteOptions extends Partial<Record<string, unknown>> {
  readonly lang: Language;
  readonly project?: string;
  readonly zone?: string;
  readonly crs?: string;
  readonly zonePrefix?: boolean;
}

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
      'a project file or ZIP, PDF report or georeferenced IFC model; other options override it',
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

/**
 * `warnOfChange` is told if the options make another grid of the project that they open. `stated` is a project that a
 * data file names, in place of `--project`.
 */
export async function draftOf(options: SiteOptions, warnOfChange = warn, stated?: Draft): Promise<Draft> {
  const mark = DECIMAL_MARK[options.lang];
  const opened =
    stated ?? (options.project === undefined ? undefined : (await openProject(options.project)).work.draft);
  const base = opened ?? { form: EMPTY_FORM, mark, stored: null };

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
  if (!opened && system === undefined && !impliesPrefix(east, named)) {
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
    ...((given.agreedScale ?? given.method) !== undefined && { constantScale: '' }),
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
  if (opened && !isSameForm(base.form, form)) {
    const change = await (await import('./grid-change')).gridChangeWarning(base, draft, options.lang);
    if (change) warnOfChange(change);
  }
  return draft;
}

/** The project that the options describe. Its warnings go to standard error. */
export async function readSite(options: SiteOptions, warnOfChange = warn, stated?: Draft): Promise<Project> {
  const project = await requireProject(await draftOf(options, warnOfChange, stated), geoid);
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
