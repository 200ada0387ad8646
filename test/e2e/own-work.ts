import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { button } from './controls.ts';

export const records = (page: Page) =>
  page.evaluate(() => ({ ...localStorage }) as Record<string, string>);

export async function choose(page: Page, name: string, buffer: Buffer): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await button(page, name).click();
  await (await chooser).setFiles({ name: 'mine.md', mimeType: 'text/plain', buffer });
}

export async function openOwn(page: Page, source: string | Buffer): Promise<void> {
  await page.goto('./#/notebooks');
  await choose(page, 'Open a file', Buffer.from(source));
  await expect(button(page, 'Source')).toBeVisible();
}

export async function downloaded(page: Page, name: string): Promise<string> {
  const download = page.waitForEvent('download');
  await button(page, name).click();
  return readFileSync(await (await download).path(), 'utf8');
}

export async function sourceBox(page: Page) {
  await button(page, 'Source').click();
  return page.getByRole('textbox', { name: 'Source' });
}
