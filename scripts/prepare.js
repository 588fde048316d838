// Brings a checkout up to date: installs the packages and builds, each only if needed. Uses no package itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT, INSTALLED, isBuilt, isInstalled, lock, ROOT } from './fresh.cjs';

export { ROOT };
const LIBRARY = join(ROOT, 'dist/lib');

/** Runs a command line in the checkout. Its output goes to standard error, which keeps results on standard output clean. */
export function run(command, env = {}) {
  return (
    spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2], env: { ...process.env, ...env } })
      .status === 0
  );
}

function must(command) {
  // Any other NODE_ENV would give a development page, which does not work offline or from a sub-path.
  if (run(command, { SITEGRID_PREPARING: '1', NODE_ENV: 'production' })) return;
  console.error(`Sitegrid: "${command}" failed.`);
  process.exit(1);
}

export function build() {
  must('npx vite build --logLevel warn');
  must('npx vite build --ssr --logLevel warn');
  must('npx vite build --mode library --logLevel warn');
  must('npx tsc -p tsconfig.library.json');
  // Under Node's module rules an import needs its extension, in declarations too.
  for (const name of readdirSync(LIBRARY, { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
    writeFileSync(
      join(LIBRARY, name),
      readFileSync(join(LIBRARY, name), 'utf8').replace(/(from '\.[^']*)'/g, "$1.js'"),
    );
  }
  writeFileSync(BUILT, '');
}

/** For npm's `prepare` step, which follows an install and precedes a pack. */
export function afterInstall() {
  if (process.env.SITEGRID_PREPARING) return;
  if (existsSync(join(ROOT, 'node_modules/vite'))) writeFileSync(INSTALLED, lock());
  prepare();
}

export function prepare() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Sitegrid needs Node.js 20.19 or newer; this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (!isInstalled()) {
    console.error('Sitegrid: installing packages …');
    must('npm ci --include=dev --no-audit --no-fund --dry-run=false --global=false');
    writeFileSync(INSTALLED, lock());
  }
  if (!isBuilt()) {
    console.error('Sitegrid: building …');
    build();
  }
}
