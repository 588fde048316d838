import { defineConfig } from 'vitest/config';
import { PATIENCE } from './patience.ts';

export default defineConfig({
  test: {
    include: ['e2e/browsers/scenarios.ts'],
    globalSetup: 'e2e/server.ts',
    reporters: 'verbose',
    testTimeout: 4 * PATIENCE.timeout,
    expect: { poll: PATIENCE },
  },
});
