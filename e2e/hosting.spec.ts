import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { download, expect, results, test } from './page';

test('the build works from a sub-path, and no request leaves it', async ({ page, context }) => {
  const files = sirv('dist/page');
  const server = createServer((request, response) => {
    request.url = request.url.startsWith('/tools/grid/')
      ? request.url.slice('/tools/grid'.length)
      : '/nothing';
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const home = `http://127.0.0.1:${server.address().port}/tools/grid/`;
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));

  await page.goto(home);
  await page.getByRole('button', { name: /Beispiel/ }).click();
  await expect(results(page)).toContainText('0,999655787');
  await expect(page.getByRole('img', { name: /Übersichtskarte/ })).toBeVisible();
  await download(page, 'PDF');
  server.close().closeAllConnections();

  expect(requests.join()).toMatch(/geoid.*\.ttf/);
  expect(requests.filter((url) => !url.startsWith(home))).toEqual([]);
});
