// Builds the targets and the command line from the sources, so that a run needs no build of the page.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';
import manifest from '../../package.json' with { type: 'json' };

const source = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The fixtures find their files by their own address, and some of them offer helpers for Vitest besides. */
const fixturesOutsideVitest = {
  name: 'fixtures-outside-vitest',
  enforce: 'pre',
  resolveId: (id) => (id === 'vitest' ? '\0vitest' : null),
  load: (id) => (id === '\0vitest' ? 'export const test = { skipIf() {} }, expect = undefined;' : null),
  transform: (code, id) =>
    /\/fixtures\/[\w-]+\.ts$/.test(id)
      ? code.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(id).href))
      : null,
};

/** Gives the address of the module that exports `targets`. The command line lies beside it as `command.js`. */
export async function bundle(folder) {
  const input = { targets: source('fuzz/targets/index.ts'), command: source('src/cli/main.ts') };
  await build({
    configFile: false,
    root: source(''),
    logLevel: 'error',
    plugins: [fixturesOutsideVitest],
    define: { SITEGRID_VERSION: JSON.stringify(manifest.version) },
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir: folder,
      copyPublicDir: false,
      rolldownOptions: { input, output: { topLevelVar: false, chunkFileNames: '[name]-[hash].js' } },
    },
  });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return pathToFileURL(join(folder, 'targets.js')).href;
}
