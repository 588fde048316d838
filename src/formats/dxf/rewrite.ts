/** The second pass: hands each record to what has to change it. */
import type { InputFile, Progress, Sink } from '../../text/bytes/stream';
import type { Unit } from '../units';
import { asEntity } from './edits';
import { applyRule } from './entities';
import { modelLayoutStart, moveHeaderBoxes, moveLayoutBoxes } from './extents';
import { pointOf } from './geometry/axes';
import { boxRound } from './geometry/spread';
import { isHeader } from './header';
import type { DrawingTransform } from './placement';
import type { Dialect, DxfRecord } from './record';
import type { Family } from './references/children';
import { References } from './references/references';
import { EntityRewriter, type Summary } from './rewrite-entities';
import { OLD_ATTRIBUTE_TEXT } from './rules';
import { Spaces } from './spaces';
import { StampWriter } from './stamp/write';
import type { Findings } from './inspect';
import { walkRecords } from './tokenizer';
import { moveActiveUcs, moveUcs } from './ucs';
import { declareUnit, rescaleHeader, rescaleStyle } from './unit-change';
import { aimOpeningView, keepView } from './views';

export interface Rewrite {
  readonly findings: Findings;
  readonly placement: DrawingTransform;
  readonly family: Family;
  /** How many of the file's units make a metre. */
  readonly perMetre: number;
  /** The unit that the result is to declare, if any. */
  readonly declared: Unit | undefined;
  readonly stamp?: string;
  readonly sink: Sink;
  readonly progress?: Progress;
}

export async function rewriteDrawing(
  file: InputFile,
  dialect: Dialect,
  { findings, placement, family, perMetre, declared, stamp, sink, progress }: Rewrite,
): Promise<Summary> {
  const { rise } = placement;
  const spaces = new Spaces();
  const stamps = new StampWriter(findings.stamp, stamp);
  const references = new References(family, findings, placement);
  const entities = new EntityRewriter(findings, placement, references, perMetre);
  const seen = new Set<'geodata' | 'annotative' | 'ucs'>();
  const extents = boxRound([
    ...findings.hull.map(({ x, y }) => placement.point(x, y)),
    ...findings.references.flatMap((insert) => references.corners(insert) ?? []).map(({ after }) => after),
  ]);

  function visitHeader(header: DxfRecord): void {
    moveHeaderBoxes(header, placement, extents);
    if (moveActiveUcs(header, placement)) seen.add('ucs');
    if (rise !== 1) rescaleHeader(header, rise);
    if (declared) declareUnit(header, declared);
  }

  function visitTables(record: DxfRecord): void {
    const { type } = record;
    if (type === 'VIEW' && record.numberOf(70, 0) & 1) return;
    if (type === 'VPORT' && record.textOf(2).toUpperCase() === '*ACTIVE')
      aimOpeningView(record, placement, findings.box);
    else if (type === 'VPORT' || type === 'VIEW') keepView(record, type, placement);
    else if (rise !== 1 && (type === 'DIMSTYLE' || type === 'STYLE')) rescaleStyle(record, rise);
    if (type === 'VPORT' || type === 'VIEW' || type === 'UCS') moveUcs(record, placement);
  }

  /** Before R2018, a multi-line attribute keeps its text in the record ACAD_MLATT. */
  function visitAttributeText(record: DxfRecord): void {
    const start = Math.max(record.findText(1, 'Embedded Object'), record.find(101));
    if (start < 0) return;
    const { x, y } = pointOf(record, 10);
    applyRule(OLD_ATTRIBUTE_TEXT, asEntity(record, placement.at(x, y)), start);
  }

  function visitObject(record: DxfRecord): void {
    const { type } = record;
    const start = type === 'LAYOUT' ? modelLayoutStart(record) : -1;
    if (start >= 0) {
      moveLayoutBoxes(record, start, placement, extents);
      moveUcs(record, placement, start);
    }
    if (type === 'XRECORD' && entities.attributes.has(record.ownerHandle())) visitAttributeText(record);
    if (type === 'GEODATA') seen.add('geodata');
    if (type.includes('CONTEXTDATA')) seen.add('annotative');
    references.visitObject(record);
  }

  function visit(record: DxfRecord, section: string): void {
    const space = spaces.of(record, section);
    if (section === 'BLOCKS') entities.pictures.copyTexts(record);
    if (space !== 'none') return entities.visit(record, space, spaces.block);
    if (isHeader(record, section)) visitHeader(record);
    else if (section === 'TABLES') visitTables(record);
    else if (section === 'OBJECTS') visitObject(record);
    else if (record.type === 'BLOCK') references.repoint(record);
    stamps.visit(record, section);
  }

  await walkRecords(file, dialect, { visit, sink, progress });
  const summary = entities.summary();
  const flags = Array.from(seen, (code) => ({ code }));
  return {
    ...summary,
    remarks: [...summary.remarks, ...references.remarks(), ...flags, ...stamps.remarks()],
  };
}
