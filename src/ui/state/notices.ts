import { problemOf } from '../../text/refusal';
import { shellText } from '../../messages/shell';
import { useStore, type Notice, type Words } from './store';

const INFO_MILLISECONDS = 6000;

export function dismiss(topic: Notice['topic']): void {
  const { notices } = useStore.getState();
  if (notices.some((notice) => notice.topic === topic))
    useStore.setState({ notices: notices.filter((notice) => notice.topic !== topic) });
}

export function notify(notice: Notice): void {
  useStore.setState(({ notices }) => ({
    notices: [...notices.filter(({ topic }) => topic !== notice.topic), notice],
  }));
  if (notice.level !== 'info' || notice.action) return;
  setTimeout(() => {
    if (useStore.getState().notices.includes(notice)) dismiss(notice.topic);
  }, INFO_MILLISECONDS);
}

export function shellWords(pick: (text: typeof shellText.de) => string): Words {
  return (language) => pick(shellText[language]);
}

/**
 * What did not happen, and why. The wording of all refusals is large, so the reason follows once that is loaded.
 * If it cannot be, the problem's code stands in for it.
 */
export function failureWords(lead: Words, error: unknown): Words {
  const problem = problemOf(error);
  let reason: Words = () => '';
  void import('../../messages/refusals')
    .then(
      ({ refusalText }) => (reason = (language) => refusalText(problem, language)),
      () => (reason = () => (problem.code === 'failed' ? problem.detail : problem.code)),
    )
    .then(() => useStore.setState(({ notices }) => ({ notices: [...notices] })));
  return (language) => `${lead(language)}\n${reason(language)}`;
}

/** Runs something that the user asked for, and says so if it fails. */
export async function attempt(lead: Words, action: () => Promise<void>): Promise<void> {
  dismiss('action');
  try {
    await action();
  } catch (error) {
    notify({ topic: 'action', level: 'error', text: failureWords(lead, error) });
  }
}

/** Runs something whose code is loaded when it is first asked for. */
export const onDemand = (action: () => Promise<unknown>): Promise<void> =>
  attempt(
    shellWords((t) => t.partFailed),
    async () => {
      await action();
    },
  );
