import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { readFiles, WORKER, workerFor } from '../src/cli/offline.ts';
import { readCourse } from '../src/notebook/course/course.ts';
import { passagesOf } from '../src/notebook/course/search-passages.ts';

/**
 * Puts a folder of lessons on the site as plain files, with their indexes. They are not bundled, so
 * a built site can take another course without being built again.
 */
export function lessons(folder: string): Plugin {
  const read = (name: string) => readFileSync(join(folder, name));
  function indexes(): Record<string, string> {
    const { course, files } = readCourse(readdirSync(folder), (name) => String(read(name)));
    return {
      'index.json': JSON.stringify(course),
      'search.json': JSON.stringify(passagesOf(files)),
    };
  }
  return {
    name: 'lessons',
    configureServer({ middlewares }) {
      for (const name of ['index.json', 'search.json'])
        middlewares.use(`/lessons/${name}`, (_, response) => response.end(indexes()[name]));
    },
    generateBundle() {
      const sources = readdirSync(folder)
        .filter((name) => !name.endsWith('.yaml'))
        .map((name) => [name, read(name)] as const);
      for (const [name, source] of [...sources, ...Object.entries(indexes())])
        this.emitFile({ type: 'asset', fileName: `lessons/${name}`, source });
    },
  };
}

/** Gives the built site's service worker its list of files. */
export function offline(): Plugin {
  return {
    name: 'offline',
    writeBundle: {
      order: 'post',
      handler: ({ dir = '' }) => writeFileSync(join(dir, WORKER), workerFor(readFiles(dir))),
    },
    // The browser tests use the preview, and each would otherwise fetch the whole site.
    configurePreviewServer({ middlewares }) {
      middlewares.use(`/${WORKER}`, (_, response) =>
        response.setHeader('content-type', 'text/javascript').end(),
      );
    },
  };
}
