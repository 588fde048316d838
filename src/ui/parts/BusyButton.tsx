import { useState, type ReactNode } from 'react';
import { Icon } from './Icon';

/** Starts a download that takes a moment. It keeps the focus meanwhile, and ignores a second click. */
export function BusyButton({
  run,
  primary,
  children,
}: {
  run: () => Promise<void>;
  primary?: boolean;
  children: ReactNode;
}): ReactNode {
  const [busy, setBusy] = useState(false);
  const start = (): void => {
    if (busy) return;
    setBusy(true);
    void run().finally(() => setBusy(false));
  };
  return (
    <button type="button" className={primary ? 'primary' : undefined} aria-busy={busy} onClick={start}>
      <Icon name="download" />
      {children}
    </button>
  );
}
