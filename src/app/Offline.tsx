import { useEffect, useState } from 'react';

/** On a first visit, caching the site waits this long, so that the page's figures load first. */
const FIRST_VISIT_DELAY_MS = 1500;

/** An embedded figure installs no service worker. */
const isAvailable = import.meta.env.PROD && 'serviceWorker' in navigator && self === top;

/** Asks a waiting version to take over, and reloads when it has. Work is saved as the page closes. */
function switchTo(worker: ServiceWorker): void {
  if (worker.state === 'activated' || worker.state === 'redundant') return location.reload();
  worker.onstatechange = () => worker.state === 'activated' && location.reload();
  worker.postMessage('take-over');
}

async function register(onWaiting: (worker: ServiceWorker) => void): Promise<void> {
  const registration = await navigator.serviceWorker.register('./service-worker.js', {
    updateViaCache: 'none',
  });
  // The check is delayed, since a worker that need not wait also passes through that state.
  const checkWaiting = () =>
    setTimeout(
      () => registration.active && registration.waiting && onWaiting(registration.waiting),
      300,
    );
  const watch = () => registration.installing?.addEventListener('statechange', checkWaiting);
  registration.addEventListener('updatefound', watch);
  watch();
  checkWaiting();
  await registration.update();
}

/** Caches the site for use offline. Once the reader has begun to work, an update asks first. */
export function Offline() {
  const [waiting, setWaiting] = useState<ServiceWorker>();
  const [otherTabs, setOtherTabs] = useState(false);

  useEffect(() => {
    if (!isAvailable) return;
    const listening = new AbortController();
    let touched = false;
    for (const type of ['pointerdown', 'keydown', 'input', 'wheel'])
      addEventListener(type, () => (touched = true), {
        capture: true,
        passive: true,
        signal: listening.signal,
      });
    // Where a browser allows no worker, or there is no network, the site works as it is.
    const start = async () => {
      const workers = navigator.serviceWorker;
      workers.addEventListener('message', () => setOtherTabs(true), listening);
      workers.startMessages();
      if (!workers.controller) await new Promise((wake) => setTimeout(wake, FIRST_VISIT_DELAY_MS));
      await register((worker) => {
        setWaiting(worker);
        if (!touched) switchTo(worker);
      });
    };
    void Promise.allSettled([start()]);
    return () => listening.abort();
  }, []);

  return (
    <div aria-live="polite">
      {waiting && (
        <p className="message notice controls">
          A new version of this site is ready.{otherTabs && ' Close its other tabs first.'}{' '}
          <button onClick={() => switchTo(waiting)}>Update</button>{' '}
          <button className="quiet" onClick={() => setWaiting(undefined)}>
            Later
          </button>
        </p>
      )}
    </div>
  );
}
