import { readdirSync, readFileSync } from 'node:fs';
import type { NamedMethod } from '../../src/core/methods/catalogue.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => ({
      name: name.slice(0, -ending.length),
      text: readFileSync(`${folder}/${name}`, 'utf8'),
    }));

export const lessons = () =>
  filesIn('lessons', '.md').map(({ name, text }) => ({
    slug: name,
    cells: parseNotebook(text).cells,
  }));

/** Every method that the catalogue lists. */
export const catalogue = () =>
  filesIn('src/core/methods/data', '.json')
    .flatMap(({ text }) => JSON.parse(text) as (NamedMethod & { group?: string })[])
    .filter(({ group }) => group);
