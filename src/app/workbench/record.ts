import * as v from 'valibot';
import type { Method } from '../../core/methods/method.ts';
import { readMethod } from '../../core/methods/schema.ts';
import { ID } from '../../notebook/options.ts';

/** The name under which the workbench is stored. */
export const WORKBENCH = '/workbench';
export const FIRST_METHOD = 'rk4';
const VERSION = 1;

const id = v.pipe(v.string(), v.regex(ID));
const ids = v.array(v.string());

/** A deleted thing is only marked, so that it can be put back. */
const OWN = { id, name: v.string(), deleted: v.optional(v.literal(true)) };

/** By owner, then by cell: the options that the reader has changed. Null removes an option. */
const SETTINGS = v.record(v.string(), v.record(v.string(), v.record(v.string(), v.unknown())));

const TABLE = {
  /** The id of the current problem. It is absent until the reader has chosen one. */
  problem: v.optional(v.string()),
  compared: ids,
  solvers: ids,
  settings: SETTINGS,
};

const WORK = v.object({
  method: v.string(),
  view: v.string(),
  ...TABLE,
  /** `start` is the method as it was made. Its edits are settings, like those of any method. */
  methods: v.array(
    v.object({
      ...OWN,
      start: v.pipe(
        v.unknown(),
        v.transform((data): Method => readMethod(data)),
      ),
    }),
  ),
  problems: v.array(v.object({ ...OWN, equations: v.string() })),
  /** Whether the reader has changed the problem, the comparison or a run since this record began. */
  arranged: v.boolean(),
  /** By method: the problem, comparison and runs of a workbench that was saved for it alone. */
  earlier: v.record(v.string(), v.object(TABLE)),
  /** The names and times of those records, so that each is read once. */
  migrated: ids,
});

/** All that the workbench remembers. */
export type Work = v.InferOutput<typeof WORK>;
export type Table = Pick<Work, keyof typeof TABLE>;
export type Settings = Work['settings'];
export type Patch = Record<string, unknown>;

export const NO_WORK: Work = {
  method: FIRST_METHOD,
  view: 'region',
  compared: [],
  solvers: [],
  settings: {},
  methods: [],
  problems: [],
  arranged: false,
  earlier: {},
  migrated: [],
};

/** The owners of settings: a method, a problem, or all runs. */
export const ofMethod = (id: string) => `method:${id}`;
export const ofProblem = (id: string) => `problem:${id}`;
export const OF_RUNS = 'runs';

export const without = <T>(record: Record<string, T> | undefined, key: string) =>
  Object.fromEntries(Object.entries(record ?? {}).filter(([other]) => other !== key));

export const writeWorkbench = (work: Work) => JSON.stringify({ version: VERSION, ...work });

export function readWorkbench(text: string): Work | 'damaged' | 'newer' {
  try {
    const data: unknown = JSON.parse(text);
    const { version } = v.parse(v.object({ version: v.pipe(v.number(), v.minValue(1)) }), data);
    return version > VERSION ? 'newer' : v.parse(WORK, data);
  } catch {
    return 'damaged';
  }
}
