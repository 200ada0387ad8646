/** Input has come to rest after so long without a change. */
const REST_MS = 150;
/** A pointer that is held down must be still for so many times as long: it is likely to move on. */
const HELD_RESTS = 4;

let held = false;
// Not `:active`, which Firefox drops during a drag.
for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
  globalThis.addEventListener?.(type, ({ buttons }) => void (held = buttons > 0), true);
}

export const isPointerHeld = () => held;

/** Calls back once the reader rests, unless the returned function is called first. */
export function afterRest(callback: () => void): () => void {
  let rests = 0;
  const timer = setInterval(() => {
    if (++rests < HELD_RESTS && isPointerHeld()) return;
    clearInterval(timer);
    callback();
  }, REST_MS);
  return () => clearInterval(timer);
}
