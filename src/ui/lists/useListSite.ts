import { useMemo } from 'react';
import type { Draft } from '../../project/evaluate';
import { SYSTEM_FIELDS } from '../../project/fields/scale';
import { EMPTY_FORM, type Field, type ListField } from '../../project/form';
import { systemField } from '../../tasks/lists/fields';
import type { SiteCandidate } from '../../tasks/site/candidate';
import { hasNoSite } from '../../workspace/start';
import { useField } from '../state/form';
import { useDraft } from '../state/useDraft';
import { useQuery } from '../state/useQuery';
import { unwrapped, type ListsAnswer } from './answer';

/** What a list tells of the site. There is no value while the project has a site, or the list is empty or not in use. */
export function useListSite(field: ListField, isInUse = true): ListsAnswer<SiteCandidate> {
  const { form } = useDraft();
  const telling: (Field | undefined)[] = [...SYSTEM_FIELDS, field, `${field}Read`, systemField(field)];
  const draft = useDraft(
    Object.fromEntries(Object.entries(EMPTY_FORM).filter(([key]) => !telling.includes(key as Field))),
  );
  const isSought = isInUse && hasNoSite(form) && form[field].trim() !== '';
  return unwrapped(
    useQuery(
      'listSite',
      useMemo(() => (isSought ? [draft, field] : null), [isSought, draft, field]),
    ),
  );
}

/** The work in hand. Until its site is settled, it is in the one system in which its points can lie. */
export function useDraftInZone(candidate: SiteCandidate | undefined): Draft {
  const isAutomatic = useField('systemSource') === 'automatic';
  const [only, rival] = candidate?.places ?? [];
  return useDraft(isAutomatic && only && !rival && !only.degrees ? { system: only.system.id } : undefined);
}
