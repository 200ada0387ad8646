import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { readFolder } from '../../src/cli/folder.ts';
import { readFiles, WORKER, workerFor, type Files } from '../../src/cli/offline.ts';

const PATH = '/~someone/na 2/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const lesson = (title: string) => `---\nformat: 1\ntitle: ${title}\n---
The order is :value[rk4 order], and $x^2$. ![A dot](figures/dot.svg)

\`\`\`{exercise}\nid: sum\nprompt: One and one?\nanswer: 2\nsolution: Two.\n\`\`\`

\`\`\`{solution}\nmethods: rk4\nproblem: logistic\n\`\`\`
`;

/** The files that `orderstar build` writes for a course of one lesson. */
function siteWith(title: string): Files {
  const dir = test.info().outputPath('course');
  mkdirSync(join(dir, 'figures'), { recursive: true });
  writeFileSync(join(dir, 'one.md'), lesson(title));
  writeFileSync(
    join(dir, 'figures/dot.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  );
  const files = new Map([...readFiles('dist/site'), ...readFolder(dir, 'dist/site').files]);
  return files.set(WORKER, workerFor(files));
}

test.use({ serviceWorkers: 'allow' });

test('a lecturer’s site works offline under a sub-path, and updates whole', async ({
  page,
  context,
}) => {
  let files: Files | undefined = siteWith('First');
  const server = createServer(({ url = '', socket }, response) => {
    if (!files) return socket.destroy();
    const path = decodeURIComponent(url).replace(PATH, '') || 'index.html';
    response.writeHead(files.has(path) ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'text/plain',
    });
    response.end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const home = `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`;
  const title = page.getByRole('heading', { level: 1 });
  const lookForUpdate = () =>
    page.evaluate(async () => {
      const { installing } = await (
        await navigator.serviceWorker.ready
      )
        .update()
        .then(() => navigator.serviceWorker.ready);
      await new Promise((resolve) =>
        installing ? (installing.onstatechange = resolve) : resolve(0),
      );
      return installing?.state;
    });
  try {
    await page.goto(home);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    files = undefined;
    await page.goto('about:blank');
    await page.goto(`${home}#/lessons/one`);
    await expect(page.locator('[data-value]')).toContainText('4');
    await expect(page.locator('.chart-plot .point').first()).toBeAttached();
    await expect(page.getByAltText('A dot')).toHaveJSProperty('naturalWidth', 9);
    expect(
      await page.evaluate(async () => (await document.fonts.load('1em KaTeX_Fraktur')).length),
    ).toBe(1);
    await page.getByLabel('Your answer').fill('2');

    // Half uploaded: the new list of files, but the old lesson.
    files = siteWith('Second').set('lessons/one.md', lesson('First'));
    expect(await lookForUpdate()).toBe('redundant');

    const other = await context.newPage();
    await other.goto(`${home}#/glossary`);
    await other.getByRole('heading', { level: 1 }).click();
    files = siteWith('Second');
    await lookForUpdate();
    await page.getByRole('button', { name: 'Update' }).click();
    await expect(page.getByText('Close its other tabs')).toBeVisible();
    await expect(title).toHaveText('First');
    await other.close();
    await page.getByLabel('Your answer').fill('1 + 1');
    await page.getByRole('button', { name: 'Update' }).click();
    await expect(title).toHaveText('Second');
    await expect(page.getByLabel('Your answer')).toHaveValue('1 + 1');
    expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
