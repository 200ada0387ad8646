import { useMemo } from 'react';
import { identity } from '../../core/algebra/matrix.ts';
import { DESIGNERS, designsOf, type DesignKind } from '../../core/methods/designs/designs.ts';
import { setField } from '../../core/methods/edit.ts';
import { hasGeneralLinearForm, rowSums } from '../../core/methods/general-linear-form.ts';
import { isRosenbrock, type Method } from '../../core/methods/method.ts';
import { texts } from '../../core/methods/text-arithmetic.ts';
import { Menu } from '../../figure/Menu.tsx';

interface Switch {
  label: string;
  on: boolean;
  toggle(): void;
}

/** The rows that a form may have or do without. */
function optionalRows(method: Method, onChange: (method: Method) => void): Switch[] {
  const row = (label: string, field: string, now: unknown, start: () => string[] | string[][]) => ({
    label,
    on: now !== undefined,
    toggle: () => onChange(setField(method, field, now ? undefined : start())),
  });
  if (method.form === 'runge-kutta') {
    const nodes = row('c follows the row sums', 'c', method.c, () => rowSums(method));
    return [
      { ...nodes, on: !nodes.on },
      row('Embedded weights b̂', 'bHat', method.bHat, () => method.b),
    ];
  }
  if (isRosenbrock(method)) {
    const on = method.form !== 'rosenbrock';
    const toggle = () =>
      onChange({ ...method, form: on ? 'rosenbrock' : 'rosenbrock-half-explicit' });
    return [
      row('Embedded weights b̂', 'bHat', method.bHat, () => method.b),
      { label: 'Half-explicit', on, toggle },
    ];
  }
  if (method.form === 'general-linear') {
    const { G, D, B, V } = method;
    const norm = row('Norm G, for algebraic stability', 'G', G, () => identity(texts, V.length));
    return G || D ? [norm, row('Stage weights D', 'D', D, () => B[0])] : [norm];
  }
  if (method.form !== 'multistep') return [];
  return [row('Second derivatives γ', 'gamma', method.gamma, () => method.alpha.map(() => '0'))];
}

interface Props {
  method: Method;
  onChange(method: Method): void;
  /** Whether rows may be added and taken away. */
  reshape: boolean;
  lowered: boolean;
  setLowered(lowered: boolean): void;
  toNordsieck(): void;
}

export function Settings(props: Props) {
  if (!props.reshape && !hasGeneralLinearForm(props.method)) return null;
  return (
    <Menu label="Form">
      <Switches {...props} />
      {props.reshape && ['multistep', 'general-linear'].includes(props.method.form) && (
        <button onClick={props.toNordsieck}>Convert to Nordsieck form</button>
      )}
    </Menu>
  );
}

/** Recognising a design takes time, so it waits until the menu is open. */
function Switches({ method, onChange, reshape, lowered, setLowered }: Props) {
  const designs = useMemo(
    () => (!reshape ? [] : method.design ? [method.design] : designsOf(method)),
    [method, reshape],
  );
  const switches = [
    ...designs.map((design) => ({
      label: `Design by ${DESIGNERS[design.kind as DesignKind]?.by ?? design.kind}`,
      on: design === method.design,
      toggle: () => onChange({ ...method, design: method.design ? undefined : design }),
    })),
    ...(reshape && !method.design ? optionalRows(method, onChange) : []),
  ];
  if (hasGeneralLinearForm(method)) {
    switches.push({
      label: 'Show the general linear form',
      on: lowered,
      toggle: () => setLowered(!lowered),
    });
  }
  return switches.map(({ label, on, toggle }) => (
    <label key={label}>
      <input type="checkbox" checked={on} onChange={toggle} />
      {label}
    </label>
  ));
}
