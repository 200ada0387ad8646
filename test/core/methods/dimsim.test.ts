import { expect, test } from 'vitest';
import { analyze } from '../../../src/core/report/analyze.ts';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { designed, designsOf } from '../../../src/core/methods/designs/designs.ts';

test.each(['type1-p2', 'type1-p3', 'type2-p2', 'type2-p3-refined', 'type3-p3', 'type4-p5-integer'])(
  'the design reproduces dimsim-%s',
  async (id) => {
    expect(designsOf(await loadMethod('dimsim-' + id)).map(({ kind }) => kind)).toContain('dimsim');
  },
);

const design = {
  kind: 'dimsim',
  c: ['0', '1/3', '1'],
  A: [['1'], ['2', '1'], ['-1', '1/5', '1']],
  v: ['1/7', '2'],
};

test('arbitrary A and v give order and stage order s', () => {
  expect(analyze(designed({ design }))).toMatchObject({ order: 3, stageOrder: 3 });
});

test('repeated abscissae are refused', () => {
  expect(() => designed({ design: { ...design, c: ['0', '1', '1'] } })).toThrow('distinct');
});
