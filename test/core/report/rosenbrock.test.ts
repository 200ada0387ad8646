import { describe, expect, it } from 'vitest';
import { run as listing } from '../../../src/compute/tasks/conditions.ts';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { exportMethod, EXPORTS, type ExportName } from '../../../src/core/formats/export.ts';
import { importMethod } from '../../../src/core/formats/import/import.ts';
import { STAGES } from '../../../src/core/forms/form.ts';
import { loadMethod } from '../../../src/core/index.ts';
import { resize, setCoefficient } from '../../../src/core/methods/edit.ts';
import { mapCoefficients, type Method } from '../../../src/core/methods/method.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { exactValues, valuesIn } from '../../../src/core/methods/values.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { daeConditions, orderConditions } from '../../../src/core/report/conditions.ts';
import { referenceMethods } from '../../fixtures/methods.ts';

const METHODS = referenceMethods(['rosenbrock']).map(({ method }) => [method.id, method] as const);

const plain = ({ tex, target }: { tex: string; target: unknown }) =>
  `${tex
    .replace(/b\^\{\\mathsf T\}|[{} ]/g, '')
    .replaceAll('\\alpha', 'α')
    .replaceAll('\\cdot', '·')
    .replaceAll('B^-1', 'W')
    .replaceAll('\\mathbf', '')}=${target}`;

const onlyForDaes = (id: string, p: number) => {
  const forOdes = orderConditions(loadMethod(id), p).map(plain);
  const all = daeConditions(loadMethod(id), p).map(plain);
  expect(all).toEqual(expect.arrayContaining(forOdes));
  return all.filter((text) => !forOdes.includes(text)).sort();
};

describe('the order conditions', () => {
  it('of the full form are the known ones, each once', () => {
    expect(orderConditions(loadMethod('rodas3'), 4).map(plain).sort()).toEqual(
      ['c^3=1/4', '(c·αB1)=1/8', 'Bc^2=1/12', 'B^31=1/24'].sort(),
    );
    expect(onlyForDaes('rodas3', 2)).toEqual([]);
    expect(onlyForDaes('rodas3', 3)).toEqual(['Wc^2=1']);
    expect(onlyForDaes('rodas3', 4)).toEqual(
      ['(c·αWc^2)=1/4', 'Wc^3=1', 'W(c·αB1)=1/2', 'W(c·αWc^2)=1'].sort(),
    );
  });

  it('of the half-explicit form likewise', () => {
    expect(onlyForDaes('dae3ns', 3)).toEqual(['αWc^2=1/3', 'Wc^2=1'].sort());
    expect(onlyForDaes('dae3ns', 4)).toEqual(
      [
        ...['(c·αWc^2)=1/4', 'α^2Wc^2=1/12', 'αWc^3=1/4', 'αW(c·αc)=1/8', 'αW(c·αWc^2)=1/4'],
        ...['Wc^3=1', 'W(c·αc)=1/2', 'W(c·αWc^2)=1'],
      ].sort(),
    );
  });

  it('find the two faults of DAE4SF as published', () => {
    const failing = daeConditions(loadMethod('dae4sf-as-published'), 4).filter((c) => !c.holds);
    expect(failing.map(({ residual }) => residual)).toEqual([-13 / 432, -13 / 72]);
  });

  it('open at the tree that costs GRK4T its order', () => {
    const { order, conditions, witness } = listing({
      method: loadMethod('grk4t'),
      weights: 'b',
      dae: true,
    });
    const first = conditions.find(({ isFirstFailure }) => isFirstFailure);
    expect([order, first?.tree?.fat, first && plain(first)]).toEqual([3, true, 'Wc^2=1']);
    expect(witness?.text).toContain('⟨τ,τ⟩');
  });
});

describe('the report', () => {
  it('gives the stability function', () => {
    expect(analyze(loadMethod('dae3s'))).toMatchObject({
      stabilityNumerator: [1, '-1/5', '-11/50', '-13/750'],
      stabilityDenominator: [1, '-6/5', '12/25', '-8/125'],
    });
  });

  it.each(METHODS)('of %s survives rounding to 10 digits', (_, method) => {
    const rounded = {
      ...mapCoefficients(valuesIn(doubles, method), (x) => x.toFixed(10)),
    } as Method;
    const verdicts = (own: Method) => {
      const { order, daeOrder, embeddedDaeOrder, treeOrderZ, aStable, lStable } = analyze(own);
      return { order, daeOrder, embeddedDaeOrder, treeOrderZ, aStable, lStable };
    };
    expect(verdicts(rounded)).toEqual(verdicts(method));
  });

  it('warns of just those pairs that are blind on linear problems', () => {
    const warned = METHODS.filter(([, method]) => analyze(method).warnings.length > 0);
    expect(warned.map(([id]) => id)).toEqual(['dae4sf', 'dae4sf-as-published']);
  });

  it('says when a constraint is not damped, or cannot be solved', () => {
    const withGamma = (gamma: string) =>
      analyze({ form: 'rosenbrock', alpha: [['0']], gamma: [[gamma]], b: ['1'] });
    expect(withGamma('0.5000001').witnesses.contraction).toBeUndefined();
    expect(withGamma('1/2').witnesses.contraction?.text).toContain('never damped');
    expect(withGamma('1/4').witnesses.daeOrder?.text).toContain('by −3, so runs on a DAE diverge');
    expect(withGamma('0')).toMatchObject({
      order: 1,
      daeOrder: 0,
      witnesses: { daeOrder: { places: ['gamma 1,1'] } },
    });
  });
});

describe('editing and exchange', () => {
  const rodas = loadMethod('rodas3');

  it('refuses an entry above the triangle, and a wrong size', () => {
    const edited = setCoefficient(rodas, { field: 'alpha', indices: [1, 1] }, '1');
    expect(() => analyze(edited)).toThrow('alpha 2,2: must be 0');
    expect(() => readMethod({ ...rodas, gamma: [[1]] })).toThrow('gamma: the number of rows is 1');
  });

  it('keeps the orders when a stage is added', () => {
    const grown = analyze(resize(rodas, STAGES, 6));
    expect(grown).toMatchObject({ stages: 6, order: 3, daeOrder: 3, lStable: true });
  });

  it.each(Object.keys(EXPORTS) as ExportName[])('reads back from %s', (language) => {
    for (const [, method] of METHODS) {
      const [reading] = importMethod(exportMethod(method, language)).readings;
      expect(valuesIn(doubles, reading.method)).toEqual(valuesIn(doubles, method));
    }
  });

  it.each([
    ['dae2ns', 'alpha = [0 0; 1 0];\ngamma = [1 0; -1 1];\nb = [1/2 1/2];'],
    [
      'row2-steinebach',
      'g = 1;\nalpha = zeros(2,2); alpha(2,1) = 1;\ngamma = [g 0; -3/2 g];\nb = [0 1];',
    ],
    ['row2-steinebach', 'alpha\n1\ngamma\n1\n-3/2 1\nb 0 1'],
  ])('tells the form of %s from bare coefficients', (id, text) => {
    const { readings, ambiguous } = importMethod(text);
    expect([exactValues(readings[0].method), ambiguous]).toEqual([
      exactValues(loadMethod(id)),
      false,
    ]);
  });
});
