/** What a program's sheet is made of. */
import type { CheckPoint } from '../../../core/planning/local-grid';
import { roundTo } from '../../../core/rounding';
import type { ExportId } from '../../../tasks/grid/files';
import type { NamedSystem, ExportContext } from '../../../tasks/grid/context';
import { plainNumber } from '../../../text/numbers';
import { figures } from '../../figures';
import type { Step, StepValue } from '../steps';
import { translated, type Language } from '../../language';

/** A warning that also goes with these files when they are written alone. */
export interface FileWarning {
  readonly text: string;
  readonly files: readonly ExportId[];
}

/** A line to be copied whole. */
export interface Command {
  readonly title: string;
  readonly text: string;
}

export interface Instructions {
  readonly steps: readonly string[];
  readonly warnings?: readonly (string | FileWarning)[];
  /** What the maker's help does not bear out. */
  readonly unconfirmed?: string;
  readonly commands?: readonly Command[];
  readonly groups?: readonly Step[];
  /** Where the program takes the map system by its code: that system, whose eastings the sheet then has throughout. */
  readonly system?: NamedSystem;
}

export type SheetWriter = (context: ExportContext, language: Language) => Instructions;

const axisText = translated(
  { east: 'Ost', north: 'Nord', localEast: 'lokal Ost (x)', localNorth: 'lokal Nord (y)' },
  { east: 'East', north: 'North', localEast: 'Local east (x)', localNorth: 'Local north (y)' },
);

/** A value with every digit that matters. Lengths end at a micrometre. */
export function sheetValue(label: string, value: number, unit: string, language: Language): StepValue {
  const number = unit === 'm' ? roundTo(value, 6) : value + 0;
  return {
    label: unit === '' ? label : `${label} [${unit}]`,
    shown: figures[language].exact(roundTo(number, 13), unit === 'm' ? 3 : 0),
    plain: plainNumber(number),
  };
}

export function pointValues({ east, north, x, y }: CheckPoint, language: Language): StepValue[] {
  const t = axisText[language];
  const values = [
    [t.localEast, x],
    [t.localNorth, y],
    [t.east, east],
    [t.north, north],
  ] as const;
  return values.map(([label, value]) => sheetValue(label, value, 'm', language));
}

export function checkPointsIn({ zonePrefix }: NamedSystem, context: ExportContext): CheckPoint[] {
  return context.checkPoints.map((point) => ({
    ...point,
    east: point.east - context.zonePrefix + zonePrefix,
  }));
}

export function systemLabel({ epsg, name }: NamedSystem): string {
  return epsg === null ? name : `EPSG:${epsg} (${name})`;
}
