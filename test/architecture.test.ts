import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

it('has no circle of imports, not even of types', () => {
  const files = readdirSync('src', { recursive: true })
    .map((name) => join('src', name))
    .filter((file) => /\.tsx?$/.test(file));
  const imports = new Map(
    files.map((file) => [
      file,
      [...readFileSync(file, 'utf8').matchAll(/ from '(\.[^']+\.tsx?)'/g)].map(([, path]) =>
        join(dirname(file), path),
      ),
    ]),
  );
  const circles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of imports.get(file)) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of files) visit(file, []);
  expect(files.length).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});

it.each([
  "method.form === 'nystrom'",
  "'nystrom' !== method?.form",
  "['nystrom'].includes(method.form)",
  '(({ form }) => { switch (form) { default: } })(method)',
])('lets only the folder of a form test its name, as in %s', async (test) => {
  const rulesAt = async (filePath) => {
    const [{ messages }] = await new ESLint().lintText(`export const f = (method) => ${test};`, {
      filePath,
    });
    return messages.map(({ ruleId }) => ruleId);
  };
  expect(await rulesAt('src/cells/example.ts')).toEqual(['no-restricted-syntax']);
  expect(await rulesAt('src/core/forms/nystrom/example.ts')).toEqual([]);
});
