import type { ReactNode } from 'react';
import { recordText } from '../../messages/record';
import type { FileView } from '../../workspace/files';
import { BusyButton } from '../parts/BusyButton';
import { useText } from '../state/store';
import { downloadRecord } from './downloads';

/** Without a file it is the record of all. */
export function RecordButton({ file }: { file?: FileView }): ReactNode {
  const t = useText(recordText);
  return (
    <BusyButton run={() => downloadRecord(file && [file.source.id])}>
      {file ? t.button : t.buttonForAll}
    </BusyButton>
  );
}
