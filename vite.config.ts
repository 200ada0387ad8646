import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { lessons, offline } from './scripts/lessons-plugin.ts';

export default defineConfig({
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), lessons('lessons'), offline()],
  // Plotly's modular build reads Node's `global` as it loads.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: { outDir: 'dist/site' },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
