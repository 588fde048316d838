import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { writeGeoidTiles } from './scripts/geoid-tiles.ts';
import { guidePages } from './scripts/guide-pages.ts';
import { licences } from './scripts/licences.ts';

const geoidTiles: Plugin = {
  name: 'geoid-tiles',
  config: () => writeGeoidTiles(fileURLToPath(new URL('public/geoid', import.meta.url))),
};

const notices = licences();

/** V8 folds a `const` into the loops that use it, but not the `var` that the bundler would make of it. */
const KEEP_CONST = { topLevelVar: false };

const offline = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Sitegrid',
    short_name: 'Sitegrid',
    description: manifest.description,
    theme_color: '#0d549e',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon.png', sizes: '512x512', type: 'image/png' },
    ],
  },
  workbox: {
    globPatterns: ['**/*'],
    globIgnores: ['*.webmanifest'],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

const page: UserConfig = {
  plugins: [geoidTiles, react(), guidePages, notices.collect, notices.write, offline],
  // Safari runs a worker's entry again when a later chunk imports from it, so shared code is kept out of it.
  worker: {
    format: 'es',
    plugins: () => [notices.collect],
    rolldownOptions: {
      output: {
        ...KEEP_CONST,
        codeSplitting: {
          groups: [{ name: 'calculator', tags: ['$initial'], test: (id) => !id.endsWith('worker/main.ts') }],
        },
      },
    },
  },
  build: {
    outDir: 'dist/page',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1200,
  },
};

const commandLine: UserConfig = {
  plugins: [notices.collect, notices.write],
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    minify: true,
    copyPublicDir: false,
    rolldownOptions: {
      input: 'src/cli/main.ts',
      output: {
        ...KEEP_CONST,
        format: 'cjs',
        entryFileNames: '[name].cjs',
        chunkFileNames: '[name]-[hash].cjs',
      },
    },
  },
};

const library: UserConfig = {
  plugins: [notices.collect, notices.write],
  build: {
    outDir: 'dist/lib',
    copyPublicDir: false,
    minify: false,
    rolldownOptions: { output: KEEP_CONST },
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
  },
};

/** The test files that a mode of Vitest leaves out whole. `fixtures/tiers.ts` marks single tests. */
const LEFT_OUT: Partial<Record<string, string[]>> = {
  unit: [
    'fuzz/process/**',
    'src/cli/**',
    'src/library/convert.test.ts',
    '**/command.test.ts',
    'src/interface.test.ts',
    'src/workspace/model.test.ts',
    'src/formats/limits.test.ts',
    'src/report/{odd-texts,plan-figure}.test.ts',
  ],
  quick: ['fuzz/process/**'],
};

/** Each of the three builds holds all that it imports. */
export default defineConfig(({ isSsrBuild, mode }) => ({
  base: './',
  define: { SITEGRID_VERSION: JSON.stringify(manifest.version) },
  ...(isSsrBuild ? commandLine : mode === 'library' ? library : page),
  test: {
    include: ['{src,fuzz}/**/*.test.ts'],
    exclude: LEFT_OUT[mode] ?? [],
    setupFiles: ['fixtures/setup.ts'],
    testTimeout: 60_000,
    // Only the full run takes the time to load all modules anew for each file.
    isolate: !(mode in LEFT_OUT),
    maxWorkers: '100%',
  },
}));
