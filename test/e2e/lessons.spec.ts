import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { consoleProblems } from './notebook.ts';

for (const file of readdirSync('lessons').filter((name) => name.endsWith('.md'))) {
  test(`${file} shows every formula and cell`, async ({ page }) => {
    const { meta, cells } = parseNotebook(readFileSync(`lessons/${file}`, 'utf8'));
    const problems = consoleProblems(page);
    await page.goto(`./#/lessons/${file.replace(/\.md$/, '')}`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(meta.title);
    await page
      .locator('.fold')
      .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute('open', '')));

    for (const { id, type } of cells) {
      const cell = page.locator(`[data-cell="${id}"]`);
      await cell.evaluate((element) => element.scrollIntoView());
      await expect(cell.locator('.cell-reserved')).toHaveCount(0);
      await expect(cell.locator('[aria-busy="true"]')).toHaveCount(0);
      if (type === 'exercise') await expect(cell.locator('[data-solved="false"]')).toBeVisible();
    }
    await expect(page.locator('[data-value][aria-busy="true"]')).toHaveCount(0);
    expect(await page.locator('.tex-error, .failure').allTextContents()).toEqual([]);
    expect(problems).toEqual([]);
  });
}
