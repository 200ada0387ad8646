import type { Options } from '../../notebook/cell.ts';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { useReferences } from '../references.ts';
import { replaceProblem } from '../runs/shared-problem.ts';
import { useNotebookStore } from '../store.ts';
import { ProblemPicker, TYPED } from './ProblemPicker.tsx';

/** The picker of a `problem` cell with `choose`. Typed text that gives way stays on offer in it. */
export function CellProblemPicker({ id, options }: { id: string; options: Options<'problem'> }) {
  const store = useNotebookStore();
  // This text holds the values of the sliders too.
  const [{ typed }] = useReferences(PROBLEM_KIND, [id]);
  const { name, aside = [] } = options;
  const isTyped = options.equations !== undefined;
  const offered = aside.map(({ name, equations }, k) => ({
    id: `aside ${k}`,
    name: name ?? `${TYPED[0].name}: ${equations.trim().split('\n', 1)[0].slice(0, 40)}`,
  }));

  function choose(chosen: string) {
    const k = offered.findIndex((entry) => entry.id === chosen);
    const kept = aside.filter((_, i) => i !== k);
    if (isTyped && typed.text.trim()) kept.push({ equations: typed.text, ...(name && { name }) });
    replaceProblem(store.getState(), id, {
      name: undefined,
      ...(k < 0 ? { from: chosen, equations: undefined } : aside[k]),
      aside: kept.length > 0 ? kept : undefined,
    });
  }

  return (
    <ProblemPicker
      value={isTyped ? '' : (options.from ?? '')}
      own={[...(isTyped ? TYPED : []), ...offered]}
      onChange={choose}
    />
  );
}
