import { createStore, type StoreApi } from 'zustand';
import { runTask } from '../../compute/client.ts';
import { plainLines, spaced, splitBlocks } from '../../notebook/blocks.ts';
import { renamingsBetween, withReferencesRenamed, type Renaming } from '../../notebook/rename.ts';
import { fromCloned } from '../../notebook/serialize.ts';
import { createProgress } from './draft-progress.ts';
import {
  joinBlocks,
  splitIntoParts,
  sourceWithViewports,
  withCellEdits,
  type Block,
  type ParsedDraft,
} from './parsed-draft.ts';

/** A notebook that is being edited. Its text is the state, and a worker parses each change. */
interface DraftState {
  blocks: Block[];
  past: Block[][];
  future: Block[][];
  solved: ReadonlySet<string>;
  parsed?: ParsedDraft;
  pending: boolean;
  cancelled: boolean;
  /** Why the text cannot be read at all. */
  error?: string;
  source(): string;
  sourceToShare(): string;
  setSource(source: string, gesture?: string): void;
  setText(key: number, text: string): void;
  /** Carries references and progress along with the ids that the typing so far has changed. */
  followRenamings(): void;
  /** Splits an edited block into its paragraphs, and drops it if it is empty. */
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
/** Edits inside cells are written into the source after this pause, not at every frame of a drag. */
const DEBOUNCE_MS = 150;

let keys = 0;

/** Splits the source into blocks. Those whose text is unchanged keep their keys. */
function blocksOf(source: string, before: Block[]): Block[] {
  const unused = new Map(before.map((block) => [block.text, block]));
  return splitBlocks(plainLines(source)).map((text) => {
    const old = unused.get(text);
    unused.delete(text);
    return old ?? { key: ++keys, text };
  });
}

const separated = (blocks: Block[]) =>
  blocks.map((block, i) =>
    i === blocks.length - 1 ? block : { ...block, text: spaced(block.text) },
  );

export function createDraft(source: string, solved: Iterable<string>): Draft {
  let last: { gesture?: string; time: number } = { time: 0 };
  let reading: AbortController | undefined;
  let debounce: ReturnType<typeof setTimeout> | undefined;
  let unwatch: (() => void) | undefined;
  /** The blocks before the present spell of typing, which may have changed ids. */
  let beforeTyping: Block[] | undefined;
  const progress = createProgress();

  return createStore<DraftState>((set, get) => {
    function moveProgress(renamings: Renaming[]): void {
      if (renamings.length === 0) return;
      const solved = progress.afterRenaming(get().solved, renamings);
      set({ solved });
      get().parsed?.store.setState({ solved });
    }

    function followRenamings(): void {
      const [before, now] = [beforeTyping, flushCellEdits()];
      beforeTyping = undefined;
      const renamings = before ? renamingsBetween(joinBlocks(before), joinBlocks(now)) : [];
      if (renamings.length === 0) return;
      // This is no step of its own in the history: one undo takes back the id and the references.
      const blocks = now.map((block) => {
        const text = renamings.reduce(withReferencesRenamed, block.text);
        return text === block.text ? block : { ...block, text };
      });
      set({ blocks });
      last = { time: 0 };
      moveProgress(renamings);
      void read();
    }

    function commit(blocks: Block[], gesture?: string): void {
      const { past, blocks: before } = get();
      const time = Date.now();
      const continues = gesture && last.gesture === gesture && time - last.time < GESTURE_PAUSE_MS;
      last = { gesture, time };
      set({ blocks, past: continues ? past : [...past, before].slice(-UNDO_DEPTH), future: [] });
    }

    /** Writes the pending edits inside cells into the blocks, and returns the blocks. */
    function flushCellEdits(): Block[] {
      const { blocks, parsed, pending } = get();
      if (debounce === undefined || !parsed) return blocks;
      clearTimeout(debounce);
      debounce = undefined;
      const next = withCellEdits(blocks, parsed);
      if (next.every((block, i) => block === blocks[i])) return blocks;
      commit(next, 'cell');
      if (pending) void read();
      return next;
    }

    function watch({ store }: ParsedDraft): void {
      unwatch?.();
      unwatch = store.subscribe(({ solved }) => {
        clearTimeout(debounce);
        debounce = setTimeout(flushCellEdits, DEBOUNCE_MS);
        if (solved !== get().solved) set({ solved });
      });
    }

    async function read(): Promise<void> {
      const blocks = flushCellEdits();
      reading?.abort();
      const { signal } = (reading = new AbortController());
      set({ pending: true, cancelled: false });
      try {
        const cloned = await runTask('notebook', joinBlocks(blocks), { signal });
        flushCellEdits();
        if (signal.aborted) return;
        const notebook = fromCloned(cloned);
        const solved = progress.afterReading(get().solved, notebook.cells);
        const parsed = splitIntoParts(notebook, blocks, solved, get().parsed);
        watch(parsed);
        set({ parsed, solved, pending: false, error: undefined });
      } catch (error) {
        if (!signal.aborted) set({ pending: false, error: (error as Error).message });
      }
    }

    function change(
      edit: (blocks: Block[], at: (key?: number) => number) => Block[],
      gesture?: string,
    ) {
      const blocks = flushCellEdits();
      const next = edit(blocks, (key) => blocks.findIndex((block) => block.key === key));
      if (next === blocks) return;
      beforeTyping = gesture ? (beforeTyping ?? blocks) : undefined;
      commit(next, gesture);
      void read();
    }

    function stepHistory(from: 'past' | 'future', to: 'past' | 'future'): void {
      const now = flushCellEdits();
      const state = get();
      const blocks = state[from].at(-1);
      if (!blocks) return;
      last = { time: 0 };
      beforeTyping = undefined;
      moveProgress(renamingsBetween(joinBlocks(now), joinBlocks(blocks)));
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
      source: () => joinBlocks(flushCellEdits()),
      sourceToShare() {
        const [blocks, { parsed }] = [flushCellEdits(), get()];
        return parsed ? sourceWithViewports(blocks, parsed) : joinBlocks(blocks);
      },
      setSource: (source, gesture) => change((blocks) => blocksOf(source, blocks), gesture),
      setText: (key, text) =>
        change(
          (blocks) => blocks.map((block) => (block.key === key ? { key, text } : block)),
          `${key}`,
        ),
      followRenamings,
      tidy(key) {
        followRenamings();
        const blocks = flushCellEdits().flatMap((block) => {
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
          separated(blocks.toSpliced(at(after) + 1 || blocks.length, 0, { key, text })),
        );
        return key;
      },
      move: (key, by) =>
        change((blocks, at) => {
          const [from, to] = [at(key), at(key) + by];
          // The front matter stays first.
          if (from < 1 || to < 1 || to >= blocks.length) return blocks;
          return separated(blocks.with(from, blocks[to]).with(to, blocks[from]));
        }),
      remove: (key) =>
        change((blocks, at) => (at(key) < 1 ? blocks : separated(blocks.toSpliced(at(key), 1)))),
      undo: () => stepHistory('past', 'future'),
      redo: () => stepHistory('future', 'past'),
      read: () => void read(),
      cancel() {
        reading?.abort();
        set({ pending: false, cancelled: true });
      },
    };
  });
}
