import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Reply, Request } from '../../src/compute/messages.ts';

let workers: FakeWorker[];

class FakeWorker {
  onmessage?: (event: { data: Reply }) => void;
  asked: unknown[] = [];
  ended = false;
  constructor() {
    workers.push(this);
  }
  postMessage = ({ input }: Request) => this.asked.push(input);
  terminate = () => (this.ended = true);
  reply = (data: Reply) => this.onmessage?.({ data });
  answer = (ms = 1) => this.reply({ kind: 'result', result: `done ${this.asked.at(-1)}`, ms });
}

const key = (input: number) => JSON.stringify({ name: 'report', input });

async function scheduler(input: number) {
  const made = (await import('../../src/compute/scheduler.ts')).createScheduler(key(input));
  made.ask(key(input));
  return made;
}

beforeEach(() => {
  workers = [];
  vi.resetModules();
  vi.useFakeTimers();
  vi.stubGlobal('Worker', FakeWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('in a stream of requests only the latest waits, and results keep coming', async () => {
  const a = await scheduler(1);
  [2, 3, 4].forEach((input) => a.ask(key(input)));
  workers[0].answer();
  expect(a.state().result).toBe('done 1');
  workers[0].answer();
  expect(a.state()).toEqual({ settled: key(4), result: 'done 4' });
  expect(workers.map(({ asked }) => asked)).toEqual([[1, 4]]);
});

test('callers share one computation, and its result is kept', async () => {
  const [a, b] = [await scheduler(1), await scheduler(1)];
  a.cancel();
  workers[0].answer();
  expect(a.state().cancelled).toBe(true);
  expect([b.state().result, (await scheduler(1)).state().result]).toEqual(['done 1', 'done 1']);
  expect(workers.map(({ asked }) => asked)).toEqual([[1]]);
});

test('a refusal leaves the last good result', async () => {
  const a = await scheduler(1);
  workers[0].answer();
  a.ask(key(2));
  workers[0].reply({ kind: 'refusal', reason: 'division by zero', place: 'b 1' });
  expect(a.state()).toMatchObject({ result: 'done 1', error: 'b 1: division by zero' });
});

test('long tasks hold up no other, and cancelling one ends its worker', async () => {
  const [a, , c] = [await scheduler(1), await scheduler(2), await scheduler(3)];
  vi.advanceTimersByTime(2000);
  workers[2].answer();
  expect(c.state().result).toBe('done 3');
  a.cancel();
  expect(workers.map(({ ended }) => ended)).toEqual([true, false, false]);
  a.retry();
  workers[2].answer();
  expect(a.state().result).toBe('done 1');
});

test('a new request overtakes a stuck one', async () => {
  const a = await scheduler(1);
  a.ask(key(2));
  vi.advanceTimersByTime(200);
  workers[1].answer();
  vi.advanceTimersByTime(2000);
  expect([a.state().result, workers[0].ended]).toEqual(['done 2', true]);
});

test.each([
  ['known to be long', 500, 0],
  ['that turns out long', 1, 2],
])('a job %s waits for a pause in the stream', async (_, ms, tries) => {
  const a = await scheduler(0);
  workers[0].answer(ms);
  for (let input = 1; input <= 200; input++) {
    a.ask(key(input));
    vi.advanceTimersByTime(16);
  }
  const asked = () => workers.flatMap((worker) => worker.asked);
  expect(asked()).toHaveLength(1 + tries);
  vi.advanceTimersByTime(200);
  expect(asked().at(-1)).toBe(200);
});
