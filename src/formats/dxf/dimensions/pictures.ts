/** The blocks that picture the dimensions of model space get their new texts. */
import type { Remark } from '../../remarks';
import type { Block, Blocks, Text } from '../blocks';
import { blockNameOf } from '../geometry/insert';
import { CHUNK, STRING, WIDTHS, type Tag } from '../group-codes';
import { VERSIONS } from '../header';
import type { DrawingTransform } from '../placement';
import type { DxfRecord } from '../record';
import type { Findings } from '../inspect';
import { decoded } from '../text';
import { measure } from './measure';
import { findMeasurement, withMeasurement, type Habit } from './text';

const HANDLES_TO_NAME = 10;
/** Past this a picture's text is no measurement, and searching it would be slow. */
const MAX_TEXT = 2000;
const NO_HABIT: Habit = { precision: 0, mark: undefined };
const isAnonymous = (name: string): boolean => /^\*U\d{1,9}$/.test(name);

/** Saved as R12, a text becomes a block of its own within the picture. */
function textBlocks(picture: Block | undefined, blocks: Blocks, version: string): string[] {
  if (!picture || picture.texts.length > 0 || version >= VERSIONS.R13) return [];
  const names = picture.inserts.map(({ block }) => block);
  return [...new Set(names)].filter((name) => isAnonymous(name) && blocks.all.get(name)?.texts.length);
}

export class Pictures {
  /** By the number of the tag in the file. */
  private readonly texts = new Map<number, string>();
  /**
   * Other things may use a block of text, so it stays as it is and the picture gets a copy. These are the new names, and
   * the copy in hand.
   */
  private readonly copies = new Map<string, string>();
  private copy: Tag[] | undefined;
  private readonly stale: string[] = [];
  private changed = 0;
  private negative = 0;

  constructor(
    private readonly findings: Findings,
    placement: DrawingTransform,
  ) {
    const { blocks, dimensions, header } = findings;
    const all = [...dimensions.pictures].flatMap(([name, dimension]) => {
      const nested = textBlocks(blocks.all.get(name), blocks, header.version);
      const pieces = [name, ...nested].flatMap((block) => blocks.all.get(block)?.texts ?? []);
      if (!dimension || !blocks.all.get(name)?.entities) return [];
      const text = pieces.map((piece) => piece.text).join('\n');
      // A text stays in the unit that it had.
      const measurements = measure(dimension.span, placement.at(dimension.anchor.x, dimension.anchor.y)).map(
        ({ before, after }) => ({ before, after: after / placement.rise }),
      );
      return [{ dimension, nested, pieces, text: text.length > MAX_TEXT ? '' : text, measurements }];
    });

    const habits = new Map<string, Habit>();
    for (const { dimension, text, measurements } of all) {
      const figure = findMeasurement(text, dimension, measurements)?.[0]?.figure;
      const { precision, mark } = habits.get(dimension.style.name) ?? NO_HABIT;
      if (figure?.mark)
        habits.set(dimension.style.name, {
          precision: Math.max(precision, figure.precision),
          mark: mark ?? figure.mark,
        });
    }

    let last = [...blocks.all.keys()]
      .filter(isAnonymous)
      .reduce((most, name) => Math.max(most, Number(name.slice(2))), 0);
    for (const { dimension, nested, pieces, text, measurements } of all) {
      const habit = habits.get(dimension.style.name) ?? NO_HABIT;
      const found = findMeasurement(text, dimension, measurements, habit);
      if (!found) this.stale.push(dimension.handle);
      else if (this.note(pieces, withMeasurement(text, found, habit)))
        for (const name of nested) this.copies.set(name, `*U${++last}`);
      if (dimension.span.isCoordinate && measurements.some(({ after }) => after < 0)) this.negative++;
    }
  }

  /** Tells whether the text is another. */
  private note(pieces: readonly Text[], text: string): boolean {
    const { size } = this.texts;
    text.split('\n').forEach((line, i) => {
      const piece = pieces[i];
      if (piece && piece.text !== line) this.texts.set(piece.tag, line);
    });
    if (this.texts.size > size) this.changed++;
    return this.texts.size > size;
  }

  /** Takes each entity of a picture. */
  retext(record: DxfRecord): void {
    if (record.type === 'INSERT') {
      const copy = this.copies.get(blockNameOf(record));
      if (copy) record.setText(record.find(2), copy);
    } else if (record.type === 'TEXT' || record.type === 'MTEXT') {
      for (let i = 1; i < record.count; i++) {
        const text = this.texts.get(record.tagsBefore + i);
        if (text !== undefined) record.setText(i, text);
      }
    }
  }

  /** Takes each record of the BLOCKS section. A copy has no handles, which R12 allows. */
  copyTexts(record: DxfRecord): void {
    const name = record.type === 'BLOCK' ? this.copies.get(blockNameOf(record)) : undefined;
    if (name) this.copy = [];
    if (!this.copy) return;
    for (let i = 0; i < record.count && record.code(i) !== 1001; i++) {
      const code = record.code(i);
      if (code === 5 || WIDTHS[code] === CHUNK) continue;
      const text = name && (code === 2 || code === 3) ? name : this.texts.get(record.tagsBefore + i);
      this.copy.push([
        code,
        text ?? (record.dialect.binary && WIDTHS[code] !== STRING ? record.number(i) : record.raw(i)),
      ]);
    }
    if (record.type !== 'ENDBLK') return;
    record.insertAll(record.count, this.copy);
    this.copy = undefined;
  }

  remarks(): Remark[] {
    const { dimensions, blocks, shown, header } = this.findings;
    const named = (handles: readonly string[]): { count: number; ids: string[] } => ({
      count: handles.length,
      ids: handles
        .filter(Boolean)
        .slice(0, HANDLES_TO_NAME)
        .map((handle) => decoded(handle, header)),
    });
    const nested = [...shown].reduce((sum, name) => sum + (blocks.all.get(name)?.dimensions ?? 0), 0);
    return (
      [
        { code: 'dimensionTexts', count: this.changed },
        { code: 'typedDimensions', ...named(dimensions.typed) },
        { code: 'staleDimensions', ...named(this.stale) },
        { code: 'nestedDimensions', count: nested + dimensions.onSheets },
        { code: 'negativeOrdinates', count: this.negative },
        { code: 'sharedDimensions', count: dimensions.shared },
      ] as const
    ).filter(({ count }) => count > 0);
  }
}
