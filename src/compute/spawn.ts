import address from './worker.ts?worker&url';

/** A sandboxed frame has no origin, so no file counts as its own: its worker imports the file. */
export function spawnWorker(): Worker {
  if (globalThis.origin !== 'null') return new Worker(address, { type: 'module' });
  const file = JSON.stringify(new URL(address, location.href).href);
  const start = `onmessage = (event) => import(${file}).then(() => onmessage(event), reportError)`;
  return new Worker(URL.createObjectURL(new Blob([start], { type: 'text/javascript' })));
}
