import { expect, it } from 'vitest';
import { isFamilyNamed, isNamed, parseQuery } from '../../../src/app/methods/search.ts';
import { analyze } from '../../../src/core/index.ts';
import { loadCatalogue } from '../../../src/core/methods/catalogue.ts';
import { FAMILIES } from '../../../src/core/methods/families/families.ts';

const catalogue = await loadCatalogue();

function found(text: string): string[] {
  const query = parseQuery(text);
  return catalogue
    .filter((entry) => isNamed(query, entry))
    .filter(({ method }) => query.conditions.every((holds) => holds(analyze(method))))
    .map(({ method }) => method.id);
}

it.each([
  ['NORSETT order 3', ['sdirk-3-norsett']],
  ['Nørsett third-order', ['sdirk-3-norsett']],
  ['soderlind kregel', ['gi-kregel']],
  ['dormand prince 5', ['dormand-prince-5-4']],
  ['implicit euler', ['backward-euler', 'dimsim-type4-p1', 'linearly-implicit-euler']],
  ['radau ia', ['radau-ia-2', 'radau-ia-3']],
  ['radau L-stable 5th order stage order 3', ['radau-iia-3']],
  ['lobatto not algebraically stable', ['lobatto-iiia-3', 'lobatto-iiib-3']],
  ['backward differentiation A-stable', ['bdf-1', 'bdf-2']],
  ['backward differentiation zero-stable order ≥ 6', ['bdf-6']],
  ['backward differentiation zero-stable order > 5', ['bdf-6']],
  ['backward differentiation order<3', ['bdf-1', 'bdf-2']],
  ['backward differentiation order <= 2 steps != 1', ['bdf-2']],
  ['backward differentiation order = 4', ['bdf-4']],
  ['backward differentiation at most 2 steps', ['bdf-1', 'bdf-2']],
  ['backward differentiation angle > 80 order ≥ 3', ['bdf-3']],
  ['radau stiffly accurate order 5', ['radau-iia-3']],
  ['lobatto not B-stable', ['lobatto-iiia-3', 'lobatto-iiib-3']],
  ['trapezoidal ESDIRK <3 stages order 2', ['trapezoidal']],
  ['radau DIRK', []],
  ['gauss >', []],
  ['gauss 3 stages', ['gauss-3']],
  ['pade', ['pade-0-2-method', 'pade-2-2-method']],
  ['(*[', catalogue.map(({ method }) => method.id)],
])('finds "%s"', (text, ids) => {
  expect(found(text)).toEqual(ids);
});

it('finds every listed method by its id', () => {
  for (const entry of catalogue) expect(isNamed(parseQuery(entry.method.id), entry)).toBe(true);
});

it('offers a family at the size that was typed', () => {
  const query = parseQuery('Padé 4/6');
  const families = FAMILIES.filter((family) => isFamilyNamed(query, family));
  expect(families.map((family) => family.id(query.sizes))).toEqual(['pade-4-6']);
});

it('tells the shape of a tableau from its coefficients, whatever its name', () => {
  expect(found('DIRK')).toEqual(expect.arrayContaining(['tr-bdf2', 'implicit-midpoint']));
  expect(found('SDIRK')).toContain('implicit-midpoint');
  expect(found('SDIRK')).not.toContain('tr-bdf2');
  expect(found('DIRK explicit')).toEqual([]);
});
