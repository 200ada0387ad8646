import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { build } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));
const outDir = '.cache/work-precision';

test('work and precision of the stiff solvers', async () => {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { ssr: 'test/bench/solvers/work-precision.ts', outDir },
  });
  const script = `${outDir}/work-precision.js`;
  const { stdout, status } = spawnSync(process.execPath, [script], { cwd: root, encoding: 'utf8' });
  console.log(stdout);
  expect(status, 'every run reaches the end').toBe(0);
});
