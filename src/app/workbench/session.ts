import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { OF_RUNS, ofProblem, without, type Work } from './record.ts';

interface SessionState {
  work: Work;
  past: Work[];
  future: Work[];
  /** A change that can be undone. Those that follow closely with the same `gesture` are undone as one. */
  change(how: (work: Work) => Work, gesture?: string): void;
  /** Opens a method. Undo stops here, so that it never changes a method that is out of sight. */
  open(method: string): void;
  show(view: string): void;
  undo(): void;
  redo(): void;
}

/** The work on the screen, with its history. */
export type Session = StoreApi<SessionState>;

const GESTURE_PAUSE_MS = 1000;
const UNDO_DEPTH = 200;

const tableOf = ({ problem, problems, compared, solvers, settings }: Work) => [
  ...[problem, problems, compared, solvers],
  ...[settings[OF_RUNS], settings[ofProblem(problem ?? '')]],
];

export const withoutEarlier = (work: Work): Work => ({
  ...work,
  earlier: without(work.earlier, work.method),
});

/** The work with the problem, comparison and runs that were once saved with its method. */
export function withEarlier(work: Work): Work {
  if (!Object.hasOwn(work.earlier, work.method)) return work;
  const { settings, problem, compared, solvers } = work.earlier[work.method];
  const kept = without(work.settings, OF_RUNS);
  return { ...work, problem, compared, solvers, settings: { ...kept, ...settings } };
}

/** Until the reader arranges the table, each method opens with what was once saved with it. */
export const opened = (work: Work, method: string) =>
  work.arranged ? { ...work, method } : withEarlier({ ...work, method });

export function createSession(first: Work): Session {
  let last: { gesture: string; time: number } | undefined;

  return createStore<SessionState>((set, get) => {
    function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
      const state = get();
      const work = state[from].at(-1);
      last = undefined;
      if (!work) return;
      set({
        work: { ...work, view: state.work.view },
        [from]: state[from].slice(0, -1),
        [to]: [...state[to], state.work],
      });
    }

    return {
      work: first,
      past: [],
      future: [],
      change(how, gesture) {
        const { work, past } = get();
        const next = how(work);
        if (next === work) return;
        const before = tableOf(work);
        const arranges = !work.arranged && tableOf(next).some((part, k) => part !== before[k]);
        const time = Date.now();
        const continues = last && last.gesture === gesture && time - last.time < GESTURE_PAUSE_MS;
        last = gesture === undefined ? undefined : { gesture, time };
        set({
          work: arranges ? { ...withoutEarlier(next), arranged: true } : next,
          past: continues ? past : [...past, work].slice(-UNDO_DEPTH),
          future: [],
        });
      },
      open(method) {
        if (method === get().work.method) return;
        last = undefined;
        set({ work: opened(get().work, method), past: [], future: [] });
      },
      show: (view) => set({ work: { ...get().work, view } }),
      undo: () => travel('past', 'future'),
      redo: () => travel('future', 'past'),
    };
  });
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This belongs inside a SessionContext.');
  return session;
}

/** Renders again only when what `select` picks changes. */
export const useWork = <T>(select: (work: Work) => T): T =>
  useStore(useSession(), ({ work }) => select(work));
