import { createContext, use, useMemo, useSyncExternalStore } from 'react';
import type { Colour } from './layers.ts';
import type { Palette } from './paint.ts';

/** The value of a theme colour. The browser resolves a CSS variable only on an element. */
function resolve(name: Colour): string {
  const sample = document.body.appendChild(document.createElement('span'));
  sample.style.color = `var(--${name})`;
  const { color } = getComputedStyle(sample);
  sample.remove();
  return color;
}

function readPalette(): Palette {
  const known = new Map<Colour, string>();
  return {
    font: getComputedStyle(document.body).fontFamily,
    printed: matchMedia('print').matches,
    colour(name) {
      const colour = known.get(name) ?? resolve(name);
      known.set(name, colour);
      return colour;
    },
  };
}

let palette: Palette | undefined;
const listeners = new Set<() => void>();

function refresh() {
  palette = readPalette();
  listeners.forEach((listener) => listener());
}

function watchDensity() {
  const changed = () => {
    watchDensity();
    refresh();
  };
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener('change', changed, { once: true });
}

function current(): Palette {
  if (palette) return palette;
  new MutationObserver(refresh).observe(document.documentElement, { attributes: true });
  for (const query of ['(prefers-color-scheme: dark)', '(forced-colors: active)', 'print']) {
    matchMedia(query).addEventListener('change', refresh);
  }
  document.fonts.addEventListener('loadingdone', refresh);
  watchDensity();
  return (palette = readPalette());
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** The factor on the size of text in figures: a projector needs it larger. */
export const FontScaleContext = createContext(1);

/** The theme's colours and font; a new object whenever canvases have to be painted again. */
export function usePalette(): Palette | undefined {
  const theme = useSyncExternalStore(subscribe, current, () => undefined);
  const fontScale = use(FontScaleContext);
  return useMemo(() => theme && { ...theme, fontScale }, [theme, fontScale]);
}
