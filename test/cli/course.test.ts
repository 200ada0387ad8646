import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { build } from '../../src/cli/build.ts';
import { isSound } from '../../src/cli/check.ts';
import { readFolder } from '../../src/cli/folder.ts';
import { answerRequests } from '../../src/cli/requests.ts';
import { indexCourse } from '../../src/notebook/course/course.ts';
import { inOrder } from '../../src/notebook/course/course-order.ts';
import { PROBLEM_KIND } from '../../src/notebook/problem-kind.ts';

const lesson = (title: string, body = '') => `---\nformat: 1\ntitle: ${title}\n---\n${body}\n`;
const OURS: Record<string, string> = {
  'euler.md': lesson('Euler', ':::theorem{#converges}\nIt does.\n:::'),
  'glossary.yaml': 'terms: [{ term: Order, text: Ours }, { term: Stage, text: Ours }]',
};

let root = '';
let printed: string[] = [];
const at = (path: string) => join(root, path);
function write(files: Record<string, string | Buffer>): void {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), content);
  }
}
const read = () => readFolder(at('dir'), at('site'));
const faults = async () => (await isSound(at('dir'), read()), printed);

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'orderstar-'));
  printed = [];
  vi.spyOn(console, 'log').mockReturnValue();
  vi.spyOn(console, 'error').mockImplementation((line: string) => {
    printed.push(line.slice(at('dir/').length));
  });
  write({
    'site/index.html': 'page',
    'site/service-worker.js': fs.readFileSync('public/service-worker.js'),
    'site/lessons/euler.md': OURS['euler.md'],
    'site/lessons/index.json': JSON.stringify(indexCourse(Object.keys(OURS), (name) => OURS[name])),
    'site/lessons/search.json': '[]',
    'private.png': 'private',
  });
});

afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
  fs.rmSync(root, { recursive: true });
});

