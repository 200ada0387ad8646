/** Input counts as paused after this long without a change. */
const PAUSE_MS = 150;
/** The pause must be this many times as long while a pointer is down, since it is likely to move on. */
const HELD_FACTOR = 4;

let held = false;
// The state comes from events, since Firefox drops `:active` during a drag.
for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
  globalThis.addEventListener?.(type, ({ buttons }) => void (held = buttons > 0), true);
}

export const isPointerHeld = () => held;

/** Calls back once input pauses, unless the returned function is called first. */
export function afterInputPause(callback: () => void): () => void {
  let pauses = 0;
  const timer = setInterval(() => {
    if (++pauses < HELD_FACTOR && isPointerHeld()) return;
    clearInterval(timer);
    callback();
  }, PAUSE_MS);
  return () => clearInterval(timer);
}
