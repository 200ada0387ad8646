import type { Locator, Page } from '@playwright/test';

export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });

export const verdicts = (page: Page) => page.getByRole('list', { name: 'Verdicts' });
