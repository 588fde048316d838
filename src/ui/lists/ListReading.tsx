import type { ReactNode } from 'react';
import type { Columns } from '../../formats/points/list';
import { listText } from '../../messages/data/points/settings';
import { dataText } from '../../messages/data/tab';
import { fieldLabels } from '../../messages/fields';
import { excerpt } from '../../messages/language';
import { isInDegrees, seenLine, sideName } from '../../messages/lists/reading';
import { listTabText } from '../../messages/lists/tab';
import type { ListField } from '../../project/form';
import { answersOf, type ListAnswers } from '../../tasks/lists/answers';
import { asCopied, type SeenList } from '../../tasks/lists/seen';
import { FirstRows } from '../data/FirstRows';
import { Button } from '../parts/Button';
import { Section } from '../parts/DataTable';
import { Fold } from '../parts/Layout';
import { Detected, ReadSettings } from '../parts/ReadSettings';
import { currentDraft, useField } from '../state/form';
import { useLanguage } from '../state/store';
import { answerList, useHeldFile } from './state';
import './lists.css';

/** In a table of pairs, the other side is then fixed as well, so that it does not move unasked. */
function columnsAnswer(lists: readonly SeenList[], { side }: SeenList, columns?: Columns): ListAnswers {
  if (!side) return { columns };
  const fixed = lists.flatMap((list) =>
    list.side && list.reading ? [[`${list.side}Columns`, list.layout?.columns] as const] : [],
  );
  return { ...Object.fromEntries(fixed), [`${side}Columns`]: columns };
}

/** How the list of a field was read, and the means to read it in another way. */
export function ListReading({
  field,
  lists: all,
}: {
  field: ListField;
  lists: readonly SeenList[];
}): ReactNode {
  const language = useLanguage();
  const t = listTabText[language];
  const held = useHeldFile(field);
  useField(`${field}Read`);
  const own = all.filter((list) => list.field === field);
  const lists =
    held?.lists.map((list) =>
      asCopied(
        list,
        own.find(({ side }) => side === list.side),
      ),
    ) ?? own;
  const main = lists.at(-1);
  if (!main) return null;

  const answers = held?.answers ?? answersOf(currentDraft().form, field);
  const answer = (patch: ListAnswers): void => answerList(field, patch);
  const isAnswered = JSON.stringify(answers) !== '{}';
  const name = held ? excerpt(held.file.name) : fieldLabels[language][field];
  const nameOf = ({ side }: SeenList): string | undefined =>
    side && field === 'controlPairs' ? sideName(side, language) : undefined;
  const rows = listText[language].firstRows;
  return (
    <Section title={`${t.title}: ${name}`}>
      <div className="list-reading">
        {lists.map(
          (list) =>
            list.reading && (
              <p key={list.side ?? ''}>
                {nameOf(list) && <strong>{nameOf(list)}: </strong>}
                {seenLine(list, language)}
              </p>
            ),
        )}
        {lists.some(({ layout }) => layout?.rows) && (
          <Fold title={t.settings} needed={lists.some(({ reading }) => !reading)}>
            <div className="stack">
              {lists.map(
                (list) =>
                  list.layout && (
                    <FirstRows
                      key={list.side ?? ''}
                      title={list.side ? `${rows}: ${sideName(list.side, language)}` : rows}
                      layout={list.layout}
                      order={list.reading?.order}
                      axes={isInDegrees(list) ? t.degrees : list.kind === 'local' ? t.local : undefined}
                      onChange={({ columns }) => answer(columnsAnswer(lists, list, columns))}
                    />
                  ),
              )}
            </div>
          </Fold>
        )}
        <ReadSettings
          layout={main.layout}
          order={main.reading?.order}
          options={answers}
          onChange={answer}
          isDecoded={!held}
        >
          {!main.side && main.layout?.unit && !isInDegrees(main) && (
            <Detected
              label={dataText[language].unit}
              names={dataText[language].units}
              value={answers.unit}
              found={main.layout.unit}
              onChange={(unit) => answer({ unit })}
            />
          )}
        </ReadSettings>
        {isAnswered && <Button onClick={() => answerList(field, null)}>{t.reset}</Button>}
      </div>
    </Section>
  );
}
