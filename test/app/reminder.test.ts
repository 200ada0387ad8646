import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';

// The storage module reads the site's address as it loads.
vi.stubGlobal('location', new URL('http://localhost/'));
const { reminderTime } = await import('../../src/app/storage/persistence.ts');
vi.unstubAllGlobals();

it('reads the stored time of the last backup reminder, and takes a damaged one as never', () => {
  const stored = readFileSync('test/fixtures/saved/reminder-version-1.json', 'utf8');
  expect(new Date(reminderTime(stored)).toISOString()).toBe('2026-12-24T21:00:00.000Z');
  expect(reminderTime('{')).toBe(0);
});
