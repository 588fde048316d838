/** The second pass: numbers are replaced where they stand, by the table in `rules.ts`. */
import type { LocalPoint } from '../../core/points';
import { latin1 } from '../../text/bytes/latin1';
import type { InputFile, Progress } from '../../text/bytes/stream';
import { fixedNumber } from '../../text/numbers';
import { centreOf, type Box } from '../dxf/geometry/spread';
import type { RewriteJob } from '../format';
import type { Mover } from '../georeference/unit';
import type { FileSimilarity } from '../transform';
import { turned } from './directions';
import { bendOf, moved, moveOf, Stationing } from './follow';
import { LeftOver, type Left } from './left-over';
import { ENDLESS, numberOf, Numbers } from './numbers';
import {
  contentOf,
  POINT_PROPERTIES,
  QUANTITIES,
  SEGMENTS,
  STATION_QUANTITIES,
  STATIONS,
  UNHANDLED,
  type Content,
  type Quantity,
} from './rules';
import type { Attribute, Scanner, XmlListener } from './scanner';
import type { Route } from './shapes';
import { Splicer } from './splicer';
import { STAMP_FEATURE, type Findings } from './inspect';
import { outlivesTheSystem, stampFeature, systemAttributes } from './system';
import { sinkLike, walk } from './walk';

/** Lengths are in the file's unit. */
export interface Rewritten {
  readonly left: readonly Left[];
  readonly leftCount: number;
  readonly largestBend: number;
  readonly largestStationShift: number;
  readonly turnedDirections: number;
}

export interface Task {
  readonly findings: Findings;
  readonly box: Box;
  readonly metres: number;
  readonly mover: Mover;
  readonly job: RewriteJob;
}

type Values = Partial<Record<string, string>>;

const [SPACE, POINT] = [32, 46];
/** Metres round the data in which an unknown pair of numbers counts as a position. */
const MARGIN = 50;

class Rewriter implements XmlListener {
  readonly splicer = new Splicer();
  readonly left: LeftOver;
  readonly tally = { largestBend: 0, largestStationShift: 0, turnedDirections: 0 };
  private readonly numbers = new Numbers();
  private readonly middle: LocalPoint;
  /** Two more than the file has, so that rounding adds nothing to its own. One number for all keeps equal points equal. */
  private readonly decimals: number;
  private readonly stationings = new Map<Route, Stationing>();
  /** The stationings of the elements that are open. */
  private readonly scopes: { depth: number; stationing: Stationing | undefined; isRoute: boolean }[] = [];
  private readonly seen = { shapes: 0, routes: 0 };
  private content: Content = 'unknown';
  private count = 0;
  /** A point's first number, until its second comes. `end` is −1 once its piece has been written. */
  private readonly held = { value: 0, start: 0, end: 0 };
  /** The move of the element in hand, and whether the point in hand is to follow that and not the transform. */
  private segment: FileSimilarity | undefined;
  private rigid = false;
  private stampDepth = 0;
  private needsSystem: boolean;

  constructor(private readonly task: Task) {
    this.middle = centreOf(task.box);
    this.left = new LeftOver(task.box, MARGIN / task.metres);
    this.decimals = task.metres > 1 ? 9 : Math.min(9, Math.max(6, task.findings.decimals + 2));
    this.needsSystem = !task.findings.declared.hasSystem;
  }

  open(name: string, scanner: Scanner): void {
    this.content = contentOf(name, scanner);
    this.count = 0;
    this.rigid = false;
    if (name === 'P' || name === 'F' || name === 'CgPoint' || this.stampDepth > 0) return;
    this.rigid = this.segment !== undefined && (name === 'Center' || name === 'PI');
    if (name === 'CoordinateSystem') return this.openSystem(scanner);
    const attributes = scanner.attributes();
    const values: Values = Object.fromEntries(attributes.map((each) => [each.name, each.value]));
    if (name === 'Feature' && scanner.parent === 'CoordinateSystem' && values.code === STAMP_FEATURE) {
      this.splicer.cut(scanner.bytes, scanner.start, scanner.start);
      this.splicer.dropping = true;
      this.stampDepth = scanner.depth;
      return;
    }
    try {
      this.rewriteAttributes(name, attributes, values, scanner);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      scanner.refuse('outside', name);
    }
  }

  close(name: string, scanner: Scanner): void {
    this.content = 'unknown';
    if (name === 'P' || name === 'F') return;
    if (this.scopes.at(-1)?.depth === scanner.depth) this.scopes.pop();
    if (SEGMENTS.has(name)) this.segment = undefined;
    if (this.stampDepth === scanner.depth) {
      this.splicer.cut(scanner.bytes, scanner.end, scanner.end);
      this.splicer.dropping = false;
      this.stampDepth = 0;
    }
    if (name === 'CoordinateSystem' || (this.needsSystem && scanner.depth <= (name === 'Units' ? 2 : 1)))
      this.closeSystem(name, scanner);
  }

