import type { Reply, Request } from './messages.ts';
import address from './worker.ts?worker&url';

export interface Job {
  request: Request;
  onReply(reply: Reply): void;
}

interface WorkerSlot {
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
  const slots = new Set<WorkerSlot>();
  const queue: Job[] = [];

  function terminate(slot: WorkerSlot): void {
    clearTimeout(slot.timer);
    slot.worker.terminate();
    slots.delete(slot);
  }

  function finish(slot: WorkerSlot, reply: Reply): void {
    const { job } = slot;
    clearTimeout(slot.timer);
    Object.assign(slot, { job: undefined, slow: false, cold: false, unwanted: false });
    // A worker that failed may have missed a file, and would never fetch it again.
    if (reply.kind === 'fault' || quickCount() > QUICK_WORKERS) terminate(slot);
    job?.onReply(reply);
    dispatch();
  }

  const quickCount = () => [...slots].filter(({ slow }) => !slow).length;

  function freeWorker(): WorkerSlot | undefined {
    const idle = [...slots].find(({ job }) => !job);
    if (idle || quickCount() >= QUICK_WORKERS || slots.size >= MOST_WORKERS) return idle;
    const slot: WorkerSlot = { worker: spawnWorker(), slow: false, cold: true, unwanted: false };
    slot.worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      data.kind === 'progress' ? slot.job?.onReply(data) : finish(slot, data);
    slot.worker.onerror = () => finish(slot, { kind: 'fault', message: 'the worker did not load' });
    slots.add(slot);
    return slot;
  }

  function dispatch(): void {
    for (let slot; queue.length > 0 && (slot = freeWorker());) begin(slot, queue.splice(0, 1)[0]);
  }

  function begin(slot: WorkerSlot, job: Job): void {
    slot.job = job;
    slot.worker.postMessage(job.request);
    const markSlow = () => {
      slot.slow = true;
      if (slot.unwanted) cancel(slot);
      dispatch();
    };
    slot.timer = setTimeout(markSlow, slot.cold ? LOADING_MS : SLOW_MS);
  }

  function cancel(slot: WorkerSlot): void {
    terminate(slot);
    slot.job?.onReply({ kind: 'cancelled' });
  }

  return {
    submit(job: Job): void {
      queue.push(job);
      dispatch();
    },

    /** Ends the workers that have nothing to do. */
    closeIdle(): void {
      for (const slot of slots) if (!slot.job) terminate(slot);
    },

    /**
     * Says whether anybody waits for a job. An unwanted one leaves the queue; if it is running, it
     * may finish while it is quick, since that is cheaper than starting another worker.
     */
    want(job: Job, wanted: boolean): void {
      const slot = [...slots].find((other) => other.job === job);
      if (slot) slot.unwanted = !wanted;
      if (wanted) return;
      if (slot?.slow) cancel(slot);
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
