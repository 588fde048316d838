import type { ReactNode } from 'react';
import { findSystem } from '../../core/projections/catalogue';
import { dataText } from '../../messages/data/tab';
import { refusalText } from '../../messages/refusals';
import { systemName } from '../../messages/systems';
import { builtInShift } from '../../tasks/data/built-in-shift';
import type { Problem } from '../../text/refusal';
import type { FileView } from '../../workspace/files';
import type { Answers } from '../../workspace/work';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { readingFixes } from '../parts/reading-fixes';
import { files, setAnswers } from '../state/files';
import { useLanguage, useStore } from '../state/store';
import { ModelQuestion, OpenAsProject } from './ModelHeight';

/** Why a file was not converted, with the choices that get past it. */
export function Refused({ file, problem }: { file: FileView; problem: Problem }): ReactNode {
  const language = useLanguage();
  const t = dataText[language];
  const own = useStore(({ evaluation }) => evaluation?.scale?.site.system);
  if (problem.code === 'whichModelHeight') return <ModelQuestion file={file} problem={problem} />;
  const other = problem.code === 'otherSystem' ? findSystem(problem.system) : undefined;
  const fix = (label: string, patch: Answers): ReactNode => (
    <Button key={label} onClick={() => setAnswers(file, patch)}>
      {label}
    </Button>
  );
  const force = fix(t.force, { force: true });
  const fixes: Partial<Record<Problem['code'], ReactNode>> = {
    ...readingFixes(problem, own, language, fix),
    brokenRows: !file.source.answers.skipBroken && fix(t.skipBroken, { skipBroken: true }),
    otherSystem: [
      own &&
        other &&
        builtInShift(other, own) &&
        fix(t.readAs(systemName(other, language)), { from: other.id }),
      file.capabilities?.misfit === 'warn' && force,
    ],
    stampedLocal: [fix(t.directions['to-map'], { direction: 'to-map' }), force],
    whichGrid: problem.code === 'whichGrid' && [
      !problem.isUnknown && fix(t.stampsGrid(problem.stamped), { grid: 'stamp' }),
      fix(t.projectsGrid(problem.own), { grid: 'project', forGrid: problem.own }),
      !problem.by && <OpenAsProject key="open" file={file} />,
    ],
    directionUnknown: (['to-local', 'to-map'] as const).map((direction) =>
      fix(t.directions[direction], { direction }),
    ),
    unitUnclear:
      problem.code === 'unitUnclear' &&
      [problem.unit, 'm' as const].map((unit) => fix(t.units[unit], { unit })),
    whichUnit:
      problem.code === 'whichUnit' &&
      [...new Set([problem.unit, 'm' as const])].map((unit) => fix(t.units[unit], { unit })),
    noFormat: (['gsi16', 'csv-de', 'xlsx'] as const).map((format) => fix(t.formats[format], { format })),
    whichAxes: [fix(t.ages.old, { oldAxes: true }), fix(t.ages.corrected, { oldAxes: false })],
    alreadyLocal: force,
    alreadyOnMap: force,
    failed: <Button onClick={() => files.scheduler.retry()}>{t.resume}</Button>,
  };
  return (
    <div role="alert">
      <Message level="error" actions={fixes[problem.code]}>
        {refusalText(problem, language)}
      </Message>
    </div>
  );
}
