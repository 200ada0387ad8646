import type { Reply, Request } from './messages.ts';
import address from './worker.ts?worker&url';

export interface Job {
  request: Request;
  onReply(reply: Reply): void;
}

interface PoolWorker {
  worker: Worker;
  job?: Job;
  /** The job has run for longer than `SLOW_MS`. */
  slow: boolean;
  /** The worker has yet to load its code, so the time of its first job says nothing about the job. */
  cold: boolean;
  unwanted: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** Quick jobs share this many warm workers. A slow job does not count, and so holds up nobody. */
const QUICK_WORKERS = 2;
const MOST_WORKERS = 6;
const SLOW_MS = 300;
const LOADING_MS = 1500;

export function createPool() {
  const members = new Set<PoolWorker>();
  const queue: Job[] = [];

  function terminate(member: PoolWorker): void {
    clearTimeout(member.timer);
    member.worker.terminate();
    members.delete(member);
  }

  function finish(member: PoolWorker, reply: Reply): void {
    const { job } = member;
    clearTimeout(member.timer);
    Object.assign(member, { job: undefined, slow: false, cold: false, unwanted: false });
    // A worker that failed may have missed a file, and would never fetch it again.
    if (reply.kind === 'fault' || quickCount() > QUICK_WORKERS) terminate(member);
    job?.onReply(reply);
    dispatch();
  }

  const quickCount = () => [...members].filter(({ slow }) => !slow).length;

  function freeWorker(): PoolWorker | undefined {
    const idle = [...members].find(({ job }) => !job);
    if (idle || quickCount() >= QUICK_WORKERS || members.size >= MOST_WORKERS) return idle;
    const member: PoolWorker = { worker: spawnWorker(), slow: false, cold: true, unwanted: false };
    member.worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      data.kind === 'progress' ? member.job?.onReply(data) : finish(member, data);
    member.worker.onerror = () =>
      finish(member, { kind: 'fault', message: 'the worker did not load' });
    members.add(member);
    return member;
  }

  function dispatch(): void {
    for (let member; queue.length > 0 && (member = freeWorker());)
      begin(member, queue.splice(0, 1)[0]);
  }

  function begin(member: PoolWorker, job: Job): void {
    member.job = job;
    member.worker.postMessage(job.request);
    const markSlow = () => {
      member.slow = true;
      if (member.unwanted) cancel(member);
      dispatch();
    };
    member.timer = setTimeout(markSlow, member.cold ? LOADING_MS : SLOW_MS);
  }

  function cancel(member: PoolWorker): void {
    terminate(member);
    member.job?.onReply({ kind: 'cancelled' });
  }

  return {
    submit(job: Job): void {
      queue.push(job);
      dispatch();
    },

    /** Ends the workers that have nothing to do. */
    closeIdle(): void {
      for (const member of members) if (!member.job) terminate(member);
    },

    /**
     * Says whether anybody waits for a job. An unwanted one leaves the queue; if it is running, it
     * may finish while it is quick, since that is cheaper than starting another worker.
     */
    want(job: Job, wanted: boolean): void {
      const member = [...members].find((other) => other.job === job);
      if (member) member.unwanted = !wanted;
      if (wanted) return;
      if (member?.slow) cancel(member);
      if (queue.includes(job))
        queue.splice(queue.indexOf(job), 1)[0].onReply({ kind: 'cancelled' });
      dispatch();
    },
  };
}

/** Starts a worker. In a sandboxed frame, which has no origin, a blob imports the worker's file. */
function spawnWorker(): Worker {
  if (globalThis.origin !== 'null') return new Worker(address, { type: 'module' });
  const file = JSON.stringify(new URL(address, location.href).href);
  const start = `onmessage = (event) => import(${file}).then(() => onmessage(event), reportError)`;
  return new Worker(URL.createObjectURL(new Blob([start], { type: 'text/javascript' })));
}
