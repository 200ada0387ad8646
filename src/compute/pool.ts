import type { Reply, Request } from './messages.ts';
import address from './worker.ts?worker&url';

export interface Job {
  request: Request;
  onReply(reply: Reply): void;
}

interface Seat {
  worker: Worker;
  job?: Job;
  /** The job has run for longer than `SLOW_MS`. */
  slow: boolean;
  /** A worker's first job also loads its code, which says nothing of the job. */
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
  const seats = new Set<Seat>();
  const queue: Job[] = [];

  function dismiss(seat: Seat): void {
    clearTimeout(seat.timer);
    seat.worker.terminate();
    seats.delete(seat);
  }

  function finish(seat: Seat, reply: Reply): void {
    const { job } = seat;
    clearTimeout(seat.timer);
    Object.assign(seat, { job: undefined, slow: false, cold: false, unwanted: false });
    // A worker that failed may have missed a file, and would never fetch it again.
    if (reply.kind === 'fault' || quickSeats() > QUICK_WORKERS) dismiss(seat);
    job?.onReply(reply);
    dispatch();
  }

  const quickSeats = () => [...seats].filter(({ slow }) => !slow).length;

  function freeSeat(): Seat | undefined {
    const idle = [...seats].find(({ job }) => !job);
    if (idle || quickSeats() >= QUICK_WORKERS || seats.size >= MOST_WORKERS) return idle;
    const seat: Seat = { worker: spawnWorker(), slow: false, cold: true, unwanted: false };
    seat.worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      data.kind === 'progress' ? seat.job?.onReply(data) : finish(seat, data);
    seat.worker.onerror = () => finish(seat, { kind: 'fault', message: 'the worker did not load' });
    seats.add(seat);
    return seat;
  }

  function dispatch(): void {
    for (let seat; queue.length > 0 && (seat = freeSeat());) begin(seat, queue.splice(0, 1)[0]);
  }

  function begin(seat: Seat, job: Job): void {
    seat.job = job;
    seat.worker.postMessage(job.request);
    const turnSlow = () => {
      seat.slow = true;
      if (seat.unwanted) end(seat);
      dispatch();
    };
    seat.timer = setTimeout(turnSlow, seat.cold ? LOADING_MS : SLOW_MS);
  }

  function end(seat: Seat): void {
    dismiss(seat);
    seat.job?.onReply({ kind: 'cancelled' });
  }

  return {
    submit(job: Job): void {
      queue.push(job);
      dispatch();
    },

    /** Ends the workers that have nothing to do. */
    rest(): void {
      for (const seat of seats) if (!seat.job) dismiss(seat);
    },

    /**
     * Says whether anybody waits for a job. An unwanted one leaves the queue; if it is running, it
     * may finish while it is quick, since that is cheaper than starting another worker.
     */
    want(job: Job, wanted: boolean): void {
      const seat = [...seats].find((other) => other.job === job);
      if (seat) seat.unwanted = !wanted;
      if (wanted) return;
      if (seat?.slow) end(seat);
      if (queue.includes(job))
        queue.splice(queue.indexOf(job), 1)[0].onReply({ kind: 'cancelled' });
      dispatch();
    },
  };
}

/** A sandboxed frame has no origin, so no file counts as its own: its worker imports the file. */
function spawnWorker(): Worker {
  if (globalThis.origin !== 'null') return new Worker(address, { type: 'module' });
  const file = JSON.stringify(new URL(address, location.href).href);
  const start = `onmessage = (event) => import(${file}).then(() => onmessage(event), reportError)`;
  return new Worker(URL.createObjectURL(new Blob([start], { type: 'text/javascript' })));
}
