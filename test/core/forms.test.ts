import { describe, expect, it } from 'vitest';
import { FORM_VIEWS, layoutOf } from '../../src/cells/method/forms/registry.ts';
import { FORM_NAMES, formOf } from '../../src/core/forms/registry.ts';
import { importMethod } from '../../src/core/formats/import/import.ts';
import { exportMethod } from '../../src/core/formats/export.ts';
import { resize } from '../../src/core/methods/edit.ts';
import {
  entriesOf,
  leadingField,
  listCoefficients,
  mapCoefficients,
  placeName,
  sizeOf,
  sizesOf,
} from '../../src/core/methods/method.ts';
import { readMethod } from '../../src/core/methods/schema.ts';
import { analyze } from '../../src/core/report/analyze.ts';

// What every form must keep to. A new form is tested here as soon as it is registered.
describe.each(FORM_NAMES)('the form %s', (form) => {
  const { blank } = FORM_VIEWS[form];
  const grown = sizesOf(blank).reduce(
    (method, size) => resize(method, size, sizeOf(method, size) + 1),
    blank,
  );

  it('has a blank that is a consistent method of this form', () => {
    expect(readMethod(blank).form).toBe(form);
    expect(analyze(blank).order).toBeGreaterThan(0);
  });

  // With a third value a Nyström method gets its best starting method, which may gain an order.
  it('loses no order as it grows', () => {
    expect(analyze(readMethod(grown)).order).toBeGreaterThanOrEqual(analyze(blank).order);
  });

  it('refuses a field that does not have its declared shape, and names it', () => {
    for (const [field, { shape }] of Object.entries(formOf(blank).fields)) {
      const entries = entriesOf(grown, field);
      if (!entries || leadingField(blank, shape[0]) === field) continue;
      expect(() => readMethod({ ...grown, [field]: entries.slice(1) })).toThrow(
        `${field}: the number of`,
      );
    }
  });

  it('lays out every coefficient that need not be 0, once', () => {
    const slots = layoutOf(grown).rows.flat();
    const shown = slots.flatMap((slot) => (slot?.place ? placeName(form, slot.place) : []));
    const free = listCoefficients(grown).filter(
      ({ place }) => !formOf(grown).mustVanish?.(place, grown),
    );
    expect(new Set(shown).size).toBe(shown.length);
    expect(shown).toEqual(expect.arrayContaining(free.map(({ place }) => placeName(form, place))));
  });

  it('reads back from its exported code', () => {
    const [{ method }] = importMethod(exportMethod(grown, 'MATLAB')).readings;
    expect(mapCoefficients(method, String)).toEqual(mapCoefficients(grown, String));
  });
});
