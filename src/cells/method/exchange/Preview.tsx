import { useMemo } from 'react';
import { useTask } from '../../../compute/useTask.ts';
import type { Method } from '../../../core/methods/method.ts';
import { Awaited } from '../../Awaited.tsx';
import { Formula } from '../../Formula.tsx';
import { headlines, phrase } from '../../report/phrases.ts';
import { Warnings } from '../../report/Warnings.tsx';
import { layoutOf } from '../forms/registry.ts';
import { Grid } from '../Grid.tsx';
import { Values } from '../Sliders.tsx';

/** A method typeset, with its order and its main verdicts. */
export function Preview({ method }: { method: Method }) {
  const layout = useMemo(() => layoutOf(method), [method]);
  const task = useTask('report', method);
  return (
    <section className="editor exchange-preview" aria-label="What was understood">
      <Grid form={method.form} layout={layout} />
      {layout.formula && <Formula>{layout.formula}</Formula>}
      {method.parameters && <Values parameters={method.parameters} />}
      <Awaited task={task}>
        {(report) => (
          <>
            <p className="exchange-verdicts">
              {headlines(report)
                .map((key) => phrase(report, key))
                .join(' · ')}
            </p>
            <Warnings warnings={report.warnings ?? []} />
          </>
        )}
      </Awaited>
    </section>
  );
}
