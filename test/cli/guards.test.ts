import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { answerRequests } from '../../src/cli/requests.ts';

const root = mkdtempSync(join(tmpdir(), 'orderstar-'));
const [site, cli] = [join(root, 'site'), join(root, 'node/cli.js')];

beforeAll(async () => {
  mkdirSync(site);
  writeFileSync(join(site, 'index.html'), 'the whole page');
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  await build({
    configFile: 'vite.package.config.ts',
    logLevel: 'silent',
    build: { outDir: join(root, 'node') },
  });
}, 120_000);
afterAll(() => rmSync(root, { recursive: true }));

it('the server outlives malformed requests', async () => {
  const server = createServer(answerRequests(site));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  function ask(target: string, header = 'Accept: */*') {
    const socket = connect((server.address() as AddressInfo).port, '127.0.0.1');
    socket.write(
      `GET ${target} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n${header}\r\n\r\n`,
    );
    return text(socket);
  }
  for (const range of ['5-2', '-3', '0-0', '99-', '1-2,4-5', 'x', '-', `0-${'9'.repeat(30)}`])
    expect(await ask('/', `Range: bytes=${range}`)).toMatch(/^HTTP\/1.1 200[^]*the whole page$/);
  for (const target of [
    '/%',
    '/%E0%A4%A',
    '/%00',
    '/..%2f',
    `/${'a'.repeat(5000)}`,
    '/index.html/x',
    '/a b',
  ])
    expect(await ask(target)).toMatch(/^HTTP\/1.1 4/);
  for (const target of ['*', '//', '/?%', '/#%'])
    expect(await ask(target)).toMatch(/^HTTP\/1.1 [24]/);
  expect(await ask('/', 'no colon')).toMatch(/^HTTP\/1.1 400/);
  expect(await ask('/')).toContain('the whole page');
});

it
  .runIf(existsSync('/dev/full'))
  .each([
    '--help',
    '--version',
    'analyze rk4 --json',
    'solve rk4 logistic --steps 10',
    'serve --port 0 --no-open',
  ])(
  '%s fails in one line if its output cannot be written',
  (command) => {
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = spawnSync(process.execPath, [cli, ...command.split(' ')], {
      stdio: ['ignore', full, 'pipe'],
      encoding: 'utf8',
      timeout: 30_000,
    });
    closeSync(full);
    expect(stderr).toMatch(/^orderstar: standard output cannot be written: .*no space.*\n$/);
    expect(status).toBe(1);
  },
  40_000,
);

it('a pipe that its reader has closed is no fault', async () => {
  const child = spawn(process.execPath, [cli, '--help']);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([stderr, status]).toEqual(['', 0]);
}, 40_000);