describe('a folder of lessons', () => {
  it('goes by its file names, in any encoding and line ending', async () => {
    const source = lesson('Padé', 'Größe');
    write({
      'dir/Week 10.md': Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'dir/Week 2.MD': `\uFEFF${source.replaceAll('\n', '\r')}`,
      'dir/01-start.md': Buffer.from(`${source}\x93a\x94`, 'latin1'),
      'dir/README.md': 'Not a lesson',
      'dir/_draft.md': 'Nor this',
    });
    expect(inOrder(read().reading.course).map(({ slug, title }) => [slug, title])).toEqual(
      ['01-start', 'week-2', 'week-10'].map((slug) => [slug, 'Padé']),
    );
    expect(read().files.get('lessons/01-start.md')).toBe(`${source}“a”`);
    expect(await faults()).toEqual([]);
  });

  it('mixes with our lessons and extends our glossary', async () => {
    write({
      'dir/contents.yaml': 'title: Mine\nparts: [{ title: One, lessons: [euler, mine.md] }]',
      'dir/glossary.yaml': 'terms: [{ term: order, text: Mine }]',
      'dir/mine.md': lesson('Mine', ':ref[euler/converges] and :term[stages]'),
    });
    const { course } = read().reading;
    expect(inOrder(course).map(({ title }) => title)).toEqual(['Euler', 'Mine']);
    expect(course.glossary.terms.map(({ text }) => text)).toEqual(['Mine', 'Ours']);
    expect(await faults()).toEqual([]);
  });

  it('has each fault reported at its file and line', async () => {
    const body = [
      ':ref[euler/no]',
      ':term[no]',
      '[a](#/lessons/no)',
      '![a](no.png)',
      '![a](link.png)',
    ];
    write({
      'dir/contents.yaml':
        'title: T\nparts:\n  - title: P\n    lessons:\n      - a\n      - a\n      - gone',
      'dir/glossary.yaml': 'terms:\n  - term: x\n    text: $\\no$\n    lesson: no',
      'dir/a.md': lesson('A', body.join('\n')),
      'dir/b.md': 'No front matter',
    });
    fs.symlinkSync(at('private.png'), at('dir/link.png'));
    expect(await faults()).toEqual(
      [
        /^contents.yaml:2: b.md is not listed/,
        /^contents.yaml:6: a is listed twice/,
        /^contents.yaml:7: gone is listed, but/,
        /^glossary.yaml:3: the formula/,
        /^glossary.yaml:4: there is no lesson no/,
        /^a.md:5: :ref\[euler\/no\]: .*converges/,
        /^a.md:6: :term/,
        /^a.md:7: there is no lesson no/,
        /^b.md:1: a notebook starts with/,
        /^a.md:8: no.png: there is no such file/,
        /^a.md:9: link.png: is a link out/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(process.exitCode).toBe(1);
  });

  it('is refused if it is absent or empty, or its contents cannot be read', () => {
    expect(read).toThrow('there is no such folder');
    write({ 'dir/notes.txt': '' });
    expect(read).toThrow('has no lessons');
    write({ 'dir/contents.yaml': 'title: T\nprats: []' });
    expect(read).toThrow(/contents.yaml:2: prats: is not an option/);
  });
});

describe('serve', () => {
  async function serve() {
    const server = createServer(answerRequests(at('site'), at('dir')));
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    // Unlike fetch, this sends the path as it is written.
    return async (path: string, headers = {}) => {
      const [response] = await once(
        get({ host: '127.0.0.1', port, path, headers, agent: false }),
        'response',
      );
      return `${response.statusCode} ${await text(response)}`;
    };
  }

  it('picks up edits on reload, and explains a broken file', async () => {
    write({ 'dir/a.md': lesson('Before') });
    const ask = await serve();
    write({ 'dir/a.md': lesson('After') });
    expect(await ask('/lessons/index.json')).toContain('After');
    expect(await ask('/lessons/a.md')).toContain('After');
    write({ 'dir/contents.yaml': 'title: [' });
    expect(await ask('/lessons/index.json')).toMatch(/^422 .*contents.yaml:1: /);
    expect(await ask('/')).toBe('200 page');
  });

  it('serves only what the course publishes', async () => {
    write({
      'dir/a.md': lesson(
        'A',
        '![a](./figures/a%20b.png) ![a](link.png) ![a](up/private.png) ![a](dot.png)',
      ),
      'dir/figures/a b.png': 'shown',
      'dir/unused.png': 'private',
      'dir/_draft.md': 'private',
      'dir/.hidden.png': 'private',
    });
    fs.symlinkSync(at('private.png'), at('dir/link.png'));
    fs.symlinkSync(at('private.png'), at('dir/link.md'));
    fs.symlinkSync(at('dir/.hidden.png'), at('dir/dot.png'));
    fs.symlinkSync(root, at('dir/up'));
    const ask = await serve();
    expect(await ask('/lessons/figures/a%20b.png')).toBe('200 shown');
    const names = [
      'unused.png',
      '_draft.md',
      '.hidden.png',
      'link.png',
      'link.md',
      'dot.png',
      'up/private.png',
      '%E0',
      '%00',
    ];
    const climbs = ['../', '%2e%2e/', '..%2f', '..%5c', '%252e%252e/'].map(
      (up) => `${up}private.png`,
    );
    for (const path of [...names, ...climbs].flatMap((name) => [`/${name}`, `/lessons/${name}`]))
      expect(await ask(path), path).toMatch(/^4\d\d (?!private)/);
    expect(await ask('/', { host: 'elsewhere.test' })).toMatch(/^403/);
  });
});

describe('build', () => {
  const run = (out = 'out') => build(at('site'), at('dir'), at(out));
  const worker = () => fs.readFileSync(at('out/service-worker.js'), 'utf8').split('\n')[0];

  it('replaces its own files and leaves any others', async () => {
    write({ 'dir/a.md': lesson('A'), 'dir/b.md': lesson('B') });
    await run();
    const first = worker();
    write({ 'out/CNAME': 'kept' });
    fs.rmSync(at('dir/b.md'));
    await run();
    expect(fs.readdirSync(at('out/lessons'))).toEqual([
      'a.md',
      'euler.md',
      'index.json',
      'search.json',
    ]);
    expect(fs.existsSync(at('out/CNAME'))).toBe(true);
    expect([first, worker()].map((line) => line.includes('lessons/b.md'))).toEqual([true, false]);
  });

  it('writes nothing into a folder that it did not make, or for a faulty course', async () => {
    write({ 'dir/a.md': lesson('A'), 'thesis/index.html': 'mine' });
    for (const out of ['thesis', 'dir', '.'])
      await expect(run(out)).rejects.toThrow('did not make it');
    await expect(run('private.png')).rejects.toThrow('this is a file');
    expect(fs.readFileSync(at('thesis/index.html'), 'utf8')).toBe('mine');
    write({ 'dir/a.md': lesson('A', ':ref[no]') });
    await run();
    expect([fs.existsSync(at('out')), process.exitCode]).toEqual([false, 1]);
  });

  it('removes nothing outside the site, whatever its record says', async () => {
    write({
      'dir/a.md': lesson('A'),
      'out/orderstar-site.json': '{"version":1,"files":["../private.png"]}',
    });
    await expect(run()).rejects.toThrow('leads out of the site');
    expect(fs.existsSync(at('private.png'))).toBe(true);
  });
});

it('prints the warnings of a problem, and still passes the course', async () => {
  const warnings = [{ line: 1, message: 'this has two readings' }];
  const equations = { ...(await PROBLEM_KIND.load('logistic')), warnings };
  const reader = vi.spyOn(PROBLEM_KIND, 'define').mockReturnValue(equations);
  onTestFinished(() => reader.mockRestore());
  write({
    'dir/a.md': lesson('A', "```{problem}\nid: own\nequations: |\n  y' = e^-2t\n  y(0) = 1\n```"),
  });
  expect(await isSound(at('dir'), read())).toBe(true);
  expect(printed).toEqual(['a.md:7: warning: line 1: this has two readings']);
});
