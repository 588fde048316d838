/** Whether any local coordinate of the files is negative. */
import type { LocalRange } from '../../tasks/plan/local-range';
import { excerpt, translated, type Language } from '../language';

const MAX_NAMES = 3;

const wording = translated(
  {
    quoted: (name: string) => `„${name}“`,
    more: (count: number) => `und ${count} weitere`,
    none: 'Keine Koordinate ist negativ.',
    noneChecked: 'Keine der geprüften Koordinaten ist negativ.',
    negative: (names: string) =>
      `Negative Koordinaten gibt es in ${names}; ausgeblendete Layer und Dateien zählen mit.`,
    unchecked: (names: string) => `Nicht geprüft: ${names}.`,
    why: {
      unread: (name: string) => `${name} (nicht gelesen)`,
      local: (name: string) => `${name} (hat schon lokale Koordinaten)`,
      apart: (name: string) => `${name} (liegt weitab)`,
      strays: (name: string) => `weitab liegende Punkte in ${name}`,
      sample: (name: string) => `die im Plan ausgelassenen Punkte von ${name}`,
    },
  },
  {
    quoted: (name) => `“${name}”`,
    more: (count) => `and ${count} more`,
    none: 'No coordinate is negative.',
    noneChecked: 'None of the checked coordinates is negative.',
    negative: (names) => `There are negative coordinates in ${names}; hidden layers and files count too.`,
    unchecked: (names) => `Not checked: ${names}.`,
    why: {
      unread: (name) => `${name} (not read)`,
      local: (name) => `${name} (has local coordinates already)`,
      apart: (name) => `${name} (lies far off)`,
      strays: (name) => `points far off in ${name}`,
      sample: (name) => `the points of ${name} that the plan leaves out`,
    },
  },
);

export function signText({ negative, unchecked }: LocalRange, language: Language): string {
  const t = wording[language];
  const quoted = (name: string): string => t.quoted(excerpt(name));
  const listed = (items: readonly string[]): string =>
    items.slice(0, MAX_NAMES).join(', ') +
    (items.length > MAX_NAMES ? ` ${t.more(items.length - MAX_NAMES)}` : '');
  const none = unchecked.length > 0 ? t.noneChecked : t.none;
  const verdict = negative.length > 0 ? t.negative(listed(negative.map(quoted))) : none;
  if (unchecked.length === 0) return verdict;
  return `${verdict} ${t.unchecked(listed(unchecked.map(({ name, why }) => t.why[why](quoted(name)))))}`;
}
