import type { ReactNode } from 'react';
import { Icon } from './Icon';

interface MessageProps {
  level: 'info' | 'warning' | 'error';
  children: ReactNode;
  actions?: ReactNode;
}

export function Message({ level, children, actions }: MessageProps): ReactNode {
  return (
    <div className={`message ${level}`}>
      <Icon name={level} />
      <div>
        <p>{children}</p>
        {actions && <div className="actions">{actions}</div>}
      </div>
    </div>
  );
}

export function Messages({
  level,
  texts,
}: {
  level: MessageProps['level'];
  texts: readonly string[];
}): ReactNode {
  return texts.map((text) => (
    <Message key={text} level={level}>
      {text}
    </Message>
  ));
}
