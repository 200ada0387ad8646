import { expect, test } from 'vitest';
import { shownRowSums } from '../../src/cells/method/row-sums.ts';
import { sliderEnds } from '../../src/cells/method/Sliders.tsx';

test.each([
  [{ value: '1/2' }, [0, 1]],
  [{ value: '10' }, [0, 20]],
  [{ value: '0.001' }, [0, 0.002]],
  [{ value: '-15' }, [-50, 0]],
  [{ value: '3', max: -1 }, [-2, -1]],
])('the slider of %j runs over %j', (parameter, ends) => {
  expect(sliderEnds(parameter)).toEqual(ends);
});

test('a row sum shows its parameter unless that cancels', () => {
  const nodes = shownRowSums({
    form: 'runge-kutta',
    parameters: { a: { value: '1/4' } },
    A: [
      ['a', '0'],
      ['1/2-a', 'a'],
    ],
    b: ['1/2', '1/2'],
  });
  expect(nodes).toEqual(['a', '1/2']);
});
