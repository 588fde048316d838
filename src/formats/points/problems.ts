/** What can be wrong with a point list, and what is worth saying. */
import type { Lines } from '../remarks';
import type { Unit } from '../units';
import type { BrokenRow } from './faults';
import type { ForeignKind } from './foreign';
import type { ColumnPair, RivalReading, SpareColumn } from './list';

export interface ListRefusals {
  otherWorkbook: object;
  brokenWorkbook: object;
  noSuchSheet: { sheets: readonly string[] };
  brokenEncoding: object;
  lineTooLong: { line: number };
  noPoints: object;
  notCoordinate: { title: string };
  readingUnclear: { readings: readonly RivalReading[] };
  foreignFile: { kind: ForeignKind };
  mostlyText: { points: number; rows: number };
  degrees: object;
  /** The first and last column, counted from 1. */
  splitAngles: { from: number; to: number };
  prefixUnfit: { prefix: string };
  feetList: object;
  /** The column is counted from 1. */
  foreignUnit: { column?: number; line?: number };
  whichUnit: { unit: Unit; line: number; text: string };
  noDegreesIn: { format: string };
  commaTwice: object;
  sameName: { line: number; one: string; other: string; format: string };
  secondHeader: { line: number };
  brokenRows: { rows: readonly BrokenRow[]; count: number };
  doesNotFit: { line: number; text: string; format: string };
  unknownFile: object;
}

interface Doubled {
  count: number;
  /** The first of them, each with the line where it stood before. */
  ids: readonly { id: string; line: number; before: number }[];
}

interface Named {
  columns: readonly Pick<SpareColumn, 'column' | 'title'>[];
}

export interface ListRemarks {
  moreCoordinates: { pairs: readonly ColumnPair[] };
  pairsLeftOut: { pairs: readonly ColumnPair[] };
  unitUnsaid: { unit: Unit };
  oddHeights: Lines & { text: string };
  leftAtSite: { line: number };
  oldSystemNamed: { line: number; text: string };
  ownUnit: { unit: Unit };
  totalRows: Lines;
  observationsKept: Lines;
  ellipsoidalHeights: object;
  unknownCodePage: object;
  namesChanged: Lines & { from: string; to: string };
  formulasGuarded: Lines & { from: string };
  northFirstKept: object;
  textRows: Lines;
  commentedPoints: Lines;
  skippedRows: Lines;
  notCarried: Named;
  directionsKept: Named & { rotation: number | null };
  /** The largest length and its change, in metres. */
  lengthsKept: Named & { length: number; change: number };
  unitKept: Named & { from: Unit; to: Unit };
  unknownKept: Named;
  unitContradicted: { unit: Unit };
  heightByNumbers: { title: string };
  heightsLikeMetres: { unit: Unit };
  furtherTables: Lines & { unit: Unit };
  doubledIds: Doubled;
  repeatedPoints: Doubled;
  idsUnchecked: { checked: number };
  numbered: Lines;
  recordsLeft: Lines & { kinds: readonly string[] };
  systemCommented: { line: number };
  ownTitles: object;
  statisticRows: Lines;
  otherTables: Lines;
  unknownTables: Lines;
  otherSheets: { sheet: string };
  formulas: object;
  kofSystem: object;
}

declare module '../../text/refusal' {
  interface RefusalFacts extends ListRefusals {}
}

declare module '../remarks' {
  interface RemarkFacts extends ListRemarks {}
}
