import { expect, type Page } from '@playwright/test';
import { indexCourse } from '../../src/notebook/course/course.ts';

export const cell = (type: string, body: string) => `\`\`\`{${type}}\n${body}\n\`\`\`\n\n`;

/** Shows this Markdown as a lesson, also after a reload. The front matter may be left out. */
export async function openNotebook(page: Page, markdown: string): Promise<void> {
  const source = markdown.startsWith('---')
    ? markdown
    : `---\nformat: 1\ntitle: Test\n---\n${markdown}`;
  const contents = 'title: Test\nparts: [{ title: Test, lessons: [test] }]';
  const json = indexCourse(['test.md', 'contents.yaml'], (name) =>
    name === 'test.md' ? source : contents,
  );
  await page.route('**/lessons/index.json', (route) => route.fulfill({ json }));
  await page.route('**/lessons/test.md', (route) => route.fulfill({ body: source }));
  await page.goto('about:blank');
  await page.goto('./#/lessons/test');
  await expect(page.getByRole('article')).toBeVisible();
}

/** Collects the page's errors and warnings from now on. */
export function consoleProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isOurs = !message.text().includes('blocked by Playwright');
    if (isOurs && ['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  return problems;
}
