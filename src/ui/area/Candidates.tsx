import type { ReactNode } from 'react';
import type { Candidate } from '../../core/planning/comparison';
import type { GridDefinition } from '../../core/planning/grid-definition';
import { adoptionNotes } from '../../messages/area/adoption';
import { areaText, candidateName, comparisonTable, recommendation } from '../../messages/area/results';
import { areaTabText } from '../../messages/area/tab';
import { GRID_FIELDS } from '../../project/fields/grid';
import { EMPTY_FORM } from '../../project/form';
import { adoption } from '../../tasks/area/adopt';
import { Button } from '../parts/Button';
import { DataTable, Section } from '../parts/DataTable';
import { Message } from '../parts/Message';
import { Working } from '../parts/Working';
import { currentDraft } from '../state/form';
import { patchWithUndo } from '../state/undo';
import { useLanguage, useStore } from '../state/store';
import { useDraft } from '../state/useDraft';
import { useComparison } from './useComparison';

/** The comparison does not depend on the present grid, so adopting one does not start it again. */
const NO_GRID = Object.fromEntries(GRID_FIELDS.map((field) => [field, EMPTY_FORM[field]]));

function isInUse({ definition }: Candidate, present: GridDefinition | undefined): boolean {
  if (present?.method !== definition.method) return false;
  return 'map' in present || 'map' in definition
    ? JSON.stringify(present, Object.keys(definition)) === JSON.stringify(definition, Object.keys(definition))
    : present.scale === definition.scale;
}

export function Candidates(): ReactNode {
  const language = useLanguage();
  const t = areaTabText[language];
  const present = useStore(({ evaluation }) => evaluation?.grid?.definition);
  const { comparison, share, cancelled, cancel, resume } = useComparison(useDraft(NO_GRID));
  if (comparison === null) return null;
  if (!comparison) {
    return (
      <Section title={areaText[language].comparison}>
        {cancelled ? (
          <Message level="info" actions={<Button onClick={resume}>{t.resume}</Button>}>
            {t.cancelled}
          </Message>
        ) : (
          <Working label={t.designing} share={share} onCancel={cancel} />
        )}
      </Section>
    );
  }

  const { candidates, recommended, limitPpm } = comparison;
  const action = (r: number): ReactNode => {
    const candidate = candidates[r];
    if (!candidate || isInUse(candidate, present)) return <strong>{t.inUse}</strong>;
    const adopt = (): void => {
      const draft = currentDraft();
      const change = adoption(draft, present, comparison, candidate);
      patchWithUndo(change.patch, (shown) =>
        [
          areaTabText[shown].adopted(candidateName(candidate, shown)),
          ...adoptionNotes(change, draft.form.angleUnit, shown),
        ].join(' '),
      );
    };
    return (
      <button
        type="button"
        className={candidate.method === recommended ? 'primary' : undefined}
        aria-label={t.adoptNamed(candidateName(candidate, language))}
        onClick={adopt}
      >
        {t.adopt}
      </button>
    );
  };
  return (
    <DataTable
      table={comparisonTable(comparison, limitPpm, language)}
      trail={{ title: t.adopt, cell: action }}
      intro={
        <Message level={recommended ? 'info' : 'warning'}>
          {recommendation(comparison, limitPpm, language)}
        </Message>
      }
    />
  );
}
