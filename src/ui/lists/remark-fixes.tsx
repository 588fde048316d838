import type { ReactNode } from 'react';
import type { Remark } from '../../formats/remarks';
import { listText } from '../../messages/data/points/settings';
import type { Language } from '../../messages/language';
import { listTabText } from '../../messages/lists/tab';
import type { ListField } from '../../project/form';
import { Button } from '../parts/Button';
import { answerText } from './state';

/** The buttons that answer what is said of the list of an area or a polygon. */
export function listFixes(
  field: ListField,
  remarks: readonly Remark[],
  language: Language,
): Partial<Record<Remark['code'], ReactNode>> {
  const hasHeight = remarks.some((remark) => remark.code === 'zeroHeights' && remark.height !== null);
  const turned = remarks.find((remark) => remark.code === 'degreesPerhapsTurned');
  const axes = turned?.longitudeFirst ? 'en' : 'ne';
  return {
    zeroHeights: hasHeight && (
      <Button onClick={() => answerText(field, { zeroIsMissing: true })}>
        {listTabText[language].useSiteHeight}
      </Button>
    ),
    degreesPerhapsTurned: (
      <Button onClick={() => answerText(field, { axes })}>{listText[language].swap}</Button>
    ),
  };
}
