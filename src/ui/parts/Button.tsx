import type { ReactNode } from 'react';

export function Button({
  onClick,
  kind,
  children,
}: {
  onClick: () => void;
  kind?: 'primary' | 'link';
  children: ReactNode;
}): ReactNode {
  return (
    <button type="button" className={kind} onClick={onClick}>
      {children}
    </button>
  );
}
