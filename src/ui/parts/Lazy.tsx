import { Component, Suspense, type ReactNode } from 'react';
import { shellText } from '../../messages/shell';
import { useText } from '../state/store';
import { Message } from './Message';

function Failed(): ReactNode {
  const t = useText(shellText);
  return (
    <Message
      level="error"
      actions={
        <button type="button" onClick={() => location.reload()}>
          {t.reload}
        </button>
      }
    >
      {t.partFailed}
    </Message>
  );
}

/** Holds a part that is loaded later, so that its failure does not take the page with it. */
export class Lazy extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? <Failed /> : <Suspense>{this.props.children}</Suspense>;
  }
}
