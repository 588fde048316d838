/** What the page's canvas and the report both paint, in pixels. */
import type { LocalPoint } from '../../core/points';

export const TONES = [
  'ink',
  'muted',
  'edge',
  'rule',
  'accent',
  'pass',
  'fail',
  'violet',
  'warn',
  'paper',
] as const;
export type Tone = (typeof TONES)[number];

/** A tone, or a share of it mixed into the paper. */
export type Paint = Tone | { readonly tone: Tone; readonly share: number };

/** The files, in their order. The accent is the grid's, and red is for faults. */
const LAYER_TONES = ['ink', 'violet', 'pass', 'warn'] as const;
export const layerTone = (index: number): Tone => LAYER_TONES[index % LAYER_TONES.length] ?? 'ink';

interface Drawn {
  readonly stroke?: Paint;
  readonly fill?: Paint;
  readonly width?: number;
  readonly dash?: readonly number[];
}

export interface Lines extends Drawn {
  readonly kind: 'lines';
  readonly lines: readonly (readonly LocalPoint[])[];
  readonly closed?: boolean;
}

export interface Dots extends Drawn {
  readonly kind: 'dots';
  readonly centres: readonly LocalPoint[];
  readonly radius: number;
}

export interface Label {
  readonly kind: 'label';
  readonly text: string;
  readonly at: LocalPoint;
  /** The font's size. Its capitals are `CAPITALS` of that. */
  readonly size: number;
  readonly tone: Tone;
  readonly bold?: boolean;
  /** Without the rim of paper that lifts it off the lines. */
  readonly bare?: boolean;
  /** As in `Lettering`. */
  readonly along: number;
  readonly up: number;
  readonly rotation?: number;
}

export type Shape = Lines | Dots | Label;

export const CAPITALS = 0.7;

export const label = (text: string, at: LocalPoint, more: Partial<Label> = {}): Label => ({
  kind: 'label',
  text,
  at,
  size: 11,
  tone: 'ink',
  along: 0.5,
  up: 0.5,
  ...more,
});

/** A number of pixels on from a place, in a direction that counts counter-clockwise from the right. */
export const ahead = ({ x, y }: LocalPoint, angle: number, length: number): LocalPoint => ({
  x: x + length * Math.cos(angle),
  y: y - length * Math.sin(angle),
});

export const angleTo = (from: LocalPoint, to: LocalPoint): number => Math.atan2(from.y - to.y, to.x - from.x);

export function arrow(
  from: LocalPoint,
  angle: number,
  length: number,
  stroke: Paint,
  width: number,
): Lines[] {
  const tip = ahead(from, angle, length);
  const head = Math.min(4 + 3 * width, length);
  const barbs = [-0.36, 0.36].map((side) => ahead(tip, angle + side, -head));
  return [
    { kind: 'lines', lines: [[from, ahead(tip, angle, -0.8 * head)]], stroke, width },
    { kind: 'lines', lines: [[tip, ...barbs]], closed: true, fill: stroke },
  ];
}
