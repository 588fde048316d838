import { spawnSync } from 'node:child_process';
import { ensureChromium } from './chromium.js';
import { prepare, ROOT } from './prepare.js';

prepare();
await ensureChromium();
for (const command of ['npx vitest run', 'npx playwright test']) {
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
