/** The options that say how to read a point list. */
import { Option, type Command } from 'commander';
import type { Columns, ListReadOptions } from '../formats/points/list';
import { UNITS, type Unit } from '../formats/units';
import type { ListAnswers } from '../tasks/lists/answers';
import { ENCODINGS, type Encoding } from '../text/encoding';
import { UsageError } from './files';

const SEPARATOR_NAMES = {
  comma: ',',
  'comma-space': ', ',
  semicolon: ';',
  tab: '\t',
  space: ' ',
  spaces: '  ',
  pipe: '|',
} as const;
const MARK_NAMES = { point: '.', comma: ',' } as const;

export interface ListOptions {
  readonly encoding?: Encoding;
  readonly separator?: keyof typeof SEPARATOR_NAMES;
  readonly decimal?: keyof typeof MARK_NAMES;
  readonly columns?: string;
  readonly sheet?: string;
  readonly unit?: Unit;
}

export function addListOptions(command: Command, unitHelp = 'unit of the files (default: m)'): Command {
  return command
    .addOption(new Option('--encoding <name>', 'in place of detection').choices(ENCODINGS))
    .addOption(
      new Option('--separator <name>', 'in place of detection').choices(Object.keys(SEPARATOR_NAMES)),
    )
    .addOption(new Option('--decimal <mark>', 'in place of detection').choices(Object.keys(MARK_NAMES)))
    .option(
      '--columns <list>',
      'columns of id, both coordinates, height and code, from 1; 0 for none: 1,3,4,5,0',
    )
    .option('--sheet <name>', 'sheet of a workbook')
    .addOption(new Option('--unit <unit>', unitHelp).choices(UNITS));
}

export function columnsOf(list: string, flag = '--columns'): Columns {
  const [id = null, first, second, height = null, code = null] = list
    .split(',')
    .map((text) => (Number(text) > 0 ? Number(text) - 1 : null));
  if (
    !/^\d{1,3}(,\d{1,3}){2,4}$/.test(list) ||
    typeof first !== 'number' ||
    typeof second !== 'number' ||
    first === second
  ) {
    throw new UsageError(
      `${flag}: "${list}" does not name id, two coordinates, and perhaps height and code, as 1,2,3,4,5 does.`,
    );
  }
  return { id, first, second, height, code };
}

export function readOptionsOf({
  encoding,
  separator,
  decimal,
  columns,
  sheet,
  unit,
}: ListOptions): ListReadOptions {
  return {
    encoding,
    sheet,
    unit,
    separator: separator && SEPARATOR_NAMES[separator],
    mark: decimal && MARK_NAMES[decimal],
    columns: columns === undefined ? undefined : columnsOf(columns),
  };
}

function nameOf(names: Record<string, string>, value: string): string {
  return Object.keys(names).find((name) => names[name] === value) ?? '';
}

/** The options that choose a reading. */
export function flagsOf({ separator, mark, columns, sourceColumns, mapColumns }: ListAnswers): string {
  const listed = (flag: string, chosen?: Columns): string | undefined =>
    chosen &&
    `${flag} ${[chosen.id, chosen.first, chosen.second, chosen.height, chosen.code].map((column) => (column ?? -1) + 1).join()}`;
  return [
    separator && `--separator ${nameOf(SEPARATOR_NAMES, separator)}`,
    mark && `--decimal ${nameOf(MARK_NAMES, mark)}`,
    listed('--columns', columns),
    listed('--source-columns', sourceColumns),
    listed('--map-columns', mapColumns),
  ]
    .filter(Boolean)
    .join(' ');
}
