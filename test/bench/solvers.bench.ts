import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { build } from 'vite';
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

for (const topic of ['scipy', 'odex', 'scaling', 'allocation', 'memory']) {
  test(topic, () => {
    if (topic === 'scipy' && spawnSync('/usr/bin/python3', ['-c', 'import scipy']).status !== 0) {
      console.log('SciPy is absent, so it is not compared: install python3-scipy.');
      test.skip();
    }
    const output = execFileSync(process.execPath, [`${outDir}/topics.js`, topic], {
      cwd: root,
      encoding: 'utf8',
    });
    for (const { name, value, least, most, note = '' } of JSON.parse(output) as Figure[]) {
      const target = least === undefined ? `≤ ${most}` : `≥ ${least}`;
      console.log(`${name.padEnd(52)} ${value.toFixed(2).padStart(8)}  target ${target}  ${note}`);
      expect.soft(value, name).toBeGreaterThanOrEqual(least ?? -Infinity);
      expect.soft(value, name).toBeLessThanOrEqual(most ?? Infinity);
    }
  });
}
