import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test } from '@playwright/test';
import { build } from 'vite';
import { state } from './measure.ts';
import type { Figure } from './solvers/topics.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const outDir = '.cache/bench';

test.beforeAll(async () => {
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { ssr: 'test/bench/solvers/topics.ts', outDir },
  });
});

for (const topic of ['scipy', 'odex', 'scaling', 'allocation', 'memory', 'multistep']) {
  test(topic, () => {
    if (topic === 'scipy' && spawnSync('/usr/bin/python3', ['-c', 'import scipy']).status !== 0) {
      console.log('SciPy is absent, so it is not compared: install python3-scipy.');
      test.skip();
    }
    const output = execFileSync(process.execPath, [`${outDir}/topics.js`, topic], {
      cwd: root,
      encoding: 'utf8',
    });
    for (const { name, value, ...target } of JSON.parse(output) as Figure[])
      state(name, value, '', target);
  });
}
