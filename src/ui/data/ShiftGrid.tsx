import type { ReactNode } from 'react';
import { listText } from '../../messages/data/points/settings';
import { dataText } from '../../messages/data/tab';
import { Button } from '../parts/Button';
import { DropZone } from '../parts/DropZone';
import { useText } from '../state/store';

interface ShiftGridProps {
  name: string | undefined;
  onChange: (file: File | undefined) => void;
}

/** The user's own grid for a datum shift. */
export function ShiftGrid({ name, onChange }: ShiftGridProps): ReactNode {
  const t = useText(dataText);
  const { remove } = useText(listText);
  return (
    <div className="field" role="group" aria-label={t.shiftGrid}>
      {name !== undefined ? (
        <Button onClick={() => onChange(undefined)}>{remove(name)}</Button>
      ) : (
        <>
          <DropZone label={t.chooseShiftGrid} onFiles={([chosen]) => onChange(chosen)} />
          <p className="hint">{t.shiftHint}</p>
        </>
      )}
    </div>
  );
}
