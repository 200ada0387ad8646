import { expect, test } from 'vitest';
import { readOptions } from '../../src/notebook/cell.ts';
import { panelsOf, unusedOptions } from '../../src/notebook/cells/panels.ts';

const read = (options: object) =>
  readOptions('solution', { methods: 'rk4', problem: 'logistic', ...options });

test('`both` stands for two panels, and no panel is shown twice', () => {
  const { show } = read({ show: ['error', 'both', 'steps'] });
  expect(panelsOf(show)).toEqual(['error', 'solution', 'steps']);
});

test.each([
  [{ show: 'order' }, []],
  [{ show: 'order', scale: 'log', flow: false }, []],
  [{ show: 'order', scale: 'linear', time: 0 }, ['time', 'scale']],
  [{ show: ['order', 'invariants'], scale: 'linear', time: 0 }, ['time']],
  [{ show: 'both', against: 'n', range: [0, 1], flow: true }, []],
])('%j is accepted, and its unused options are %j', (written, unused) => {
  const options = read(written);
  expect(unusedOptions(panelsOf(options.show), options)).toEqual(unused);
});
