import { Command, Option } from 'commander';
import { VERSION } from '../core/version';
import { COMPOSED_FORMATS } from '../formats/points/options';
import { UNITS } from '../formats/units';
import { CHOICES } from '../project/form';
import type { ConvertOptions } from './convert';
import type { DesignOptions } from './design';
import type { ExportOptions } from './export';
import type { FitOptions } from './fit';
import { beginCall, callLanguage } from './invocation';
import type { LineOptions } from './line';
import { addListOptions } from './list-options';
import type { PointOptions } from './point';
import type { ProjectOptions } from './project';
import type { ReformatOptions } from './reformat';
import type { ScaleOptions } from './scale';
import { addLanguageOption, addSiteOptions, addSystemOptions } from './site';
import { print } from './standard-output';
import type { SystemsOptions } from './systems';

const program = new Command('sitegrid')
  .description('Project scale and true-scale CAD grids for building sites.')
  .configureOutput({ writeOut: print })
  .version(VERSION);

program
  .command('serve', { isDefault: true })
  .description('serve the page on this machine (the default)')
  .option('--port <number>', 'port on 127.0.0.1; 0 takes a free one')
  .allowExcessArguments()
  .action(async (options: { port?: string }, { args }: Command) => {
    if (args.length > 0) program.error(`error: unknown command '${args.join(' ')}'. See sitegrid --help.`);
    await (await import('./serve')).serveCommand(options);
  });

addSiteOptions(program.command('scale'))
  .description('scales, verdict and grid parameters of a site')
  .option('--json', 'print JSON')
  .option('--save <file>', 'write a project file')
  .action(async (options: ScaleOptions) => (await import('./scale')).scaleCommand(options));

addSiteOptions(program.command('export'))
  .description('the grid for CAD, BIM and GIS')
  .requiredOption(
    '--format <name>',
    'wkt2, proj, prj, scr, ifc, wld, helmert, pdf, zip, …; an unknown name lists all',
  )
  .option('--plan <files...>', 'show these data files in the site plan of the report')
  .option('-o, --output <file>', 'write to a file, not to standard output')
  .action(async (options: ExportOptions) => (await import('./export')).exportCommand(options));

const CONVERSIONS = [
  ['to-local', 'to-local', 'move lists, DXF, LandXML, LAS and world files into the local grid'],
  ['to-map', 'to-map', 'move them back to the map, and georeference IFC models'],
  ['to-system', 'map-to-map', 'move files between map systems, with a datum shift if need be'],
] as const;

for (const [name, direction, description] of CONVERSIONS) {
  const command = addListOptions(addSiteOptions(program.command(name)))
    .description(description)
    .argument('<files...>')
    .option('-o, --output <path>', 'file or folder to write to, not standard output')
    .option('--json', 'print the points as JSON')
    .addOption(
      new Option('--format <name>', 'write a list in another format')
        .choices(Object.keys(COMPOSED_FORMATS))
        .conflicts('json'),
    )
    .addOption(new Option('--axes <order>', 'east-like or north-like coordinate first').choices(['en', 'ne']))
    .option('--old-axes', 'local lists have the axes and unit that a fitted grid was corrected from')
    .option('--no-old-axes', 'they have the corrected ones')
    .addOption(
      new Option('--to-unit <unit>', 'unit of the results, if not that of the files')
        .choices(UNITS)
        .conflicts('format'),
    )
    .option('--all-pairs', 'convert further pairs of coordinates in the rows of a list too')
    .addOption(
      new Option('--record <file>', 'also write a record of the conversion, as PDF').conflicts('json'),
    )
    .option('--shift-grid <file>', 'an NTv2 file for the datum shift, in place of BeTA2007')
    .option('--skip-broken', 'leave broken rows out')
    .option('--force', 'convert files that do not seem to belong to the site, or are stamped')
    .action(async (files: string[], options: ConvertOptions) =>
      (await import('./convert')).convertCommand(direction, files, options),
    );
  if (direction !== 'map-to-map')
    command.option('--no-stamp', 'leave the stamp of the grid out of the result');
  if (direction !== 'to-map')
    command.option(
      '--from-crs <EPSG:N>',
      "system of the files, if not the site's; EPSG:4258 is ETRS89 in degrees",
    );
  else command.option('--model-height <m>', "height of an IFC model's zero (default: what the file says)");
  if (direction !== 'to-local')
    command.option('--to-crs <EPSG:N>', "map system of the result, if not the site's");
}

addListOptions(addLanguageOption(program.command('reformat')), 'unit of the list (default: m)')
  .description('save a list in another format without moving it; no site is needed')
  .argument('<file>')
  .addOption(
    new Option('--format <name>', 'of the result')
      .choices(Object.keys(COMPOSED_FORMATS))
      .makeOptionMandatory(),
  )
  .option('-o, --output <file>', 'write to a file, not to standard output')
  .addOption(new Option('--axes <order>', 'east-like or north-like coordinate first').choices(['en', 'ne']))
  .option('--skip-broken', 'leave broken rows out')
  .action(async (file: string, options: ReformatOptions) =>
    (await import('./reformat')).reformatCommand(file, options),
  );

