import { createJets, type Jets } from '../expression/jets.ts';
import type { Model } from './model.ts';

/** The higher derivatives of a system, by automatic differentiation in Taylor arithmetic. */
export function higherDerivatives({ G, f }: Model, held: ArrayLike<number> = []) {
  const n = f.length;
  const count = n + 1 + held.length;
  const inTime: Jets[] = [];
  const inDirections = new Map<string, Jets>();

  function start({ inputs }: Jets, t: number, y: ArrayLike<number>): void {
    for (let i = 0; i < n; i++) inputs[i][0] = y[i];
    inputs[n][0] = t;
    for (let i = n + 1; i < count; i++) inputs[i][0] = held[i - n - 1];
  }

  function timeDerivatives(t: number, y: ArrayLike<number>, order: number, out: Float64Array) {
    const jets = (inTime[order] ??= createJets(G, f, count, [Math.max(order, 1)]));
    const { inputs, outputs } = jets;
    start(jets, t, y);
    inputs[n][1] = 1;
    for (let i = 0; i < n; i++) out[i] = y[i];
    // y′ = f gives coefficient k of y from coefficient k − 1 of f.
    for (let k = 1, factorial = 1; k <= order; factorial *= ++k) {
      jets.advance(k - 1);
      for (let i = 0; i < n; i++) {
        inputs[i][k] = outputs[i][k - 1] / k;
        out[k * n + i] = inputs[i][k] * factorial;
      }
    }
  }

  function derivative(
    t: number,
    y: ArrayLike<number>,
    directions: readonly ArrayLike<number>[],
    out: Float64Array,
  ) {
    const distinct = [...new Set(directions)];
    const degrees = distinct.map((v) => directions.filter((other) => other === v).length);
    const jets = inDirections.get(degrees.join()) ?? createJets(G, f, count, degrees);
    inDirections.set(degrees.join(), jets);
    start(jets, t, y);
    // At y + Σ ε_p v_p, the last coefficient of f is the derivative over Π degree_p!.
    let [stride, factor] = [1, 1];
    distinct.forEach((v, p) => {
      for (let i = 0; i <= n; i++) jets.inputs[i][stride] = i < v.length ? v[i] : 0;
      stride *= degrees[p] + 1;
      for (let m = 2; m <= degrees[p]; m++) factor *= m;
    });
    for (let k = 0; k < jets.size; k++) jets.advance(k);
    for (let i = 0; i < n; i++) out[i] = factor * jets.outputs[i][jets.size - 1];
  }

  return { timeDerivatives, derivative };
}
