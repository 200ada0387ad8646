import { useCallback, useState, type RefCallback } from 'react';

/** A ref for an element, and whether that element is on the screen or nearly so. */
export function useOnScreen(): [RefCallback<Element>, boolean] {
  const [onScreen, setOnScreen] = useState(false);
  const ref = useCallback((element: Element | null) => {
    const observer = new IntersectionObserver(
      (changes) => setOnScreen(changes[changes.length - 1].isIntersecting),
      { rootMargin: '200px' },
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, onScreen];
}
