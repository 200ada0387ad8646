import { createStore, type StoreApi } from 'zustand';
import { runTask } from '../../compute/client.ts';
import { plainLines, spaced, splitBlocks } from '../../notebook/blocks.ts';
import { fromCloned } from '../../notebook/serialize.ts';
import {
  joinBlocks,
  show,
  sourceAsSeen,
  withCellEdits,
  type Block,
  type Shown,
} from './parsed-draft.ts';

/** A notebook that is being written. The text is the truth; a worker reads it as it changes. */
interface DraftState {
  blocks: Block[];
  past: Block[][];
  future: Block[][];
  solved: ReadonlySet<string>;
  shown?: Shown;
  pending: boolean;
  cancelled: boolean;
  /** Why the text cannot be read at all. */
  error?: string;
  source(): string;
  sourceToShare(): string;
  setSource(source: string, gesture?: string): void;
  setText(key: number, text: string): void;
  /** Cuts a block that has grown into its paragraphs, and drops it if it is empty. */
  tidy(key: number): void;
  /** Returns the new block's key. */
  insert(after: number | undefined, text: string): number;
  move(key: number, by: 1 | -1): void;
  remove(key: number): void;
  undo(): void;
  redo(): void;
  read(): void;
  cancel(): void;
}

export type Draft = StoreApi<DraftState>;

const GESTURE_PAUSE_MS = 1000;
const UNDO_DEPTH = 200;
/** A drag is written into the source when it rests, not at every frame. */
const REST_MS = 150;

let keys = 0;

/** Blocks whose text is unchanged keep their keys. */
function blocksOf(source: string, before: Block[]): Block[] {
  const unused = new Map(before.map((block) => [block.text, block]));
  return splitBlocks(plainLines(source)).map((text) => {
    const old = unused.get(text);
    unused.delete(text);
    return old ?? { key: ++keys, text };
  });
}

const apart = (blocks: Block[]) =>
  blocks.map((block, i) =>
    i === blocks.length - 1 ? block : { ...block, text: spaced(block.text) },
  );

export function createDraft(source: string, solved: Iterable<string>): Draft {
  let last: { gesture?: string; time: number } = { time: 0 };
  let reading: AbortController | undefined;
  let resting: ReturnType<typeof setTimeout> | undefined;
  let unwatch: (() => void) | undefined;

  return createStore<DraftState>((set, get) => {
    function commit(blocks: Block[], gesture?: string): void {
      const { past, blocks: before } = get();
      const time = Date.now();
      const continues = gesture && last.gesture === gesture && time - last.time < GESTURE_PAUSE_MS;
      last = { gesture, time };
      set({ blocks, past: continues ? past : [...past, before].slice(-UNDO_DEPTH), future: [] });
    }

    /** The blocks, once the latest edits inside cells are written into them. */
    function settled(): Block[] {
      const { blocks, shown, pending } = get();
      if (resting === undefined || !shown) return blocks;
      clearTimeout(resting);
      resting = undefined;
      const next = withCellEdits(blocks, shown);
      if (next.every((block, i) => block === blocks[i])) return blocks;
      commit(next, 'cell');
      if (pending) void read();
      return next;
    }

    function watch({ store }: Shown): void {
      unwatch?.();
      unwatch = store.subscribe(({ solved }) => {
        clearTimeout(resting);
        resting = setTimeout(settled, REST_MS);
        if (solved !== get().solved) set({ solved });
      });
    }

    async function read(): Promise<void> {
      const blocks = settled();
      reading?.abort();
      const { signal } = (reading = new AbortController());
      set({ pending: true, cancelled: false });
      try {
        const cloned = await runTask('notebook', joinBlocks(blocks), { signal });
        settled();
        if (signal.aborted) return;
        const shown = show(fromCloned(cloned), blocks, get().solved, get().shown);
        watch(shown);
        set({ shown, pending: false, error: undefined });
      } catch (error) {
        if (!signal.aborted) set({ pending: false, error: (error as Error).message });
      }
    }

    function change(
      edit: (blocks: Block[], at: (key?: number) => number) => Block[],
      gesture?: string,
    ) {
      const blocks = settled();
      const next = edit(blocks, (key) => blocks.findIndex((block) => block.key === key));
      if (next === blocks) return;
      commit(next, gesture);
      void read();
    }

    function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
      const now = settled();
      const state = get();
      const blocks = state[from].at(-1);
      if (!blocks) return;
      last = { time: 0 };
      set({ blocks, [from]: state[from].slice(0, -1), [to]: [...state[to], now] });
      void read();
    }

    return {
      blocks: blocksOf(source, []),
      past: [],
      future: [],
      solved: new Set(solved),
      pending: true,
      cancelled: false,
      source: () => joinBlocks(settled()),
      sourceToShare() {
        const [blocks, { shown }] = [settled(), get()];
        return shown ? sourceAsSeen(blocks, shown) : joinBlocks(blocks);
      },
      setSource: (source, gesture) => change((blocks) => blocksOf(source, blocks), gesture),
      setText: (key, text) =>
        change(
          (blocks) => blocks.map((block) => (block.key === key ? { key, text } : block)),
          `${key}`,
        ),
      tidy(key) {
        const blocks = settled().flatMap((block) => {
          if (block.key !== key) return block;
          const texts = block.text.trim() ? splitBlocks(block.text) : [];
          return texts.map((text, i) => ({ key: i === 0 ? key : ++keys, text }));
        });
        set({ blocks });
        void read();
      },
      insert(after, text) {
        const key = ++keys;
        change((blocks, at) =>
          apart(blocks.toSpliced(at(after) + 1 || blocks.length, 0, { key, text })),
        );
        return key;
      },
      move: (key, by) =>
        change((blocks, at) => {
          const [from, to] = [at(key), at(key) + by];
          // The front matter stays first.
          if (from < 1 || to < 1 || to >= blocks.length) return blocks;
          return apart(blocks.with(from, blocks[to]).with(to, blocks[from]));
        }),
      remove: (key) =>
        change((blocks, at) => (at(key) < 1 ? blocks : apart(blocks.toSpliced(at(key), 1)))),
      undo: () => travel('past', 'future'),
      redo: () => travel('future', 'past'),
      read: () => void read(),
      cancel() {
        reading?.abort();
        set({ pending: false, cancelled: true });
      },
    };
  });
}
