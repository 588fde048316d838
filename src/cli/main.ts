import { Command } from 'commander';
import { VERSION } from '../core/version';
import { errorLines } from './errors';
import type { ScaleOptions } from './scale';
import { addSiteOptions } from './site';
import type { ExportOptions } from './export';

const program = new Command('sitegrid')
  .description('Project scale and true-scale CAD grids for building sites.')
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
  .option('-o, --output <file>', 'write to a file, not to standard output')
  .action(async (options: ExportOptions) => (await import('./export')).exportCommand(options));

program.parseAsync().catch((error: unknown) => {
  const language = program.commands.some((command) => command.opts().lang === 'de') ? 'de' : 'en';
  for (const line of errorLines(error, language)) console.error(`Error: ${line}`);
  process.exitCode = 1;
});
