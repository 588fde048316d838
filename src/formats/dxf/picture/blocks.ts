/** Blocks are recorded once, and played back wherever they are inserted. */
import type { Vector } from '../../../core/vector';
import type { Pen } from '../../pen';
import { copyOf, Placed, within, WORLD, type Copies, type Drafter, type Frame } from './placed';

/** Blocks within blocks multiply, so a small file may ask for any number of strokes. */
const MAX_STROKES = 10_000_000;
/** To find a block, and to place it, each take as long as so many strokes. */
const PLACING = 3;
const MAX_DEPTH = 100;

type Stroke = (pen: Drafter) => void;

interface Block {
  readonly strokes: Stroke[];
  readonly base: Vector;
  /** While it is played. A block that holds itself ends there. */
  isOpen: boolean;
}

export class Blocks {
  private readonly known = new Map<string, Block>();
  private depth = 0;
  private played = 0;
  /** Draws in model space. */
  readonly model: Drafter;

  constructor(
    pen: Pen,
    private readonly tolerance: number,
    private readonly limit = MAX_STROKES,
  ) {
    this.model = {
      point: (x, y, z) => pen.point(x, y, z),
      moveTo: (x, y, z) => pen.moveTo(x, y, z),
      lineTo: (x, y, z) => pen.lineTo(x, y, z),
      arcTo: (x, y, sweep, z) => pen.arcTo(x, y, sweep, z),
      via: (x, y, begins) => {
        // One arc of a stretched block becomes many chords.
        if (this.depth > 0) this.played++;
        pen.via(x, y, begins);
      },
      close: (sweep) => pen.close(sweep),
      text: (x, y, label) => pen.text(x, y, label),
      insert: (name, frame, copies) => this.insert(name, frame, copies),
    };
  }

  /** The pen that fills a new block. */
  define(name: string, base: Vector): Drafter {
    const strokes: Stroke[] = [];
    this.known.set(name, { strokes, base, isOpen: false });
    return {
      point: (x, y, z) => strokes.push((pen) => pen.point(x, y, z)),
      moveTo: (x, y, z) => strokes.push((pen) => pen.moveTo(x, y, z)),
      lineTo: (x, y, z) => strokes.push((pen) => pen.lineTo(x, y, z)),
      arcTo: (x, y, sweep, z) => strokes.push((pen) => pen.arcTo(x, y, sweep, z)),
      via: (x, y, begins) => strokes.push((pen) => pen.via(x, y, begins)),
      close: (sweep) => strokes.push((pen) => pen.close(sweep)),
      text: (x, y, label) => strokes.push((pen) => pen.text(x, y, label)),
      insert: (inner, frame, copies) => strokes.push((pen) => pen.insert(inner, frame, copies)),
    };
  }

  private insert(name: string, frame: Frame, copies?: Copies): void {
    const block = this.known.get(name);
    this.played += PLACING;
    if (!block || block.isOpen || this.depth > MAX_DEPTH) return;
    block.isOpen = true;
    this.depth++;
    for (let i = 0; i < (copies?.count ?? 1) && this.played <= this.limit; i++)
      this.play(block, copies ? copyOf(frame, copies, i) : frame);
    this.depth--;
    block.isOpen = false;
  }

  private play(block: Block, frame: Frame): void {
    const { x, y, z } = block.base;
    const based =
      x === 0 && y === 0 && z === 0 ? frame : within(frame, { ...WORLD, origin: { x: -x, y: -y, z: -z } });
    const pen = new Placed(this.model, based, this.tolerance);
    this.played += PLACING;
    for (const stroke of block.strokes) {
      if (this.played++ > this.limit) return;
      stroke(pen);
    }
  }
}
