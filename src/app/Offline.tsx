import { useEffect, useState } from 'react';

/** The page's own figures come first; a first visit then fetches the rest of the site. */
const FIRST_VISIT_DELAY_MS = 1500;

/** A page in another's frame is a figure, and not a visit. */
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
  // A moment later, since a worker that need not wait passes through that state too.
  const look = () =>
    setTimeout(
      () => registration.active && registration.waiting && onWaiting(registration.waiting),
      300,
    );
  const watch = () => registration.installing?.addEventListener('statechange', look);
  registration.addEventListener('updatefound', watch);
  watch();
  look();
  await registration.update();
}

/** Keeps the site for use offline. A new version interrupts nobody who has begun to work. */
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
