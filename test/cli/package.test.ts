import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { name, version } from '../../package.json';

// The packed package, installed where nothing else is, and used as its users do.
const cwd = mkdtempSync(join(tmpdir(), 'orderstar-'));
const CLI = join(cwd, 'node_modules/.bin/orderstar');

const run = (command: string, ...args: string[]) =>
  spawnSync(command, args, { cwd, encoding: 'utf8' });
const write = (file: string, text: string | Buffer) => writeFileSync(join(cwd, file), text);
const report = (...args: string[]) => JSON.parse(run(CLI, 'analyze', '--json', ...args).stdout);

const HEUN = {
  form: 'runge-kutta',
  A: [
    [0, 0],
    [1, 0],
  ],
  b: [0.5, 0.5],
};

beforeAll(() => {
  // Vitest's NODE_ENV would make this a development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  execSync(`npm pack --silent --pack-destination "${cwd}"`, { env });
  write('package.json', '{ "type": "module" }');
  execSync(`npm install --silent --offline --no-audit ./${name}-${version}.tgz`, { cwd });
  write('slip.json', JSON.stringify({ ...HEUN, c: [0, 0.9] }));
  write('list.json', Buffer.from(`\uFEFF${JSON.stringify([HEUN, HEUN])}`, 'utf16le'));
  write('bad.json', JSON.stringify([HEUN, { ...HEUN, id: 'two\nlines', b: ['1/0', 1] }]));
  write(
    'rounded.json',
    JSON.stringify({
      ...HEUN,
      A: [
        [0, 0],
        [0.66666667, 0],
      ],
      b: [0.25, 0.75],
    }),
  );
}, 300_000);

afterAll(() => rmSync(cwd, { recursive: true }));

