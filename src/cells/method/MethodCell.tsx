import { use, useEffect, useMemo, useState } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { followDesign, freeSetting } from '../../core/methods/designs/designs.ts';
import { mapCoefficients, type Method } from '../../core/methods/method.ts';
import { same } from '../../notebook/cell.ts';
import { METHODS, resolve } from '../../notebook/kinds.ts';
import { Awaited } from '../Awaited.tsx';
import { useMethod } from '../references.ts';
import { Verdicts } from '../report/Verdicts.tsx';
import { Warnings } from '../report/Warnings.tsx';
import { useShowWitness, useWitnessPlaces } from '../report/witnesses.ts';
import { useNotebook } from '../store.ts';
import type { CellProps } from '../view.ts';
import { Editor } from './Editor.tsx';
import { ExportMenu } from './exchange/ExportMenu.tsx';
import { usePaste } from './exchange/usePaste.tsx';
import { PastedContext } from './pasted.ts';
import { Optimiser } from './Optimiser.tsx';
import { Rounding } from './Rounding.tsx';
import { UndoRedo } from './UndoRedo.tsx';

/** The method as the notebook's author gave it. */
function useOriginal(id: string): Method | undefined {
  const cells = useNotebook((state) => state.cells);
  const [original, setOriginal] = useState<Method>();
  useEffect(() => {
    resolve(METHODS, cells, id).then(setOriginal, () => setOriginal(undefined));
  }, [cells, id]);
  return original;
}

export default function MethodCell({ id, options, update }: CellProps<'method'>) {
  const { method, typed, stale } = useMethod(id);
  const original = useOriginal(id);
  const task = useTask('report', method);
  const report = task.error || task.cancelled ? undefined : task.result;
  const showWitness = useShowWitness(id, id, method);
  const witnessPlaces = useWitnessPlaces((state) =>
    state.method === method ? state.places : undefined,
  );
  const marked = useMemo(
    () =>
      new Set([
        ...(report?.warnings ?? []).flatMap(({ places = [] }) => places),
        ...(witnessPlaces ?? []),
      ]),
    [report, witnessPlaces],
  );

  /** Stores an edit, and renames the method so that no legend takes it for the catalogue's. */
  function change(edited: Method, gesture?: string) {
    // Opening a design leaves the method what it was.
    const next = typed.design ? followDesign(edited) : edited;
    const hasOwnName = typed.name !== undefined && !typed.name.startsWith(original?.name ?? '');
    if (!options.from || !original?.name || hasOwnName) return update({ method: next }, gesture);
    const isSame = same(mapCoefficients(next, String), mapCoefficients(original, String));
    const named = { ...next, name: isSame ? original.name : `${original.name} (edited)` };
    const settings = ({ parameters, design, exact = false, tolerance }: Method) => [
      parameters,
      design,
      exact,
      tolerance,
    ];
    const isOriginal = isSame && same(settings(next), settings(original));
    update({ method: isOriginal ? undefined : named }, gesture);
  }

  const accept = use(PastedContext) ?? ((pasted: Method) => update({ method: pasted }));
  const paste = usePaste((pasted) => accept({ ...pasted, name: pasted.name ?? 'Pasted method' }));
  const hasFreeNumbers = typed.parameters ?? (typed.design && freeSetting(typed.design));
  const replaceable = options.edit === 'all';
  const typing = options.edit === 'all' || options.edit === 'coefficients';
  return (
    <div className="method-cell" {...(replaceable && paste.handlers)}>
      <Editor
        method={typed}
        onChange={change}
        edit={options.edit}
        startLowered={options.generalLinear}
        marked={marked}
        tools={
          <>
            <UndoRedo />
            {replaceable && paste.button}
            {replaceable && <ExportMenu method={typed} />}
          </>
        }
      />
      {paste.dialogue}
      {options.optimise && hasFreeNumbers && <Optimiser method={typed} onChange={change} />}
      <Warnings warnings={report?.warnings ?? []} />
      {typing && <Rounding method={typed} report={report} onChange={change} />}
      {options.verdicts && (
        <div className="verdict-strip">
          <Awaited task={task} stale={stale}>
            {(result) => (
              <Verdicts
                report={result}
                properties={options.verdicts === true ? undefined : options.verdicts || undefined}
                onWitness={showWitness}
              />
            )}
          </Awaited>
        </div>
      )}
    </div>
  );
}
