/** Keeps the whole page in the browser, and offers a new version once that is whole too. */
import { notify, shellWords } from './notices';
import { useStore } from './store';

/** The download waits for the first result, but no longer than this. */
const DELAY_MILLISECONDS = 4000;
const CHECK_MILLISECONDS = 3_600_000;

function offer(run: () => void): void {
  notify({
    topic: 'update',
    level: 'info',
    text: shellWords((t) => t.updateReady),
    action: { label: shellWords((t) => t.reload), run },
  });
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const reload = (): void => location.reload();
  let controlled = serviceWorker.controller !== null;
  let asked = false;
  // Once another window has taken the new version, this one's files are gone from the cache.
  serviceWorker.addEventListener('controllerchange', () => {
    if (asked) reload();
    else if (controlled) offer(reload);
    controlled = true;
  });

  const registration = await serviceWorker.register('sw.js');
  const check = (): void => {
    if (!registration.waiting || !serviceWorker.controller) return;
    offer(() => {
      asked = true;
      registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
    });
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', check);
  registration.addEventListener('updatefound', watch);
  watch();
  check();
  setInterval(() => void registration.update().catch(() => undefined), CHECK_MILLISECONDS);
}

/** Without https, or where the browser forbids it, the page just goes on working online. */
export function workOffline(): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const start = (): void => {
    clearTimeout(timer);
    unsubscribe();
    setTimeout(() => void register().catch(() => undefined), 500);
  };
  const timer = setTimeout(start, DELAY_MILLISECONDS);
  const unsubscribe = useStore.subscribe(({ evaluation }) => {
    if (evaluation?.scale) start();
  });
}
