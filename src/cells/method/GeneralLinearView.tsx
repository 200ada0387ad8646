import { useMemo } from 'react';
import { generalLinearForm } from '../../core/methods/lower.ts';
import type { Method } from '../../core/methods/method.ts';
import { Tex } from '../../figure/Tex.tsx';
import { Formula } from '../Formula.tsx';
import { layoutOf } from './forms/registry.ts';
import { Grid } from './Grid.tsx';
import { stacked } from './layout.ts';

interface Props {
  method: Method;
  /** Makes this form the edited method, if the reader may go on editing in it. */
  onAdopt?(method: Method): void;
}

export function GeneralLinearView({ method: original, onAdopt }: Props) {
  const { method, higher } = useMemo(() => generalLinearForm(original), [original]);
  const layout = layoutOf(method);
  return (
    <>
      <Grid form={method.form} layout={layout} />
      {layout.formula && <Formula>{layout.formula}</Formula>}
      {higher.map((block, d) => (
        <div key={d}>
          <p className="editor-hint">
            In place of <Tex>A</Tex> and <Tex>B</Tex>, the weights of{' '}
            <Tex>{`h^{${d + 2}}y^{(${d + 2})}`}</Tex>:
          </p>
          <Grid form={method.form} layout={stacked(block)} />
        </div>
      ))}
      {onAdopt && higher.length === 0 && (
        <p className="editor-hint">
          <button onClick={() => onAdopt(method)}>Edit in this form</button>
        </p>
      )}
    </>
  );
}
