import type { ReactNode } from 'react';
import { issueSentence } from '../../messages/field-issues';
import { headerFacts, siteFacts } from '../../messages/scale/tables';
import { shellText } from '../../messages/shell';
import { Facts } from '../parts/DataTable';
import { Messages } from '../parts/Message';
import { useIsPrinting } from '../parts/hooks';
import { getValues } from '../state/form';
import { useLanguage, useStore } from '../state/store';

function Head(): ReactNode {
  const language = useLanguage();
  const evaluation = useStore((state) => state.evaluation);
  const warnings = evaluation?.issues.filter(({ level }) => level === 'warning') ?? [];
  return (
    <div className="print-head">
      <h1>{shellText[language].sheetTitle}</h1>
      <Facts
        facts={[
          ...headerFacts(getValues(), language),
          ...(evaluation?.scale ? siteFacts(evaluation.scale, language) : []),
        ]}
      />
      <Messages level="warning" texts={warnings.map((issue) => issueSentence(issue, language))} />
    </div>
  );
}

/** Stands for the form and its warnings on a printed sheet. It is in the first load, so that no sheet lacks it. */
export function PrintHead(): ReactNode {
  return useIsPrinting() && <Head />;
}
