import type { KeyboardEvent, ReactNode } from 'react';
import { planText } from '../../messages/plan/text';
import { shellText } from '../../messages/shell';
import { dismiss } from '../state/notices';
import { Button } from '../parts/Button';
import { useLanguage } from '../state/store';
import { history, useLastPick } from '../state/undo';

/** A button that stays down while its tool is in hand. From the keyboard it leads on to the plan. */
export function ToolButton({
  isOn,
  onSwitch,
  children,
}: {
  isOn: boolean;
  onSwitch: (isOn: boolean) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={isOn}
      onClick={({ detail, currentTarget }) => {
        // A notice would lie over the plan.
        dismiss('action');
        onSwitch(!isOn);
        if (!isOn && detail === 0) currentTarget.closest('.picker')?.querySelector('canvas')?.focus();
      }}
    >
      {children}
    </button>
  );
}

interface PickerProps {
  tools: ReactNode;
  /** What to do next, or what was done. */
  prompt: string;
  /** Puts the tool down, and forgets what was said. */
  onReset: () => void;
  children: ReactNode;
}

/** The tools above a plan, with a way back. */
export function Picker({ tools, prompt, onReset, children }: PickerProps): ReactNode {
  const language = useLanguage();
  const last = useLastPick();
  const undo = (): void => {
    if (!last) return;
    history.undo(last);
    onReset();
  };
  const onKeyDown = ({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): void => {
    if (key === 'Escape') onReset();
    if (key === 'z' && (ctrlKey || metaKey) && !shiftKey) undo();
  };
  return (
    <div className="picker" onKeyDown={onKeyDown}>
      <div className="actions" role="group" aria-label={planText[language].tools}>
        {tools}
        {last && (
          <Button kind="link" onClick={undo}>
            {shellText[language].undo}
          </Button>
        )}
      </div>
      <p className="prompt screen-only" aria-live="polite">
        {prompt}
      </p>
      {children}
    </div>
  );
}
