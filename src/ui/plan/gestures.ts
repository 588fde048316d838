/** Mouse, touch and keyboard, as moves of the view and as pointing. Places are pixels of the canvas. */
import type { LocalPoint } from '../../core/points';

export interface Pointing {
  readonly at: LocalPoint;
  /** How far from it a vertex still counts. */
  readonly reach: number;
  readonly byKeyboard: boolean;
}

export interface Hands {
  /** Carries the place under one pixel to another, and zooms by a factor. */
  move(from: LocalPoint, to: LocalPoint, factor?: number): void;
  point(pointing: Pointing | null): void;
  pick(pointing: Pointing): void;
  fit(): void;
}

const REACH = { mouse: 9, touch: 20, keyboard: 40 };
/** A press that moves less than this is a click. */
const SLOP = { mouse: 4, touch: 10 };
const KEY_STEP = 40;
export const ZOOM_STEP = 1.6;
/** The wheel goes on scrolling the page if it has just done so, or the plan would trap it. */
const SCROLL_MILLISECONDS = 300;

const ARROWS: Partial<Record<string, LocalPoint>> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

const between = (a: LocalPoint, b: LocalPoint): LocalPoint => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const distance = (a: LocalPoint, b: LocalPoint): number => Math.hypot(a.x - b.x, a.y - b.y);

function placeOf(canvas: HTMLElement, { clientX, clientY }: MouseEvent): LocalPoint {
  const { left, top } = canvas.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

function followPointers(canvas: HTMLElement, hands: Hands, options: AddEventListenerOptions): void {
  const held = new Map<number, LocalPoint>();
  let isDrag = false;
  const kindOf = ({ pointerType }: PointerEvent): 'touch' | 'mouse' =>
    pointerType === 'touch' ? 'touch' : 'mouse';
  const pointing = (event: PointerEvent): Pointing => ({
    at: placeOf(canvas, event),
    reach: REACH[kindOf(event)],
    byKeyboard: false,
  });

  function press(event: PointerEvent): void {
    if (event.button > 1) return;
    // The middle button pans, as in CAD, and must not start the browser's own scrolling.
    if (event.button === 1) event.preventDefault();
    canvas.setPointerCapture(event.pointerId);
    held.set(event.pointerId, placeOf(canvas, event));
    isDrag = held.size > 1 || event.button === 1;
  }

  function drag(event: PointerEvent): void {
    const [from, to] = [held.get(event.pointerId), placeOf(canvas, event)];
    if (!from) return hands.point(pointing(event));
    isDrag ||= distance(from, to) > SLOP[kindOf(event)];
    if (!isDrag) return;
    held.set(event.pointerId, to);
    const other = [...held.values()].find((place) => place !== to);
    hands.point(null);
    if (other)
      hands.move(
        between(from, other),
        between(to, other),
        (distance(to, other) || 1) / (distance(from, other) || 1),
      );
    else hands.move(from, to);
  }

  function release(event: PointerEvent): void {
    if (held.delete(event.pointerId) && !isDrag && event.type === 'pointerup') hands.pick(pointing(event));
  }

  canvas.addEventListener('pointerdown', press, options);
  canvas.addEventListener('pointermove', drag, options);
  canvas.addEventListener('pointerup', release, options);
  canvas.addEventListener('pointercancel', release, options);
  canvas.addEventListener('pointerleave', (event) => kindOf(event) === 'mouse' && hands.point(null), options);
}

function followWheel(canvas: HTMLElement, hands: Hands, options: AddEventListenerOptions): void {
  let scrolled = -Infinity;
  function rotation(event: WheelEvent): void {
    if (event.timeStamp - scrolled < SCROLL_MILLISECONDS && !event.ctrlKey) return;
    event.preventDefault();
    // A pinch on a touchpad comes as small steps with the control key.
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 33) * (event.ctrlKey ? 4 : 1);
    const at = placeOf(canvas, event);
    hands.move(at, at, Math.exp(-Math.min(Math.max(pixels, -200), 200) / 400));
  }
  addEventListener('wheel', (event) => event.defaultPrevented || (scrolled = event.timeStamp), {
    ...options,
    passive: true,
  });
  canvas.addEventListener('wheel', rotation, { ...options, passive: false });
}

function followKeys(canvas: HTMLElement, hands: Hands, options: AddEventListenerOptions): void {
  const middle = (): Pointing => ({
    at: { x: canvas.clientWidth / 2, y: canvas.clientHeight / 2 },
    reach: REACH.keyboard,
    byKeyboard: true,
  });
  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const [{ at }, arrow, step] = [middle(), ARROWS[key], event.shiftKey ? KEY_STEP / 8 : KEY_STEP];
    if (arrow) hands.move(at, { x: at.x + step * arrow.x, y: at.y + step * arrow.y });
    else if (key === '+' || key === '=') hands.move(at, at, ZOOM_STEP);
    else if (key === '-' || key === '−') hands.move(at, at, 1 / ZOOM_STEP);
    else if (key === '0' || key === 'Home') hands.fit();
    else if (key === 'Enter' || key === ' ') hands.pick(middle());
    else return;
    event.preventDefault();
    hands.point(middle());
  }
  canvas.addEventListener('keydown', press, options);
  canvas.addEventListener('focus', () => canvas.matches(':focus-visible') && hands.point(middle()), options);
  canvas.addEventListener('blur', () => hands.point(null), options);
}

export function followGestures(canvas: HTMLElement, hands: Hands, signal: AbortSignal): void {
  for (const follow of [followPointers, followWheel, followKeys]) follow(canvas, hands, { signal });
}
