// Runs the quick tests, or with `full` all of them.
import { spawnSync } from 'node:child_process';
import { ensureChromium } from './chromium.js';
import { prepare, ROOT } from './prepare.js';

const COMMANDS =
  process.argv[2] === 'full'
    ? ['npx vitest run', 'npx playwright test']
    : ['npx vitest run --mode quick', 'npx playwright test --project quick'];

prepare();
await ensureChromium();
for (const command of COMMANDS) {
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
