import { followDesign } from '../../core/methods/designs/designs.ts';
import { nameTex } from '../../core/expression/tex.ts';
import { Refusal } from '../../core/refusal.ts';
import { familyOf } from '../../core/report/map/family.ts';
import { propertiesOf } from '../../core/report/map/properties.ts';
import { Tex } from '../../figure/Tex.tsx';
import { definingCell, METHODS } from '../../notebook/kinds.ts';
import { numberIn } from '../method/designs/Entry.tsx';
import { sliderEnds } from '../method/Sliders.tsx';
import { useMethod } from '../references.ts';
import { useNotebookStore } from '../store.ts';
import type { CellProps } from '../view.ts';
import { LineFigure } from './LineFigure.tsx';
import { PlaneFigure } from './PlaneFigure.tsx';
import './parameter-map.css';

export default function ParameterMapCell({ options, update }: CellProps<'parameter-map'>) {
  const { method, stale } = useMethod(options.method);
  const store = useNotebookStore();
  const parameters = method.parameters ?? {};
  const all = Object.keys(parameters);
  const editor = definingCell(METHODS, store.getState().cells, options.method);
  if (all.length === 0) {
    return (
      <p className="message">
        This method has no free parameter. Type a name such as <code>theta</code> into a
        coefficient, and the map shows for which values the method is stable and where its order
        jumps.
      </p>
    );
  }
  const unknown = [...(options.parameters ?? []), ...Object.keys(options.ranges ?? {})].find(
    (name) => !all.includes(name),
  );
  // An unknown parameter is the author's error only if the reader cannot have edited it away.
  const edit = editor?.type === 'method' ? editor.options.edit : 'none';
  if (unknown && (edit === 'none' || edit === 'sliders')) {
    throw new Refusal(`${options.method} has no parameter ${unknown}; it has ${all.join(', ')}`);
  }
  const chosen = [...new Set(options.parameters)].filter((name) => all.includes(name));
  const names = chosen.length > 0 ? chosen : all.slice(0, 2);
  const axes = names.map((name) => {
    const [min, max] = options.ranges?.[name] ?? sliderEnds(parameters[name]);
    return { name, min: Math.min(min, max), max: min === max ? min + 1 : Math.max(min, max) };
  });
  const family = familyOf(method, axes);
  const values = names.map((name) => parameters[name].value);

  function moveTo(next: string[], gesture?: string) {
    // The sliders' ends are pinned, so that the map does not shift as the value moves.
    const fixed = names.map((name, i) => {
      const [min, max] = sliderEnds(parameters[name]);
      return [name, { value: next[i], min, max }];
    });
    const moved = followDesign({
      ...method,
      parameters: { ...parameters, ...Object.fromEntries(fixed) },
    });
    store.getState().update(options.method, { method: moved }, gesture);
  }

  const toggle = (name: string) =>
    names.includes(name) ? names.filter((other) => other !== name) : [...names.slice(-1), name];
  const Figure = names.length === 1 ? LineFigure : PlaneFigure;
  return (
    <div className="parameter-map">
      {all.length > 1 && (
        <div className="controls" role="group" aria-label="Free parameters">
          <span className="muted">Vary</span>
          {all.map((name) => (
            <label key={name}>
              <input
                type="checkbox"
                aria-label={`Vary ${name}`}
                checked={names.includes(name)}
                disabled={names.length === 1 && names[0] === name}
                onChange={() => update({ parameters: all.filter((n) => toggle(name).includes(n)) })}
              />
              <Tex>{nameTex(name)}</Tex>
            </label>
          ))}
        </div>
      )}
      <Figure
        key={names.join()}
        {...{ family, values, stale }}
        point={values.map((text) => numberIn(text))}
        properties={options.properties ?? propertiesOf(method)}
        moveTo={edit === 'none' ? undefined : moveTo}
      />
    </div>
  );
}
