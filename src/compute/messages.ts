// What the page and a worker say to one another.

export interface Request {
  name: string;
  input: unknown;
}

export type Reply =
  | { kind: 'progress'; fraction: number }
  /** `ms` is the time of the computation, without that of loading its code. */
  | { kind: 'result'; result: unknown; ms: number }
  | { kind: 'refusal'; reason: string; place?: string }
  | { kind: 'fault'; message: string }
  | { kind: 'cancelled' };

/** Tells the page how much of a task is done, from 0 to 1. It is cheap to call often. */
export type Progress = (fraction: number) => void;
