import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { SaveProblem } from './autosave.ts';
import { useStorage } from './local-storage.ts';

const WARNINGS: Record<SaveProblem, string> = {
  damaged:
    'Your saved work on this page could not be read. It has been set aside, and the page starts afresh.',
  newer:
    'Your work on this page was saved by a newer Orderstar. Reload to get it; until then what you do here is set aside.',
  changed:
    'This page has changed since your last visit. Edits that no longer fit it have been set aside.',
  corrected:
    'An exercise on this page has changed since you answered it. Your answer is kept, and marked again.',
  conflict:
    'This page was changed in another tab at the same time. That tab’s edits have been set aside.',
  forked:
    'This notebook was changed in another tab at the same time. That tab’s version is kept as a copy.',
};

export const backUp = async () => (await import('./backup.ts')).downloadBackup();

/** The warning about saving that the reader must see, if any, with a link or button that helps. */
export function useSaveWarning(problem?: SaveProblem): ReactNode {
  if (useStorage(({ blocked }) => blocked)) {
    return (
      <>
        This browser’s storage is blocked or full, so your work will be lost when the page closes.{' '}
        <button onClick={backUp}>Download my work</button>
      </>
    );
  }
  if (problem === 'corrected') return WARNINGS[problem];
  return (
    problem && (
      <>
        {WARNINGS[problem]} <Link href="/notebooks">See what is kept</Link>
      </>
    )
  );
}