  text(start: number, end: number, scanner: Scanner): void {
    const { content, numbers, held } = this;
    const { bytes } = scanner;
    if (content === 'kept') return;
    if (content === 'unknown') {
      if (this.left.resemblesCoordinates(latin1(bytes, start, Math.min(end, start + 400))))
        this.left.add(scanner.fullName, scanner.line);
      return;
    }
    const size = content === 'point' || content === 'triples' ? 3 : 2;
    for (numbers.begin(start, end); numbers.next(bytes);) {
      const place = this.count++ % size;
      if (content === 'profile' || content === 'station') {
        if (place === 0) this.stationText(scanner);
      } else if (place === 0) {
        held.value = numbers.value(scanner);
        held.start = numbers.start;
        held.end = numbers.end;
      } else if (place === 1) this.pointText(numbers.value(scanner), scanner);
    }
    if (this.count % size === 1 && content !== 'profile' && content !== 'station' && held.end >= 0) {
      this.splicer.cut(bytes, held.start, held.end);
      held.end = -1;
    }
  }

  private position(first: number, second: number, scanner: Scanner): LocalPoint {
    const { findings, mover } = this.task;
    const x = findings.northFirst ? second : first;
    const y = findings.northFirst ? first : second;
    if (this.rigid && this.segment && !mover.isSimilarity) return moved(this.segment, x, y);
    try {
      return mover.apply(x, y);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return scanner.refuse('outside', `${first} ${second}`);
    }
  }

  private pointText(second: number, scanner: Scanner): void {
    const { splicer, held, numbers, decimals } = this;
    const { northFirst } = this.task.findings;
    const point = this.position(held.value, second, scanner);
    if (held.end < 0) splicer.cut(scanner.bytes, numbers.start, numbers.start);
    else splicer.cut(scanner.bytes, held.start, held.end);
    splicer.out.fixed(northFirst ? point.y : point.x, decimals, POINT);
    if (held.end < 0) splicer.out.byte(SPACE);
    splicer.cut(scanner.bytes, numbers.start, numbers.end);
    splicer.out.fixed(northFirst ? point.x : point.y, decimals, POINT);
  }

  private stationText(scanner: Scanner): void {
    const { numbers } = this;
    const stationing = this.scopes.at(-1)?.stationing;
    if (!stationing) return this.left.add(scanner.fullName, scanner.line);
    const before = numbers.value(scanner);
    const text = this.stationAt(before, stationing.at(before));
    if (text !== undefined) this.splicer.replace(scanner.bytes, numbers.start, numbers.end, text);
  }

  private stationAt(before: number, after: number): string | undefined {
    this.tally.largestStationShift = Math.max(this.tally.largestStationShift, Math.abs(after - before));
    return this.changed(before, after);
  }

  /** Undefined if the value is the same. Small values, such as slopes, keep ten digits. */
  private changed(before: number, after: number): string | undefined {
    const decimals = Math.abs(after) < 1 ? 12 : this.decimals;
    const text = fixedNumber(after, decimals);
    return text === fixedNumber(before, decimals) ? undefined : text;
  }

  private stationingOf(route: Route | undefined): Stationing | undefined {
    if (!route) return undefined;
    const { middle, task } = this;
    const stationing =
      this.stationings.get(route) ??
      new Stationing(
        route,
        (shape) => moveOf(shape, task.mover, middle).factor,
        task.mover.near(middle.x, middle.y).factor,
      );
    if (task.findings.alignments.size > 0) this.stationings.set(route, stationing);
    return stationing;
  }

  /** An element may begin a route, or refer to an alignment by its name. */
  private enterScope(name: string, values: Values, depth: number): void {
    const { routes, alignments } = this.task.findings;
    const isRoute =
      (name === 'Alignment' || name === 'CoordGeom') && !this.scopes.some((scope) => scope.isRoute);
    const names = values.alignmentRef ?? values.alignmentRefs;
    if (isRoute)
      this.scopes.push({ depth, isRoute, stationing: this.stationingOf(routes[this.seen.routes++]) });
    else if (names !== undefined) {
      const route = alignments.get(names) ?? alignments.get(names.trim().split(/\s+/)[0] ?? '');
      this.scopes.push({ depth, isRoute, stationing: this.stationingOf(route) });
    }
  }

  private rewriteAttributes(
    name: string,
    attributes: readonly Attribute[],
    values: Values,
    scanner: Scanner,
  ): void {
    const { findings, mover } = this.task;
    this.enterScope(name, values, scanner.depth);
    const stationing = this.scopes.at(-1)?.stationing;
    const shape = QUANTITIES.has(name) ? findings.shapes[this.seen.shapes++] : undefined;
    const own = shape && moveOf(shape, mover, this.middle);
    if (shape && own && SEGMENTS.has(name)) {
      this.segment = own;
      this.tally.largestBend = Math.max(this.tally.largestBend, bendOf(shape, own, mover));
    }
    const move = own && name !== 'Alignment' ? own : stationing && { factor: stationing.factor, rotation: 0 };
    const rule = QUANTITIES.get(name) ?? STATION_QUANTITIES.get(name);
    for (const attribute of attributes) {
      const quantity = rule?.get(attribute.name);
      const text =
        quantity !== undefined && move
          ? this.measure(attribute, quantity, move, values)
          : this.otherAttribute(name, attribute, values, scanner);
      if (text === null)
        this.left.add(`${name}@${name === 'Property' ? (values.label ?? '') : attribute.name}`, scanner.line);
      else if (text !== undefined)
        this.splicer.replace(scanner.bytes, attribute.start, attribute.start + attribute.value.length, text);
    }
  }

