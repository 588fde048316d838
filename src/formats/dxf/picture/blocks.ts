/** A block is traced once onto a tape, which is played wherever the block is inserted. */
import type { Vector } from '../../../core/vector';
import type { Feature } from '../../pen';
import type { Details, EntityPen, Reading } from '../trace/pen';

type Stroke = (pen: EntityPen & Details) => void;

/** One entity on a tape. */
export interface Member {
  readonly feature: Feature;
  readonly strokes: Stroke[];
}

export interface Block {
  readonly base: Vector;
  readonly members: readonly Member[];
}

/** A pen that adds its strokes to the member in hand. */
export function tape(member: () => Member | undefined, reading: Reading): EntityPen {
  const add = (stroke: Stroke): void => void member()?.strokes.push(stroke);
  return {
    vertex: (at, role) => role !== 'unseen' && add((pen) => pen.vertex(at, role)),
    line: (stretch, role) => add((pen) => pen.line(stretch, role)),
    curve: (curve) => add((pen) => pen.curve(curve)),
    frame: (at, corners) => add((pen) => pen.frame(at, corners)),
    insert: (insert) => add((pen) => pen.insert(insert)),
    picture: (insert) => add((pen) => pen.picture(insert)),
    details: {
      reading,
      text: (at, axes, label) => add((pen) => pen.text(at, axes, label)),
      path: (points, role) => add((pen) => pen.path(points, role)),
    },
  };
}
