import { useState, type ReactNode } from 'react';
import { controlTabText } from '../../messages/control/tab';
import { TextField } from '../parts/TextField';
import { useText } from '../state/store';

/** Asks for the site's height where the control points give none. Once it is shown it stays, so that typing can go on. */
export function ControlHeight({ isNeeded }: { isNeeded: boolean }): ReactNode {
  const t = useText(controlTabText);
  const [isShown, setShown] = useState(false);
  if (isNeeded && !isShown) setShown(true);
  return (
    isShown && (
      <div className="control-height">
        <TextField name="height" hint={t.heightHint} />
      </div>
    )
  );
}
