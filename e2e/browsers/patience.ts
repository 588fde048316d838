/** How long any one step may take. A pass never waits for it, so it is ample for a busy machine. */
export const PATIENCE = { timeout: 180_000, interval: 100 };
