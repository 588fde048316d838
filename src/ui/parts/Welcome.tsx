import type { ReactNode } from 'react';

/** What a tab says before it has anything to show. */
export function Welcome({
  title,
  text,
  children,
}: {
  title: string;
  text: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="welcome">
      <h2>{title}</h2>
      <p>{text}</p>
      {children}
    </div>
  );
}
