import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { writeGeoidTiles } from './scripts/geoid-tiles.ts';

const geoidTiles: Plugin = {
  name: 'geoid-tiles',
  config: () => writeGeoidTiles(fileURLToPath(new URL('public/geoid', import.meta.url))),
};

/** `vite build` makes the page, `vite build --ssr` the command line. Both hold all that they import. */
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [geoidTiles, react()],
  define: { SITEGRID_VERSION: JSON.stringify(manifest.version) },
  // Safari runs a worker's entry again when a later chunk imports from it, so shared code is kept out of it.
  worker: {
    format: 'es',
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: 'calculator', tags: ['$initial'], test: (id) => !id.endsWith('worker/main.ts') }],
        },
      },
    },
  },
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        copyPublicDir: false,
        rolldownOptions: { input: 'src/cli/main.ts', output: { chunkFileNames: '[name]-[hash].js' } },
      }
    : { outDir: 'dist/page', assetsInlineLimit: 0, chunkSizeWarningLimit: 1200 },
  test: { include: ['src/**/*.test.ts'], setupFiles: ['fixtures/setup.ts'], testTimeout: 60_000 },
}));
