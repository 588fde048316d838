/** What can be wrong with a point list, and what is worth saying. */
import type { Lines } from '../remarks';
import type { Unit } from '../units';
import type { BrokenRow } from './faults';
import type { ForeignKind } from './foreign';
import type { ColumnPair, RivalReading } from './list';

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
  noDegreesIn: { format: string };
  commaTwice: object;
  sameName: { line: number; one: string; other: string; format: string };
  secondHeader: { line: number };
  brokenRows: { rows: readonly BrokenRow[]; count: number };
  doesNotFit: { line: number; text: string; format: string };
  unknownFile: object;
}

export interface ListRemarks {
  moreCoordinates: { pairs: readonly ColumnPair[] };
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
  notCarried: object;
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
