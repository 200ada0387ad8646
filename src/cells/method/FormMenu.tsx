import { useMemo } from 'react';
import { formOf } from '../../core/forms/registry.ts';
import { DESIGNERS, designsOf, type DesignKind } from '../../core/methods/designs/designs.ts';
import { hasGeneralLinearForm } from '../../core/methods/lower.ts';
import type { Method } from '../../core/methods/method.ts';
import { Menu } from '../../figure/Menu.tsx';
import { Checkbox } from '../Switches.tsx';
import { formView } from './forms/registry.ts';

interface Props {
  method: Method;
  onChange(method: Method): void;
  /** Whether rows may be added and taken away. */
  reshape: boolean;
  lowered: boolean;
  setLowered(lowered: boolean): void;
  toNordsieck(): void;
}

/** A Nordsieck vector stands in for several values of a method that uses f alone. */
function mayHaveNordsieckForm(method: Method): boolean {
  const { lower, carries, secondDerivative } = formOf(method);
  return lower !== undefined && carries !== 'solution' && !secondDerivative;
}

export function FormMenu(props: Props) {
  if (!props.reshape && !hasGeneralLinearForm(props.method)) return null;
  return (
    <Menu label="Form">
      <Switches {...props} />
      {props.reshape && mayHaveNordsieckForm(props.method) && (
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
  const own = (reshape && !method.design && formView(method).switches?.(method)) || [];
  const switches = [
    ...designs.map((design) => ({
      label: `Design by ${DESIGNERS[design.kind as DesignKind]?.by ?? design.kind}`,
      on: design === method.design,
      toggle: () => onChange({ ...method, design: method.design ? undefined : design }),
    })),
    ...own.map(({ toggled, ...rest }) => ({ ...rest, toggle: () => onChange(toggled()) })),
  ];
  if (hasGeneralLinearForm(method)) {
    switches.push({
      label: 'Show the general linear form',
      on: lowered,
      toggle: () => setLowered(!lowered),
    });
  }
  return switches.map(({ label, on, toggle }) => (
    <Checkbox key={label} label={label} checked={on} onChange={toggle} />
  ));
}
