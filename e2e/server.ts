import { serveBuilt } from '../scripts/serve-built.js';

export default async function startServer() {
  const { url, stop } = await serveBuilt();
  process.env.PLAYWRIGHT_TEST_BASE_URL = url;
  return stop;
}
