import { useEffect, useEffectEvent } from 'react';

/** Listens on the window while the component is mounted and `handler` is not false. */
export function useWindowEvent<K extends keyof WindowEventMap>(
  type: K,
  handler: ((event: WindowEventMap[K]) => unknown) | false,
  capture = false,
): void {
  const handle = useEffectEvent((event: WindowEventMap[K]) => handler && handler(event));
  const isActive = handler !== false;
  useEffect(() => {
    if (!isActive) return;
    const listener = (event: WindowEventMap[K]) => void handle(event);
    addEventListener(type, listener, capture);
    return () => removeEventListener(type, listener, capture);
  }, [type, isActive, capture]);
}
