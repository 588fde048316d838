import type { ReactNode } from 'react';
import type { AxisOrder } from '../../formats/coordinates';
import type { Columns, ListLayout, ListReadOptions } from '../../formats/points/list';
import { excerpt } from '../../messages/language';
import { listText } from '../../messages/data/points/settings';
import { Section } from '../parts/DataTable';
import { useText } from '../state/store';

type ColumnRole = keyof Columns;
const ROLES: readonly ColumnRole[] = ['id', 'first', 'second', 'height', 'code'];

/** A column has one role, so the role that had it takes the column set free. Null if a coordinate would be left without one. */
function reassigned(columns: Columns, column: number, role: ColumnRole | ''): Columns | null {
  const holder = ROLES.find((other) => columns[other] === column);
  const freed = role === '' ? null : columns[role];
  if (freed === null && (holder === 'first' || holder === 'second')) return null;
  return { ...columns, ...(holder && { [holder]: freed }), ...(role && { [role]: column }) };
}

interface FirstRowsProps {
  layout: ListLayout;
  /** Unknown while the list is refused. */
  order: AxisOrder | undefined;
  title?: string;
  /** The names of the axes, where those are not east and north. */
  axes?: Record<'east' | 'north', string>;
  onChange: (patch: ListReadOptions) => void;
}

/** The first rows of a table as they stand, with what each column was taken for. */
export function FirstRows({ layout, order, title, axes, onChange }: FirstRowsProps): ReactNode {
  const t = useText(listText);
  const { columns, rows = [], titles = [], hasHeader, further = [] } = layout;
  if (!columns) return null;
  const { east, north } = axes ?? t.axisRoles;
  const label = title ?? t.firstRows;
  const names = order
    ? { ...t.roles, first: order === 'en' ? east : north, second: order === 'en' ? north : east }
    : t.roles;
  const roleOf = (column: number): ColumnRole | '' => ROLES.find((role) => columns[role] === column) ?? '';
  const cells = (texts: readonly string[], Cell: 'th' | 'td'): ReactNode =>
    titles.map((_, c) => (
      <Cell key={c} className={roleOf(c)} scope={Cell === 'th' ? 'col' : undefined}>
        {excerpt(texts[c] ?? '') || '\u00a0'}
      </Cell>
    ));
  return (
    <Section title={label}>
      <div className="scroller" tabIndex={0} role="group" aria-label={label}>
        <table className="first-rows" aria-label={label}>
          <thead>
            <tr>
              {titles.map((_, c) => (
                <td key={c} className={roleOf(c)}>
                  <select
                    aria-label={t.roleOf(c + 1)}
                    value={roleOf(c)}
                    onChange={({ target }) =>
                      onChange({
                        columns: reassigned(columns, c, target.value as ColumnRole | '') ?? columns,
                      })
                    }
                  >
                    {(['', ...ROLES] as const).map((role) => (
                      <option key={role} value={role} disabled={!reassigned(columns, c, role)}>
                        {role === '' ? (further.flat().includes(c) ? t.axisRoles.further : '–') : names[role]}
                      </option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
            {hasHeader && <tr>{cells(titles, 'th')}</tr>}
          </thead>
          <tbody>
            {rows.slice(0, 3).map((row, r) => (
              <tr key={r}>{cells(row, 'td')}</tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="note">{t.reassign}</p>
    </Section>
  );
}
