import { useEffect, useRef, useState } from 'react';
import { runTask } from '../../compute/client.ts';
import { cacheEquations } from '../../notebook/problem-kind.ts';

/** A text of fewer characters than this is read within a frame or two. */
const LONG = 3000;
const PAUSE_MS = 250;

/** A long text is held as a draft until the typing pauses and a worker has read it. */
export function useLongText(commit: (text: string) => void) {
  const [draft, setDraft] = useState<string>();
  const latest = useRef<{ text: string; timer: ReturnType<typeof setTimeout> }>(undefined);
  const last = useRef(commit);
  useEffect(() => void (last.current = commit));

  function finish(text: string) {
    latest.current = undefined;
    setDraft(undefined);
    last.current(text);
  }

  function type(text: string) {
    clearTimeout(latest.current?.timer);
    if (text.length < LONG) return finish(text);
    setDraft(text);
    const read = async () => {
      // Should the worker fail, the page reads the text itself.
      const [outcome] = await Promise.allSettled([runTask('equations', text)]);
      if (latest.current?.text !== text) return;
      if (outcome.status === 'fulfilled') cacheEquations(outcome.value);
      finish(text);
    };
    latest.current = { text, timer: setTimeout(read, PAUSE_MS) };
  }
  return [draft, type] as const;
}
