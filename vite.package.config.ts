import { defineConfig } from 'vite';

// The command and the library, with their dependencies bundled in: the package needs no others.
export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    license: { fileName: 'third-party-notices.md' },
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/core/index.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
