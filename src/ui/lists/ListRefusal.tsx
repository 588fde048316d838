import type { ReactNode } from 'react';
import { findSystem } from '../../core/projections/catalogue';
import { dataText } from '../../messages/data/tab';
import { fieldLabels } from '../../messages/fields';
import { excerpt } from '../../messages/language';
import { listTabText } from '../../messages/lists/tab';
import { refusalText } from '../../messages/refusals';
import { shellText } from '../../messages/shell';
import { systemName } from '../../messages/systems';
import type { Form, ListField } from '../../project/form';
import { builtInShift } from '../../tasks/data/built-in-shift';
import type { ListAnswers } from '../../tasks/lists/answers';
import { systemField } from '../../tasks/lists/fields';
import type { Problem } from '../../text/refusal';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { readingFixes } from '../parts/reading-fixes';
import { useField } from '../state/form';
import { useLanguage, useStore } from '../state/store';
import { answerList, answerText, dropHeldFile, useHeldFile } from './state';

interface ListRefusalProps {
  problem: Problem;
  /** The list that it is about, if any. */
  field: ListField | undefined;
  /** The file that is refused, if it is not the text in the field. */
  file?: File;
}

/** Why a list was refused, with the choices that get past it. */
export function ListRefusal({ problem, field, file }: ListRefusalProps): ReactNode {
  const language = useLanguage();
  const t = listTabText[language];
  const chosen = useField('system');
  const own = useStore(({ evaluation }) => evaluation?.scale?.site.system ?? findSystem(chosen));
  const named = field && systemField(field);
  const fix = (
    label: string,
    { from, ...answers }: ListAnswers & { from?: string },
    more?: Partial<Form>,
  ): ReactNode => {
    const fields = { ...more, ...(named && from !== undefined && { [named]: from }) };
    const answer = (list: ListField): void =>
      file ? answerList(list, answers, fields) : answerText(list, answers, fields);
    return (
      field && (
        <Button key={label} onClick={() => answer(field)}>
          {label}
        </Button>
      )
    );
  };
  const other = problem.code === 'otherSystem' ? findSystem(problem.system) : undefined;
  const isJoined = own && other && ['none', 'wgs84'].includes(builtInShift(other, own) ?? '');
  const fixes: Partial<Record<Problem['code'], ReactNode>> = {
    ...readingFixes(problem, own, language, fix),
    ...(!named && {
      degrees: field === 'polygonPoints' && fix(t.asDegrees, {}, { lineCoordinates: 'geographic' }),
    }),
    otherSystem:
      named && isJoined && fix(dataText[language].readAs(systemName(other, language)), { from: other.id }),
    axesContradicted: fix(t.reset, { axes: undefined }),
  };
  const isOneOfTwo = field === 'controlLocal' || field === 'controlMap';
  const lead = file ? t.notTaken(excerpt(file.name)) : isOneOfTwo && `${fieldLabels[language][field]}:`;
  const cancel = file && field && (
    <Button onClick={() => dropHeldFile(field)}>{shellText[language].cancel}</Button>
  );
  const actions = fixes[problem.code];
  return (
    <div role="alert">
      <Message
        level="error"
        actions={
          cancel ? (
            <>
              {actions}
              {cancel}
            </>
          ) : (
            actions
          )
        }
      >
        {[lead, refusalText(problem, language)].filter(Boolean).join(' ')}
      </Message>
    </div>
  );
}

/** The question that keeps a file from its field. */
export function WaitingFile({ field }: { field: ListField }): ReactNode {
  const held = useHeldFile(field);
  return held?.problem && <ListRefusal problem={held.problem} field={field} file={held.file} />;
}
