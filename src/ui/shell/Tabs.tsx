import type { KeyboardEvent, ReactNode } from 'react';
import { shellText } from '../../messages/shell';
import { isBeside } from '../parts/Layout';
import { dismiss } from '../state/notices';
import { showTab, TABS, useStore, useText, type Tab } from '../state/store';

function choose(tab: Tab): void {
  // On a phone the notice of the last step would cover the next.
  if (!isBeside()) dismiss('action');
  showTab(tab);
}

export function Tabs(): ReactNode {
  const t = useText(shellText);
  const current = useStore((state) => state.tab);

  function move(event: KeyboardEvent): void {
    const index = TABS.indexOf(current);
    const targets: Partial<Record<string, number>> = {
      ArrowRight: (index + 1) % TABS.length,
      ArrowLeft: index - 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    const tab = target === undefined ? undefined : TABS.at(target);
    if (!tab) return;
    event.preventDefault();
    showTab(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label={t.tabList} onKeyDown={move}>
      {TABS.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          type="button"
          role="tab"
          aria-controls="panel"
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => choose(tab)}
        >
          {t.tabs[tab]}
        </button>
      ))}
    </div>
  );
}
