import type { GridRecord, Issued } from '../workspace/work';
import type { Language } from './language';
import { momentText, projectsText } from './projects';
import { textColumn, type Table } from './table';

/** One table for each grid. The latest grid, and its latest entry, come first. */
export function registerTables(
  register: readonly Issued[],
  current: string | null,
  language: Language,
): { grid: GridRecord; wasOwn: boolean; table: Table }[] {
  const t = projectsText[language];
  const latest = register.toReversed();
  const grids = latest
    .map(({ grid }) => grid)
    .filter(({ code }, i, all) => all.findIndex((other) => other.code === code) === i);
  const wasOwn = ({ code }: GridRecord): boolean =>
    register.some((issued) => issued.grid.code === code && !issued.isForeign);
  return grids.map((grid) => ({
    grid,
    wasOwn: wasOwn(grid),
    table: {
      title: `${t.grid(grid.code)} (${grid.code === current ? t.current : wasOwn(grid) ? t.superseded : t.foreign})`,
      columns: Object.values(t.columns).map(textColumn),
      rows: latest
        .filter((issued) => issued.grid.code === grid.code)
        .map(({ date, kind, name, sha256 }) => [
          momentText(date, language),
          t.kinds[kind],
          name,
          sha256 ?? '–',
        ]),
    },
  }));
}
