import type { Page } from '@playwright/test';

/** Starts printing, and waits until the page asks the browser to print. */
export async function prepared(page: Page, start = () => page.keyboard.press('Control+p')) {
  const asked = await page.evaluateHandle(() => ({
    done: new Promise<void>((resolve) => (window.print = resolve)),
  }));
  await start();
  await asked.evaluate(({ done }) => done);
}

/** Waits until the slide is drawn and fitted, and measures it. */
export const measureSlide = (page: Page) =>
  page.evaluate(async () => {
    const unfinished = '.presentation :is([aria-busy="true"], [data-fitting], .chart-plot:empty)';
    for (let quiet = 0; quiet < 2;) {
      await new Promise(requestAnimationFrame);
      quiet = document.querySelector(unfinished) ? 0 : quiet + 1;
    }
    const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
    const scrolling = all('.presentation-stage, .presentation-stage :is(figure, div)').filter(
      (part) => part.checkVisibility() && getComputedStyle(part).overflowX === 'auto',
    );
    const boxes = all('.presentation-pane > *').map((part) => part.getBoundingClientRect());
    const span = (from: 'top' | 'left', to: 'bottom' | 'right') =>
      Math.max(...boxes.map((box) => box[to])) - Math.min(...boxes.map((box) => box[from]));
    return {
      id: all('[data-slide]')[0].dataset.slide,
      shows: all('[data-shows]').map(({ dataset }) => dataset.shows),
      /** In pixels. */
      overflow: Math.max(
        ...scrolling.map((part) => part.scrollWidth - part.clientWidth),
        ...all('.presentation-stage, .presentation-pane').map(
          (part) => part.scrollHeight - part.clientHeight,
        ),
      ),
      /** The shares of the window that the slide takes. */
      height: span('top', 'bottom') / innerHeight,
      width: span('left', 'right') / innerWidth,
      zoom: Math.min(...all('.presentation-content').map((part) => part.currentCSSZoom)),
    };
  });

/** What spoils the page as it is now printed: controls, unfinished cells, cells too large or cut off. */
export async function faultsOnPaper(page: Page): Promise<string[]> {
  await page.emulateMedia({ media: 'print' });
  const faults = await page.evaluate(() => {
    const shown = (selector: string) =>
      [...document.querySelectorAll<HTMLElement>(selector)].filter((part) =>
        part.checkVisibility(),
      );
    const place = (part: Element) => part.closest<HTMLElement>('[data-cell]')?.dataset.cell;
    // A button that is left has no frame, and is a value or a picture.
    const isFramed = (part: Element) => {
      const { borderTopWidth, borderTopColor } = getComputedStyle(part);
      return borderTopWidth !== '0px' && borderTopColor !== 'rgba(0, 0, 0, 0)';
    };
    const isCutOff = (part: Element) =>
      part.scrollWidth > part.clientWidth + 2 && getComputedStyle(part).overflowX === 'auto';
    // Letter paper, less its margins, is 918 pixels high; A4 is 672 wide.
    const isLarge = (cell: Element) => {
      const { width, height } = cell.getBoundingClientRect();
      return height > 918 || width > 672;
    };
    return [
      ...shown('[type="range"], [type="checkbox"], dialog, .cell-reserved'),
      ...shown('button:not(.star-tile)').filter(isFramed),
      ...shown('.cell').filter(isLarge),
      ...shown('.cell div').filter(isCutOff),
    ].map(
      (part) =>
        `${place(part)}: ${part.localName}.${part.className} ${part.innerText.slice(0, 20)}`,
    );
  });
  await page.emulateMedia({ media: null });
  return faults;
}
