import type { ReactNode } from 'react';
import { shellText } from '../../messages/shell';
import { useText } from '../state/store';
import { Button } from './Button';

export function Working({
  label,
  share,
  onCancel,
}: {
  label: string;
  share: number | undefined;
  onCancel: () => void;
}): ReactNode {
  const { cancel } = useText(shellText);
  return (
    <div className="working">
      <progress aria-label={label} value={share} />
      <Button onClick={onCancel}>{cancel}</Button>
    </div>
  );
}
