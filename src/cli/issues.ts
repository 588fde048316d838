import { issuePlace, issueText } from '../messages/field-issues';
import type { Language } from '../messages/language';
import type { FieldIssue } from '../project/issues';
import { FIELD_OPTIONS } from './field-options';

/** An issue, led by the option that it concerns. */
export function issueLine(issue: FieldIssue, language: Language): string {
  const flag =
    issue.field === 'system'
      ? '--crs'
      : issue.field === 'limitPpm'
        ? '--limit'
        : FIELD_OPTIONS.find(([field]) => field === issue.field)?.[1].long;
  return `${flag ?? issuePlace(issue, language)}: ${issueText(issue, language)}`;
}
