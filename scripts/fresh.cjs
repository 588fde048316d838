// Whether a checkout's packages and build are up to date. Every command asks, so this loads next to nothing.
const { existsSync, readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');

const ROOT = join(__dirname, '../');
const INSTALLED = join(ROOT, 'node_modules/.sitegrid-lock');
const BUILT = join(ROOT, 'dist/.built');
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

function changedSince(time, path) {
  const stats = statSync(path);
  return (
    stats.mtimeMs > time ||
    (stats.isDirectory() &&
      readdirSync(path).some((name) => !NO_SOURCE.test(name) && changedSince(time, `${path}/${name}`)))
  );
}

const lock = () => readFileSync(join(ROOT, 'package-lock.json'));
const isInstalled = () => existsSync(INSTALLED) && readFileSync(INSTALLED).equals(lock());

function isBuilt() {
  const time = statSync(BUILT, { throwIfNoEntry: false })?.mtimeMs;
  return time !== undefined && !SOURCES.some((source) => changedSince(time, join(ROOT, source)));
}

const isFresh = () => isInstalled() && isBuilt();

module.exports = { BUILT, INSTALLED, isBuilt, isFresh, isInstalled, lock, ROOT };
