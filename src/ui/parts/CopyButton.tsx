import { useEffect, useState, type ReactNode } from 'react';
import { shellText } from '../../messages/shell';
import { onDemand } from '../state/notices';
import { useText } from '../state/store';
import { Icon } from './Icon';

export function CopyButton({
  what,
  text,
  disabled,
  untitled,
}: {
  what: string;
  text: string;
  disabled?: boolean;
  /** For a text too long for a tooltip. */
  untitled?: boolean;
}): ReactNode {
  const t = useText(shellText);
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  return (
    <>
      <button
        type="button"
        className="copy"
        disabled={disabled}
        aria-label={t.copy(what)}
        title={t.copy(untitled ? what : text)}
        onClick={() =>
          void onDemand(async () => setCopied(await (await import('../state/hand-out')).copyText(what, text)))
        }
      >
        <Icon name={copied ? 'pass' : 'copy'} />
      </button>
      <span className="unseen" aria-live="polite">
        {copied && t.copied}
      </span>
    </>
  );
}
