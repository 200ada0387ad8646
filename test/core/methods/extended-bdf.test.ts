import { expect, test } from 'vitest';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { designsOf } from '../../../src/core/methods/designs/designs.ts';

const ids = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((k) =>
  ['ebdf', 'mebdf', ...(k < 4 ? [] : ['pmebdf', 'fpmebdf'])].map((name) => `${name}-${k}`),
);

test.each(ids)('the design reproduces %s', async (id) => {
  expect(designsOf(await loadMethod(id)).map(({ kind }) => kind)).toContain('extended-bdf');
});
