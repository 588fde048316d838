import { useId, type CSSProperties, type ReactNode } from 'react';
import { fractionOf, longestFraction, type Cell, type Fact, type Table } from '../../messages/table';
import { Icon } from './Icon';

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

/** Room for the decimals that a figure lacks, so that the marks line up. */
export function decimalPadding(cell: Cell | undefined, longest: string): CSSProperties {
  return { marginRight: `${longest.length - fractionOf(cell).length}ch` };
}

function CellContent({ cell, longest }: { cell: Cell; longest: string }): ReactNode {
  if (typeof cell === 'string')
    return longest === '' ? cell : <span style={decimalPadding(cell, longest)}>{cell}</span>;
  return (
    <span className={cell.passes ? 'pass' : 'fail'}>
      <Icon name={cell.passes ? 'pass' : 'fail'} /> {cell.text}
    </span>
  );
}

/** Too wide for a phone: many columns, or figures of more than 34 characters together. */
function isWide({ columns, rows }: Table): boolean {
  const widest = (c: number): number =>
    Math.max(...rows.map(({ [c]: cell }) => (typeof cell === 'string' ? cell.length : 0)));
  return (
    columns.length > 4 ||
    columns.reduce((sum, { kind }, c) => sum + (kind === 'figure' ? widest(c) : 0), 0) > 34
  );
}

export function DataTable({
  table,
  className = '',
  intro,
  lead,
  trail,
  children,
}: {
  table: Table;
  className?: string;
  intro?: ReactNode;
  /** A control in front of each row's title, and a column of controls at its end. */
  lead?: (row: number) => ReactNode;
  trail?: { title: string; cell: (row: number) => ReactNode };
  children?: ReactNode;
}): ReactNode {
  const { title, columns, rows, notes = [] } = table;
  const fractions = columns.map(({ kind }, c) =>
    kind === 'figure' ? longestFraction(rows.map((row) => row[c])) : '',
  );
  return (
    <Section title={title}>
      {intro}
      <div className="scroller" tabIndex={0} role="group" aria-label={title}>
        <table aria-label={title} className={`${className} ${isWide(table) || trail ? 'many-columns' : ''}`}>
          <thead>
            <tr>
              {columns.map((column, c) => (
                <th key={c} scope="col" className={column.kind}>
                  {column.title}
                </th>
              ))}
              {trail && (
                <th scope="col">
                  <span className="unseen">{trail.title}</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, r) => (
              <tr key={r}>
                {row.map((cell, c) => {
                  const Tag = c === 0 ? 'th' : 'td';
                  return (
                    <Tag
                      key={c}
                      scope={c === 0 ? 'row' : undefined}
                      className={columns[c]?.kind}
                      data-label={columns[c]?.title}
                    >
                      {c === 0 && lead?.(r)}
                      <CellContent cell={cell} longest={fractions[c] ?? ''} />
                    </Tag>
                  );
                })}
                {trail && <td className="figure">{trail.cell(r)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {children}
      {notes.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
    </Section>
  );
}

export function Facts({ facts, className = '' }: { facts: readonly Fact[]; className?: string }): ReactNode {
  return (
    <dl className={`facts ${className}`}>
      {facts.map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
