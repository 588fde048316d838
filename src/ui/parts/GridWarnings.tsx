import { useMemo, type ReactNode } from 'react';
import { controlRemarks } from '../../messages/control/remarks';
import { issueSentence } from '../../messages/field-issues';
import { gridWarnings } from '../../messages/grid/steps';
import { gridText } from '../../messages/grid/text';
import { isFittedGrid } from '../../project/read/parameters';
import { useLanguage, useStore } from '../state/store';
import { useDraft } from '../state/useDraft';
import { useQuery } from '../state/useQuery';
import { Messages } from './Message';

/** All that casts doubt on the grid, wherever it is about to be used. */
export function GridWarnings(): ReactNode {
  const language = useLanguage();
  const draft = useDraft();
  const { grid, assessment = null, issues = [] } = useStore((state) => state.evaluation) ?? {};
  const { value: fitted, pending } = useQuery(
    'analyseControl',
    useMemo(() => (draft.form.method === 'helmert' ? [draft] : null), [draft]),
  );
  if (!grid) return null;
  const result = pending ? undefined : fitted?.value;
  const heights = result?.remarks.find((remark) => remark.code === 'heightsDiffer');
  const ofFields = issues
    .filter(({ level }) => level === 'warning')
    .map((issue) => issueSentence(issue, language));
  const texts = [
    ...gridWarnings(draft.form, assessment, language),
    ...(result?.fit && !isFittedGrid(grid.definition, result.fit)
      ? [gridText[language].otherFit]
      : heights
        ? [controlRemarks[language].heightsDiffer(heights)]
        : []),
  ];
  return (
    <div className="stack">
      {/* A printed sheet has these in its head. */}
      {ofFields.length > 0 && (
        <div className="stack screen-only">
          <Messages level="warning" texts={ofFields} />
        </div>
      )}
      <Messages level="warning" texts={texts} />
    </div>
  );
}
