/** Finds places on the plan as a person would: by what it says of the pointer's position. */
import { expect } from 'vitest';
import type { User } from './user';

async function placeAt(user: User, x: number, y: number) {
  await user.point(x, y);
  const text = (await user.text('group', 'Position des Zeigers')).replaceAll(' ', '');
  const [, east, north] = /Ost([\d,]+)Nord([\d,]+)/.exec(text);
  return [east, north].map((value) => Number(value.replace(',', '.')));
}

/** Clicks a little beside a place, as a hand does, whichever way the plan is turned. */
export async function clickInPlan(user: User, [east, north]: readonly number[]) {
  await expect.poll(() => user.text('list', 'Dateien im Plan')).not.toContain('wird gelesen');
  await user.box('application');
  await expect.poll(() => user.read('application', '', 'ariaBusy')).toBe('false');
  const box = await user.box('application');
  const [left, top, width] = [box.x + 3, box.y + 3, box.width - 6].map(Math.round);
  const [from, to] = [await placeAt(user, left, top), await placeAt(user, left + width, top)];
  const [a, b] = [(to[0] - from[0]) / width, (to[1] - from[1]) / width];
  const [e, n] = [east - from[0], north - from[1]];
  const square = a * a + b * b;
  await user.point(left + (e * a + n * b) / square + 2, top + (e * b - n * a) / square - 3, true);
}
