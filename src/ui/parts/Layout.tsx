import { useState, type ReactNode } from 'react';
import { shellText } from '../../messages/shell';
import { useStore, useText } from '../state/store';

/** Whether the results stand beside the inputs, and not below them. */
export const isBeside = (): boolean => matchMedia('(width >= 860px)').matches;

/** Inputs in a narrow column that stays in view, and results beside it. */
export function Layout({ inputs, children }: { inputs: ReactNode; children: ReactNode }): ReactNode {
  const t = useText(shellText);
  const overdue = useStore((state) => state.overdue);
  return (
    <div className="layout">
      <div className="sidebar">
        <form className="inputs" aria-label={t.inputs} onSubmit={(event) => event.preventDefault()}>
          {inputs}
        </form>
      </div>
      <section
        className={overdue ? 'results outdated' : 'results'}
        aria-label={t.results}
        aria-busy={overdue}
      >
        {children}
      </section>
    </div>
  );
}

export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="group">
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

/** Rare options. It opens by itself when `needed` turns true, and closes only by hand. */
export function Fold({
  title,
  needed = false,
  onToggle,
  children,
}: {
  title: string;
  needed?: boolean;
  onToggle?: (open: boolean) => void;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(needed);
  const [wasNeeded, setWasNeeded] = useState(needed);
  if (needed !== wasNeeded) {
    setWasNeeded(needed);
    if (needed) setOpen(true);
  }
  return (
    <details
      className="fold"
      open={open}
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
        onToggle?.(currentTarget.open);
      }}
    >
      <summary>{title}</summary>
      {children}
    </details>
  );
}