addLanguageOption(program.command('project'))
  .description("list a saved project's files and register, or convert its files as the page does")
  .argument('<file>', 'a project file, or the ZIP from "Save with files"')
  .option('-o, --output <folder>', 'convert each file with its saved settings into this folder')
  .addOption(new Option('--json', 'print the lists as JSON').conflicts('output'))
  .action(async (file: string, options: ProjectOptions) =>
    (await import('./project')).projectCommand(file, options),
  );

addListOptions(addSiteOptions(program.command('fit')), 'unit of the old grid (default: m)')
  .description('recover a grid from control points; the site is optional')
  .argument('<file>', 'a table of pairs, or the points in the old grid')
  .argument('[map-file]', 'the same points on the map')
  .option('--json', 'print JSON')
  .addOption(new Option('--hold <scale>', 'hold the scale').choices(['project', '1']))
  .option('--off <ids>', 'points to leave out, with commas between them')
  .addOption(new Option('--source-axes <fix>', 'for a left-handed old grid').choices(CHOICES.controlAxes))
  .addOption(
    new Option('--axes <order>', 'of the map coordinates: east or north first').choices(['en', 'ne']),
  )
  .option('--source-columns <list>', 'as --columns, for the old grid alone')
  .option('--map-columns <list>', 'as --columns, for the map alone')
  .option('--save <file>', 'write a project file with the fitted grid')
  .option('--from-crs <EPSG:N>', "map system of the points, if not the site's")
  .action(async (file: string, mapFile: string | undefined, options: FitOptions) =>
    (await import('./fit')).fitCommand(file, mapFile, options),
  );

addListOptions(addSiteOptions(program.command('design')))
  .description('compare grids over an area, and design projections for it; --zone is enough')
  .argument('<file>', 'points with heights, in map coordinates')
  .option('--json', 'print JSON')
  .option('--from-crs <EPSG:N>', "system of the points, if not the site's")
  .addOption(new Option('--axes <order>', 'east or north first, in place of detection').choices(['en', 'ne']))
  .option('--limit <ppm>', 'distortion to keep within (default: 20)')
  .option('--save <file>', 'write a project file with the recommended grid')
  .option('--adopt <method>', 'save this candidate instead')
  .action(async (file: string, options: DesignOptions) =>
    (await import('./design')).designCommand(file, options),
  );

addSiteOptions(program.command('line'))
  .description('lengths and directions of a line; --zone is enough')
  .requiredOption('--from <point>', 'two coordinates and a height, as "E N H"')
  .addOption(
    new Option('--to <point>', 'the same for the end').conflicts([
      'bearing',
      'azimuth',
      'length',
      'toHeight',
    ]),
  )
  .addOption(
    new Option('--coordinates <kind>', 'of both points').choices(CHOICES.lineCoordinates).default('map'),
  )
  .addOption(new Option('--bearing <deg>', 'in place of --to: the grid bearing').conflicts('azimuth'))
  .option('--azimuth <deg>', 'in place of --to: the azimuth')
  .option('--length <m>', 'in place of --to: the level length on the ground')
  .option('--to-height <m>', "in place of --to: the end's height (default: the start's)")
  .option('--routes', 'also the five curves between the points, and the geodesic round the back')
  .option('--json', 'print JSON')
  .action(async (options: LineOptions) => (await import('./line')).lineCommand(options));

addLanguageOption(addSystemOptions(program.command('point')))
  .description('one point in full: coordinates, three mappings, scale, convergence and normal gravity')
  .addOption(
    new Option(
      '--project <file>',
      'a project file or PDF report, for its map system and local grid',
    ).conflicts(['zone', 'crs', 'geoid']),
  )
  .addOption(new Option('--latitude <deg>', 'latitude of the point').conflicts(['east', 'north']))
  .addOption(
    new Option('--longitude <deg>', 'its longitude, within 90° of the meridian').conflicts(['east', 'north']),
  )
  .option('--east <m>', 'in their place: its easting, with or without the zone prefix')
  .option('--north <m>', 'and its northing')
  .option('--height <m>', "its normal height (default: the project's, or 0)")
  .option('--geoid <m>', 'geoid height, in place of EGM96')
  .option('--json', 'print JSON')
  .action(async (options: PointOptions) => (await import('./point')).pointCommand(options));

addLanguageOption(program.command('systems'))
  .description('find the EPSG code of a map system')
  .argument(
    '<words...>',
    'of its name or country; or a code; or a latitude and longitude, after -- if negative',
  )
  .option('--json', 'print JSON')
  .action(async (words: string[], options: SystemsOptions) =>
    (await import('./systems')).systemsCommand(words, options),
  );

for (const command of program.commands)
  if (command.name() !== 'serve') command.option('--strict', 'fail on any warning, with no result');
program.hook('preAction', (_, command) => beginCall(command));

program.parseAsync().catch(async (error: unknown) => {
  (await import('./errors')).printError(error, callLanguage());
});