describe('the command', () => {
  it('gives its version and its usage', () => {
    expect(run(CLI, '--version').stdout).toBe(`${version}\n`);
    expect(run(CLI, 'analyze', '--help').stdout).toContain('orderstar analyze METHOD');
  });

  it('reports on ids and files in JSON', () => {
    expect(report('rk4')).toMatchObject({ form: 'runge-kutta', stages: 4, order: 4 });
    expect(report('mebdf-3')).toMatchObject({ order: 4, aStable: true });
    expect(report('list.json')).toMatchObject([{ order: 2 }, { order: 2 }]);
  });

  it('solves catalogue problems and typed equations, and says where a run stops', () => {
    const solve = (...args: string[]) => run(CLI, 'solve', '--json', ...args);
    write('growth.txt', "\uFEFFy' = y\r\ny(0) = 1\r\nt in [0, 1]\r\n");
    expect(JSON.parse(solve('rk4', 'growth.txt', '--steps', '1').stdout)).toEqual({
      t: 1,
      y: [expect.closeTo(65 / 24, 14)],
      stats: { steps: 1, rejected: 0, evaluations: 4, jacobians: 0, factorizations: 0 },
      scheme: 'one-step',
      notes: [],
      warnings: [],
    });
    expect(JSON.parse(solve('bdf-3', 'growth.txt', '--tol', '1e-9').stdout).y[0]).toBeCloseTo(
      Math.E,
      5,
    );
    write('pole.txt', "y' = y^2; y(0) = 1; t in [0, 2]");
    expect(solve('rk4', 'pole.txt', '--tol', '1e-9')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^orderstar: .*stopped at t = .*blows up.*\n$/),
    });
    expect(solve('bdf-7', 'logistic', '--tol', '1e-6').stderr).toContain('not zero-stable');
    const corrected = solve(
      'adams-bashforth-4',
      'cds-linear',
      '--steps',
      '21',
      '--correction',
      'ilmm-5',
    );
    expect(JSON.parse(corrected.stdout).y[2]).toBeCloseTo(10 * Math.exp(0.21), 6);
    const filtered = solve('gi-ab4', 'growth.txt', '--tol', '1e-9', '--controller', '0.6,-0.2,0');
    expect(JSON.parse(filtered.stdout).t).toBe(1);
    expect(solve('rk4', 'logistic', '--steps', '5', '--controller', 'h211b').stderr).toContain(
      '--controller: needs --tol',
    );
    const ignored = solve('gear-bdf', 'logistic', '--tol', '1e-6', '--estimator', 'doubling');
    expect(JSON.parse(ignored.stdout)).toMatchObject({
      scheme: 'gear-bdf',
      estimator: 'corrector',
      iteration: 'modified-newton',
      notes: [expect.stringContaining('--estimator has no effect')],
    });
    expect(ignored.stderr).toContain('--estimator has no effect');
    expect(solve('rk4', 'logistic').stderr).toContain('either --steps N or --tol T');
  });

  it('solves with --h, --rtol and --atol, and prints chosen times, tables and warnings', () => {
    write('back.txt', "y' = y; y(1) = 1; t in [1, 0]");
    const solve = (...args: string[]) => run(CLI, 'solve', 'rk4', 'back.txt', ...args);
    const { at } = JSON.parse(
      solve('--rtol', '1e-10', '--atol', '0', '--at', '0.25,1,0.5', '--json').stdout,
    );
    expect(at).toEqual([0.25, 1, 0.5].map((t) => ({ t, y: [expect.closeTo(Math.exp(t - 1), 8)] })));
    const [head, ...rows] = solve('--h', '0.5', '--table').stdout.trim().split('\n');
    expect(head).toBe('t,y');
    expect(rows.map((row) => row.split(',').map(Number))).toEqual(
      [0, 1, 2].map((n) => [1 - n / 2, expect.closeTo((233 / 384) ** n, 14)]),
    );
    expect(solve('--tol', '1e-6', '--at', '2').stderr).toContain('--at: 2 lies outside');
    expect(solve('--h', '0.3', '--at', '0').stderr).toContain('beyond the last whole step');
    const coarse = solve('--atol', '10', '--json');
    expect(JSON.parse(coarse.stdout).warnings).toEqual([expect.stringContaining('no right digit')]);
    expect(coarse.stderr).toContain('warning: The component y stayed below');
  });

  it('forgives rounding unless told to be exact', () => {
    expect(report('rounded.json')).toMatchObject({ order: 2, basis: 'within rounding' });
    expect(report('rounded.json', '--exact')).toMatchObject({ order: 1, basis: 'exact' });
  });

  it('writes a report to be read, with its warnings and witnesses', () => {
    const { stdout } = run(CLI, 'analyze', 'slip.json');
    expect(stdout).toMatch(/Warning .*2/);
    expect(stdout).toMatch(/A-stable +no\n +\S.*z = /);
    expect(stdout).toMatch(/Numerator of R\(z\) +1 \+ z \+ 1\/2 z\^2\n/);
  });

  it.each([
    ['analyze bad.json', 'bad.json: method 2 (two lines): b 1: division by zero'],
    ['analyze absent.json', 'absent.json: there is no such file'],
    ['analyze rk-4', 'did you mean rk4?'],
    ['solve logistic rk4 --steps 1', 'the method comes first'],
    ['analyze', 'needs one method'],
    ['analyze rk4 --jsn', "'--jsn'"],
    ['--port many', '--port: must be a whole number'],
    ['draw', 'there is no command "draw"'],
  ])('refuses "%s" in one line', (line, message) => {
    const { status, stdout, stderr } = run(CLI, ...line.split(' '));
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^orderstar: .*\n$/);
    expect(stderr).toContain(message);
  });

  it('checks and builds a folder of lessons, which may refer to ours', () => {
    mkdirSync(join(cwd, 'mine'));
    const lesson = '---\nformat: 1\ntitle: Mine\n---\n:term[stiff], :ref[euler/convergence]\n';
    write('mine/one.md', `${lesson}\n:ref[nothing]`);
    const { status, stderr } = run(CLI, 'check', 'mine');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^mine.one\.md:7: .*\n$/)]);
    write('mine/one.md', lesson);
    expect(run(CLI, 'check', 'mine').status).toBe(0);
    expect(run(CLI, 'build', 'mine', '--out', 'site').status).toBe(0);
    expect(existsSync(join(cwd, 'site/lessons/one.md'))).toBe(true);
  });

  it('serves the site on loopback, and refuses a port that is taken', async ({
    onTestFinished,
  }) => {
    const server = spawn(CLI, ['--port', '0', '--no-open'], { cwd });
    onTestFinished(() => void server.kill());
    const [greeting] = await once(server.stdout, 'data');
    const [url = '', port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(greeting)) ?? [];
    const page = await (await fetch(url)).text();
    const script = await fetch(url + /src="(.*?\.js)"/.exec(page)?.[1]);
    expect(script.headers.get('content-type')).toContain('javascript');
    expect((await fetch(`${url}package.json`)).status).toBe(404);
    expect(run(CLI, 'serve', '--port', port).stderr).toContain(`port ${port}: already in use`);
  });
});

describe('the library', () => {
  const PROGRAM = `
    import * as orderstar from 'orderstar';
    import { analyze, loadMethod, Refusal, type Method, type Report } from 'orderstar';
    const method: Method = loadMethod('dimsim-type1-p2');
    const reports: Report[] = [analyze(method), analyze('bdf-3'), analyze(${JSON.stringify(HEUN)})];
    console.log(Object.keys(orderstar).join(), reports.map(({ order }) => order).join());
    try {
      // @ts-expect-error A number is no method.
      analyze(4);
    } catch (error) {
      console.log(error instanceof Refusal);
    }`;

  it.each([
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ])('type-checks and runs with module %s and %s resolution', (module, moduleResolution) => {
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      strict: true,
      skipDefaultLibCheck: true,
    };
    write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['use.ts'] }));
    write('use.ts', PROGRAM);
    expect(run(resolve('node_modules/.bin/tsc'))).toMatchObject({ stdout: '', status: 0 });
    expect(run('node', 'use.js').stdout).toBe(
      'Refusal,analyze,loadMethod,loadProblem,readMethod,readProblem,solve 2,3,2\ntrue\n',
    );
  });
});
