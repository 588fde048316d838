import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { LINK_MARK } from '../project/stored/document';
import { App } from './shell/App';
import { calculator } from './state/bridge';
import { followForm } from './state/form';
import { onDemand } from './state/notices';
import { workOffline } from './state/offline';
import { keepWork, restoreView, restoreWork } from './state/storage';
import { useStore } from './state/store';
import './styles/index.css';

/** The fragment is taken out of the address, so that a reload brings back later edits and not the link. */
async function openLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_MARK)) return;
  await onDemand(async () => (await import('./state/open')).openLink(hash));
  if (location.hash === hash) history.replaceState(null, '', pathname + search);
}

async function start(root: HTMLElement): Promise<void> {
  calculator.start();
  restoreView();
  followForm();
  workOffline();
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  await restoreWork();
  keepWork();
  useStore.setState({ ready: true });
  // Files that were still waiting for their site go on with that.
  if (useStore.getState().work.sources.length > 0)
    void onDemand(async () => (await import('./state/start')).start.begin());
  addEventListener('hashchange', () => void openLink());
  await openLink();
}

void start(document.body.appendChild(document.createElement('div')));
