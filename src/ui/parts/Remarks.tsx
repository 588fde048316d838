import type { ReactNode } from 'react';
import type { Remark } from '../../formats/remarks';
import { isWarning, remarkText } from '../../messages/remarks';
import { useLanguage } from '../state/store';
import { Message } from './Message';

const rank = (remark: Remark): number => (remark.code === 'unmoved' ? 2 : Number(isWarning(remark)));

/** The weightiest first. `fixes` gives the button that answers a remark. */
export function Remarks({
  remarks,
  fixes = {},
}: {
  remarks: readonly Remark[];
  fixes?: Partial<Record<Remark['code'], ReactNode>> | ((remark: Remark) => ReactNode);
}): ReactNode {
  const language = useLanguage();
  return remarks
    .toSorted((a, b) => rank(b) - rank(a))
    .map((remark, i) => (
      <Message
        key={i}
        level={(['info', 'warning', 'error'] as const)[rank(remark)] ?? 'info'}
        actions={typeof fixes === 'function' ? fixes(remark) : fixes[remark.code]}
      >
        {remarkText(remark, language)}
      </Message>
    ));
}
