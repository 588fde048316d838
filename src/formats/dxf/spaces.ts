/** Follows which space or block each record belongs to. */
import type { DxfRecord } from './record';

const MODEL_BLOCK = /^[*$]MODEL_SPACE$/;

/** `none` is for records that are no entities. */
export type Space = 'model' | 'paper' | 'block' | 'none';

export class Spaces {
  /** The block in hand, in capitals. */
  block = '';
  private paperHandle = '';
  private parent: Space = 'none';

  of(record: DxfRecord, section: string): Space {
    const { type } = record;
    if (type === 'BLOCK_RECORD' && record.textOf(2).toUpperCase() === '*PAPER_SPACE')
      this.paperHandle = record.textOf(5);
    if (type === 'BLOCK') this.block = record.textOf(2).toUpperCase();
    if (type === 'ENDBLK') this.block = '';
    if (
      (section !== 'ENTITIES' && section !== 'BLOCKS') ||
      type === 'SECTION' ||
      type === 'BLOCK' ||
      type === 'ENDBLK'
    )
      return 'none';
    if (isFollower(record) && this.parent !== 'none') return this.parent;

    if (section === 'BLOCKS') {
      this.parent = MODEL_BLOCK.test(this.block)
        ? 'model'
        : /^[*$]PAPER_SPACE/.test(this.block)
          ? 'paper'
          : 'block';
    } else {
      const onPaper =
        record.numberOf(67, 0) === 1 ||
        (this.paperHandle !== '' && record.hasText(record.find(330), this.paperHandle));
      this.parent = onPaper ? 'paper' : 'model';
    }
    return this.parent;
  }
}

export const isFollower = ({ type }: DxfRecord): boolean =>
  type === 'VERTEX' || type === 'ATTRIB' || type === 'SEQEND';
