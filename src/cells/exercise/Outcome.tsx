import { useEffect } from 'react';
import type { Verdict } from '../../notebook/exercise/response.ts';
import { Markdown } from '../prose/Markdown.tsx';
import { useNotebook } from '../store.ts';

const TONES = { correct: 'good', wrong: 'bad', unreadable: '' };

/** Announces the verdict on an exercise, and records a correct one as progress. */
export function Outcome({ id, verdict }: { id: string; verdict?: Verdict }) {
  const markSolved = useNotebook((state) => state.markSolved);
  const correct = verdict?.outcome === 'correct';
  useEffect(() => {
    if (correct) markSolved(id);
  }, [correct, id, markSolved]);

  return (
    <div role="status" data-outcome={verdict?.outcome}>
      {verdict && (
        <div className={`message exercise-outcome ${TONES[verdict.outcome]}`}>
          <b>{verdict.text}</b> {verdict.feedback && <Markdown inline>{verdict.feedback}</Markdown>}
        </div>
      )}
    </div>
  );
}
