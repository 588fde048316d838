import { useEffect, useState, type ReactNode } from 'react';
import { shellText } from '../../messages/shell';
import { useText } from '../state/store';
import { copyText } from '../state/transfer';
import { Icon } from './Icon';

export function CopyButton({
  what,
  text,
  children,
}: {
  what: string;
  text: string;
  children?: ReactNode;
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
        className={children ? undefined : 'copy'}
        aria-label={t.copy(what)}
        title={children ? undefined : t.copy(text)}
        onClick={() => void copyText(text).then(setCopied)}
      >
        <Icon name={copied ? 'pass' : 'copy'} />
        {children}
      </button>
      <span className="unseen" aria-live="polite">
        {copied && t.copied}
      </span>
    </>
  );
}