  /** The new value. Undefined if it stays, and null if it should have changed and cannot be read. */
  private measure(
    { value: text }: Attribute,
    quantity: Quantity,
    { factor, rotation }: Pick<FileSimilarity, 'factor' | 'rotation'>,
    values: Values,
  ): string | null | undefined {
    const value = numberOf(text);
    // A straight end is INF, or a number too large to mean anything else.
    if (/^([+-]?INF\w*|NaN)?$/i.test(text.trim()) || Math.abs(Number(text)) >= ENDLESS) return undefined;
    if (Number.isNaN(value)) return null;
    if (quantity === 'direction') {
      if (rotation === 0) return undefined;
      this.tally.turnedDirections++;
      return turned(value, rotation, this.task.findings.convention);
    }
    if (quantity !== 'slopeArea') return this.changed(value, value * factor ** quantity);
    // As for one plane: the level part grows with the square of the scale, the upright part with the scale.
    const level = Math.min(value, numberOf(values.area2DSurf) || value);
    return this.changed(value, factor * Math.sqrt((factor * level) ** 2 + value ** 2 - level ** 2));
  }

  private otherAttribute(
    element: string,
    { name, value }: Attribute,
    values: Values,
    scanner: Scanner,
  ): string | null | undefined {
    if (STATIONS.has(name) || name === 'alignRefStation') {
      const stationing =
        name === 'alignRefStation'
          ? this.stationingOf(this.task.findings.alignments.get(values.alignRef ?? ''))
          : this.scopes.at(-1)?.stationing;
      const station = numberOf(value);
      if (!stationing || Number.isNaN(station)) return value.trim() === '' ? undefined : null;
      // Both sides of an equation lie at its internal station.
      const internal = element === 'StaEquation' ? numberOf(values.staInternal) : NaN;
      const at = Number.isNaN(internal) ? station : internal;
      return this.stationAt(station, stationing.at(at) + (station - at) * stationing.factor);
    }
    if (element === 'Property' && name === 'value' && POINT_PROPERTIES.has(values.label ?? '')) {
      const [, first, gap = '', second, rest = ''] = /^\s*(\S+)(\s+)(\S+)([^]*)$/.exec(value) ?? [];
      if (Number.isNaN(numberOf(first) + numberOf(second))) return value.trim() === '' ? undefined : null;
      const { x, y } = this.position(Number(first), Number(second), scanner);
      const pair = this.task.findings.northFirst ? [y, x] : [x, y];
      return pair.map((coordinate) => fixedNumber(coordinate, this.decimals)).join(gap) + rest;
    }
    // A surface's points in another file stay where they are.
    if (element === 'PointFile' && name === 'fileName') return null;
    if (/^(name|id|oID)$|Ref/.test(name)) return undefined;
    const suspect = UNHANDLED.test(name)
      ? !Number.isNaN(numberOf(value))
      : this.left.resemblesCoordinates(value);
    return suspect ? null : undefined;
  }

  private openSystem(scanner: Scanner): void {
    const nameEnd = scanner.start + 1 + scanner.fullName.length;
    this.splicer.replace(scanner.bytes, nameEnd, nameEnd, systemAttributes(this.task.job));
    for (const { name, from, start, value } of scanner.attributes())
      if (!outlivesTheSystem(name)) this.splicer.cut(scanner.bytes, from, start + value.length + 1);
  }

  /** A file without a system gets one behind its units, or else at its end. */
  private closeSystem(name: string, { bytes, start, end, isEmpty, fullName }: Scanner): void {
    const prefix = fullName.slice(0, -name.length);
    const stamp = stampFeature(this.task.job, prefix);
    const rest = stamp === '' ? '/>' : `>${stamp}</${prefix}CoordinateSystem>`;
    if (name !== 'CoordinateSystem') {
      const at = name === 'Units' ? end : start;
      this.splicer.replace(
        bytes,
        at,
        at,
        `<${prefix}CoordinateSystem${systemAttributes(this.task.job)}${rest}`,
      );
      this.needsSystem = false;
    } else if (isEmpty) this.splicer.replace(bytes, end - 2, end, rest);
    else this.splicer.replace(bytes, start, start, stamp);
  }
}

export async function rewriteLandXml(file: InputFile, task: Task, progress: Progress): Promise<Rewritten> {
  const rewriter = new Rewriter(task);
  const sink = await sinkLike(file, task.job.sink);
  await walk(file, rewriter, progress, (bytes, done) => sink(rewriter.splicer.take(bytes, done)));
  const { left, tally } = rewriter;
  return { ...tally, left: left.list, leftCount: left.count };
}
