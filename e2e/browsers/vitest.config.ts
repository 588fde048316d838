import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/browsers/scenarios.ts'],
    globalSetup: 'e2e/server.ts',
    reporters: 'verbose',
    testTimeout: 300_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
