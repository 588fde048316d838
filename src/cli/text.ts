/** Tables and facts for a terminal. */
import type { Fact, Table } from '../messages/table';
import { countWarning, passStrict } from './invocation';
import { print } from './standard-output';

/** Without typographic spaces, so that numbers can be copied, and without control characters from users' text. */
export function plainText(text: string): string {
  return text
    .replace(/[\u202f\u00ad]/g, '')
    .replaceAll('\u00a0', ' ')
    .replaceAll('−', '-')
    .replace(/(?!\n)\p{Cc}/gu, ' ');
}

export function factLines(facts: readonly Fact[]): string {
  const width = Math.max(...facts.map(({ label }) => plainText(label).length));
  return facts.map(({ label, value }) => `${plainText(label).padEnd(width)}  ${plainText(value)}`).join('\n');
}

export function tableLines({ title, columns, rows, notes = [] }: Table): string {
  const cells = [columns.map((column) => column.title), ...rows].map((row) =>
    row.map((cell) => plainText(typeof cell === 'string' ? cell : cell.text)),
  );
  const widths = columns.map((_, c) =>
    cells.reduce((widest, row) => Math.max(widest, row[c]?.length ?? 0), 0),
  );
  const lines = cells.map((row) =>
    row
      .map((cell, c) =>
        columns[c]?.kind === 'figure' ? cell.padStart(widths[c] ?? 0) : cell.padEnd(widths[c] ?? 0),
      )
      .join('  ')
      .trimEnd(),
  );
  return [title, ...lines, ...notes].map(plainText).join('\n');
}

export function printSections(sections: readonly string[]): void {
  passStrict();
  print(`${sections.map(plainText).join('\n\n')}\n`);
}

export function printJson(value: unknown): void {
  passStrict();
  print(`${JSON.stringify(value, null, 2)}\n`);
}

export function warn(text: string): void {
  countWarning();
  console.error(`Warning: ${plainText(text)}`);
}

export function inform(text: string): void {
  console.error(plainText(text));
}
