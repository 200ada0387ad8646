import { doubles } from '../../algebra/doubles.ts';
import { formOf } from '../../forms/registry.ts';
import { at, attempt, Refusal } from '../../refusal.ts';
import { lower, stabilityPolynomial } from '../lower.ts';
import type { Design, Method } from '../method.ts';
import { readShape } from '../schema.ts';
import { parameterScope, valuesIn } from '../values.ts';
import { angles } from './angles.ts';
import type { Designer } from './designer.ts';
import { dimsim } from './dimsim.ts';
import { extendedBdf } from './extended-bdf.ts';
import { irks } from './irks.ts';
import { nodes } from './nodes.ts';
import { inverseRoots, roots } from './roots.ts';
import { type4 } from './type-4.ts';

/** Every kind of design. Their views are listed in cells/method/designs/DesignView.tsx. */
export const DESIGNERS = {
  collocation: nodes,
  roots,
  angles,
  inverse: inverseRoots,
  dimsim,
  'type-4': type4,
  irks,
  'extended-bdf': extendedBdf,
};

export type DesignKind = keyof typeof DESIGNERS;
export type SettingsOf<K extends DesignKind> = Parameters<(typeof DESIGNERS)[K]['build']>[0];

/** A design with the parameters that it may use; any coefficients are ignored. */
export type Blueprint = Pick<Method, 'id' | 'name' | 'parameters' | 'tolerance'> & {
  design: Design;
};

function designerOf({ kind }: Design): Designer<unknown> {
  if (Object.hasOwn(DESIGNERS, kind)) return DESIGNERS[kind as DesignKind];
  throw new Refusal(`must be one of ${Object.keys(DESIGNERS).join(', ')}`, 'design, kind');
}

export function settingsOf(design: Design): unknown {
  const { schema } = designerOf(design);
  return at('design', () => readShape(schema, design));
}

export const freeSetting = ({ kind }: Design): string | undefined =>
  Object.hasOwn(DESIGNERS, kind) ? DESIGNERS[kind as DesignKind].free : undefined;

/** The latest result is cached, since one edit asks for the same coefficients several times. */
let latest: { key: string; coefficients: Method } | undefined;

/** The method that a design gives. It carries the design beside its plain coefficients. */
export function designed({ id, name, parameters, tolerance, design }: Blueprint): Method {
  const key = JSON.stringify([design, parameters]);
  if (latest?.key !== key) {
    const scope = parameterScope({ parameters });
    latest = { key, coefficients: designerOf(design).build(settingsOf(design), scope) };
  }
  const kept = { ...(id && { id }), ...(name && { name }), ...(parameters && { parameters }) };
  return { ...kept, ...latest.coefficients, ...(tolerance && { tolerance }), design };
}

const rebuilt = (method: Method) => {
  const { design } = method;
  return design ? attempt(() => designed({ ...method, design })) : method;
};

/** The coefficients brought up to date. While the design is half typed, the old ones stay. */
export function followDesign(method: Method): Method {
  const result = rebuilt(method);
  return result instanceof Refusal ? method : result;
}

export function designError(method: Method): Refusal | undefined {
  const result = rebuilt(method);
  return result instanceof Refusal ? result : undefined;
}

const AGREEMENT = 1e-11;

function isSameMethod(first: Method, second: Method, agreement = AGREEMENT): boolean {
  const [x, y] = [first, second].map((method) => {
    const values = valuesIn(doubles, method);
    if (!formOf(values).lower) {
      return stabilityPolynomial(doubles, values).flatMap(([a = 0, b = 0]) => [a, b]);
    }
    const { c, A, U, B, V, higher } = lower(doubles, values);
    return [c, A, U, B, V, higher.length].flat(2);
  });
  return x.length === y.length && x.every((entry, i) => Math.abs(entry - y[i]) < agreement);
}

/** The designs that give this method, found from its coefficients. */
export function designsOf(method: Method): Design[] {
  return Object.keys(DESIGNERS).flatMap((kind) => {
    const { form, guess, agreement } = designerOf({ kind });
    if (form !== method.form) return [];
    const found = attempt(() => {
      const settings = guess(method) as object | undefined;
      const design = settings && { kind, ...settings };
      return design && isSameMethod(method, designed({ ...method, design }), agreement)
        ? [design]
        : [];
    });
    return found instanceof Refusal ? [] : found;
  });
}
