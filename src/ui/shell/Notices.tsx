import type { ReactNode } from 'react';
import { shellText } from '../../messages/shell';
import { Icon } from '../parts/Icon';
import { Message } from '../parts/Message';
import { dismiss } from '../state/notices';
import { useLanguage, useStore } from '../state/store';

export function Notices(): ReactNode {
  const language = useLanguage();
  const notices = useStore((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ topic, level, text, action, textToCopy }) => (
        <div key={topic} className="notice" role={level === 'info' ? 'status' : 'alert'}>
          <Message
            level={level}
            actions={
              textToCopy === undefined ? (
                action && (
                  <button
                    type="button"
                    onClick={() => {
                      dismiss(topic);
                      action.run();
                    }}
                  >
                    {action.label(language)}
                  </button>
                )
              ) : (
                <textarea
                  readOnly
                  autoFocus
                  rows={2}
                  aria-label={text(language)}
                  value={textToCopy}
                  onFocus={({ target }) => target.select()}
                />
              )
            }
          >
            {text(language)}
          </Message>
          <button
            type="button"
            className="copy"
            aria-label={shellText[language].close}
            onClick={() => dismiss(topic)}
          >
            <Icon name="fail" />
          </button>
        </div>
      ))}
    </div>
  );
}
