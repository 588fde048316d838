import type { ReactNode } from 'react';

const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13';
const PATHS = {
  pass: 'M3 8.5l3.2 3.2L13 4.5',
  fail: 'M4 4l8 8M12 4l-8 8',
  info: `${RING}M8 7.3v4M8 4.8v.2`,
  error: `${RING}M8 4.7v4M8 11v.2`,
  warning: 'M8 2L1.5 13.5h13zM8 6.5v3.2M8 11.5v.2',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  download: 'M8 2v8.5M4.5 7L8 10.5L11.5 7M2.5 13.5h11',
  next: 'M2.5 8h11M9.5 4l4 4l-4 4',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
