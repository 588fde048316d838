/** A POLYLINE with its VERTEX records: a line, a mesh of rows and columns, or a list of vertices and then of faces. */
import type { Vector } from '../../../core/vector';
import { normalOf } from '../geometry/axes';
import { isFaceRecord, isSpatialPolyline } from '../geometry/flags';
import type { DxfRecord } from '../record';
import type { Figure } from './figure';

const FLAGS = { closed: 1, mesh: 16, closedAcross: 32, faces: 64 };
const VERTEX_FLAGS = { fitted: 1 | 8, control: 16 };

export const hasFaces = (head: DxfRecord): boolean =>
  (head.numberOf(70, 0) & (FLAGS.mesh | FLAGS.faces)) !== 0;

export class Polyline {
  private readonly flags: number;
  private readonly columns: number;
  /** Of a mesh. They are kept only for a pen that takes its faces. */
  private readonly corners: Vector[] | undefined;

  constructor(
    head: DxfRecord,
    private readonly figure: Figure,
  ) {
    this.flags = head.numberOf(70, 0);
    this.columns = this.flags & FLAGS.mesh ? head.numberOf(72, 0) : 0;
    this.corners = hasFaces(head) ? [] : undefined;
    if (isSpatialPolyline(head)) figure.begin();
    else figure.begin(normalOf(head), head.numberOf(30, 0));
  }

  add(vertex: DxfRecord): void {
    const { figure, corners } = this;
    const { pen } = figure;
    if (isFaceRecord(vertex))
      return this.face([71, 72, 73, 74].map((code) => Math.abs(vertex.numberOf(code, 0)) - 1));
    const index = vertex.find(10);
    if (index < 0) return;
    const at = figure.at(vertex, index);
    const flags = vertex.numberOf(70, 0);
    if (pen.details) corners?.push(at);
    if (corners || flags & VERTEX_FLAGS.control) return pen.vertex(at, 'unseen');
    figure.to(at, flags & VERTEX_FLAGS.fitted ? 'fitted' : 'stated');
    figure.bulge = vertex.numberOf(42, 0);
  }

  end(): void {
    const { flags, columns, corners } = this;
    if (!corners) return flags & FLAGS.closed ? this.figure.close() : undefined;
    const rows = columns >= 1 ? Math.floor(corners.length / columns) : 0;
    const at = (row: number, column: number): number => (row % rows) * columns + (column % columns);
    for (let i = 0; i < (flags & FLAGS.closed ? rows : rows - 1); i++)
      for (let j = 0; j < (flags & FLAGS.closedAcross ? columns : columns - 1); j++)
        this.face([at(i, j), at(i, j + 1), at(i + 1, j + 1), at(i + 1, j)]);
  }

  private face(indices: readonly number[]): void {
    this.figure.pen.details?.path(
      indices.flatMap((index) => this.corners?.[index] ?? []),
      'face',
    );
  }
}
