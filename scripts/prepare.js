// Brings a checkout up to date: installs the packages and builds, each only if needed. Uses no package itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const INSTALLED = join(ROOT, 'node_modules/.sitegrid-lock');
const BUILT = join(ROOT, 'dist/.built');
const LIBRARY = join(ROOT, 'dist/lib');
const SOURCES = [
  'src',
  'docs/guide-de.md',
  'docs/guide-en.md',
  'public',
  'index.html',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
];
/** Tests, and the tiles that the build itself writes. */
const NO_SOURCE = /^geoid$|\.test\.ts$/;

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

function newestChange(path) {
  const stats = statSync(path);
  return Math.max(
    stats.mtimeMs,
    ...(stats.isDirectory()
      ? readdirSync(path)
          .filter((name) => !NO_SOURCE.test(name))
          .map((name) => newestChange(`${path}/${name}`))
      : []),
  );
}

const lock = () => readFileSync(join(ROOT, 'package-lock.json'));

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
  if (!existsSync(INSTALLED) || !readFileSync(INSTALLED).equals(lock())) {
    console.error('Sitegrid: installing packages …');
    must('npm ci --include=dev --no-audit --no-fund --dry-run=false --global=false');
    writeFileSync(INSTALLED, lock());
  }
  if (
    !existsSync(BUILT) ||
    SOURCES.some((source) => newestChange(join(ROOT, source)) > statSync(BUILT).mtimeMs)
  ) {
    console.error('Sitegrid: building …');
    build();
  }
}
