import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { indexCourse } from '../src/notebook/course.ts';

/**
 * Puts a folder of lessons on the site as plain files, with their index. They are not bundled, so
 * a built site can take another course without being built again.
 */
export function lessons(folder: string): Plugin {
  const read = (name: string) => readFileSync(join(folder, name));
  const index = () =>
    JSON.stringify(indexCourse(readdirSync(folder), (name) => String(read(name))));
  return {
    name: 'lessons',
    configureServer({ middlewares }) {
      middlewares.use('/lessons/index.json', (_, response) => response.end(index()));
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'lessons/index.json', source: index() });
      for (const name of readdirSync(folder)) {
        this.emitFile({ type: 'asset', fileName: `lessons/${name}`, source: read(name) });
      }
    },
  };
}
