import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveDirectory } from '../../src/cli/serve.ts';

test('the server sends its own folder and nothing above it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'epicheck-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const site = join(folder, 'site');
  mkdirSync(site);
  writeFileSync(join(site, 'index.html'), 'home');
  writeFileSync(join(folder, 'model.json'), '{}');

  const server = await serveDirectory(site, { port: 0 });
  onTestFinished(() => void server.close());
  const get = (path) => fetch(`http://127.0.0.1:${server.address().port}${path}`);
  expect(await (await get('/')).text()).toBe('home');
  expect([(await get('/..%2Fmodel.json')).status, (await get('/%')).status]).toEqual([404, 404]);
});
