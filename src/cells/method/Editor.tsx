import { useId, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Place } from '../../core/forms/form.ts';
import { designError } from '../../core/methods/designs/designs.ts';
import { setCoefficient, setParameter } from '../../core/methods/edit.ts';
import { hasGeneralLinearForm } from '../../core/methods/lower.ts';
import type { Method } from '../../core/methods/method.ts';
import { coefficientErrors } from '../../core/methods/values.ts';
import type { Options } from '../../notebook/cell.ts';
import { Formula } from '../Formula.tsx';
import { DesignView } from './designs/DesignView.tsx';
import { formView, layoutOf } from './forms/registry.ts';
import { GeneralLinearView } from './GeneralLinearView.tsx';
import { Grid } from './Grid.tsx';
import { FormMenu } from './FormMenu.tsx';
import { Sizes } from './Sizes.tsx';
import { Sliders, Values } from './Sliders.tsx';
import { useAction } from './useAction.ts';
import './Editor.css';

const LISTED_ERRORS = 3;
/** A taller table would push the sliders away from the figure that follows them. */
const MOST_ROWS_OVER_SLIDERS = 6;

interface Props {
  method: Method;
  /** Changes with the same `gesture` belong to one drag or one run of typing. */
  onChange(method: Method, gesture?: string): void;
  edit: Options<'method'>['edit'];
  startLowered: boolean;
  /** The names of the coefficients to highlight. */
  marked: ReadonlySet<string>;
  /** Further buttons for the toolbar. */
  tools: ReactNode;
}

export function Editor({ method, onChange, edit, startLowered, marked, tools }: Props) {
  const messages = useId();
  const [lowered, setLowered] = useState(startLowered);
  const established = useRef<Method['parameters']>(undefined);
  const errors = useMemo(() => {
    const refusal = designError(method);
    return refusal ? [refusal] : coefficientErrors(method);
  }, [method]);
  const layout = useMemo(() => layoutOf(method), [method]);
  const conversion = useAction('nordsieckForm', method, onChange);
  const { design } = method;
  const editable = edit === 'all' || edit === 'coefficients';
  const typing = editable && !design;
  const showsLowered = lowered && hasGeneralLinearForm(method);

  function onEdit(place: Place, text: string, gesture: string) {
    const before = formView(method).withField?.(method, place.field) ?? method;
    const known = gesture === 'type' ? established.current : method.parameters;
    onChange(
      setCoefficient(before, place, text, known),
      `${gesture} ${place.field} ${place.indices}`,
    );
  }

  const grid = (
    <div onFocus={() => void (established.current = method.parameters ?? {})}>
      <Grid
        form={method.form}
        layout={layout}
        editing={typing ? { onEdit, messages } : undefined}
        invalid={new Set(errors.map(({ place }) => place))}
        marked={marked}
      />
      {layout.formula && <Formula>{layout.formula}</Formula>}
    </div>
  );

  return (
    <div className="editor" data-edit={edit}>
      {edit !== 'none' && (
        <div className="editor-tools controls">
          {edit === 'all' && typing && !showsLowered && (
            <Sizes method={method} onChange={onChange} />
          )}
          <span className="editor-actions">
            {tools}
            {editable && (
              <FormMenu
                {...{ method, onChange, lowered, setLowered }}
                toNordsieck={conversion.start}
                reshape={edit === 'all'}
              />
            )}
          </span>
        </div>
      )}
      {conversion.error && (
        <p className="message bad" role="alert">
          Not converted: {conversion.error}
        </p>
      )}
      {design && (
        <DesignView
          design={design}
          parameters={method.parameters}
          onChange={
            editable ? (next, gesture) => onChange({ ...method, design: next }, gesture) : undefined
          }
          reshape={edit === 'all'}
        />
      )}
      {showsLowered ? (
        <GeneralLinearView
          method={method}
          onAdopt={edit === 'all' && typing ? onChange : undefined}
        />
      ) : edit === 'sliders' && layout.rows.length > MOST_ROWS_OVER_SLIDERS ? (
        <details>
          <summary className="ui">All the coefficients</summary>
          {grid}
        </details>
      ) : (
        grid
      )}
      {typing && !showsLowered && (
        <p className="editor-hint">
          Drag a number up or down (Alt+arrows), or type: <code>sqrt(3)/6</code>, <code>theta</code>
        </p>
      )}
      {method.parameters && edit !== 'none' && (
        <Sliders
          parameters={method.parameters}
          fixedEnds={edit === 'sliders'}
          onChange={(name, parameter) =>
            onChange(setParameter(method, name, parameter), `slide ${name}`)
          }
        />
      )}
      {method.parameters && edit === 'none' && <Values parameters={method.parameters} />}
      <div id={messages} aria-live="polite">
        {errors.slice(0, LISTED_ERRORS).map(({ place, message }) => (
          <p key={place} className="message bad">
            {message}
          </p>
        ))}
        {errors.length > LISTED_ERRORS && (
          <p className="message bad">
            Marked entries with other errors: {errors.length - LISTED_ERRORS}
          </p>
        )}
      </div>
    </div>
  );
}
