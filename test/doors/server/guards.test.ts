import { request } from 'node:http';
import { expect, test } from 'vitest';
import { Sandbox } from '../../support/sandbox';
import { serving } from './support';

/** `fetch` sets Host itself. A body that is written in pieces goes chunked. */
const statusOf = (url: string, headers: Record<string, string>, pieces: string[] = []) =>
  new Promise((resolve, reject) => {
    const sent = request(url, { method: pieces.length > 0 ? 'POST' : 'GET', headers }, (response) =>
      resolve(response.resume().statusCode),
    ).on('error', reject);
    for (const piece of pieces) sent.write(piece);
    sent.end();
  });

test('every path needs the token, and only the page takes it in the query', async () => {
  const { url, token, page, ask } = await serving(new Sandbox());
  expect(page).toBe(`${url}/?token=${token}`);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  for (const path of ['/', '/?token=', '/nowhere', '/api/agents', `/api/agents?token=${token}`])
    expect((await fetch(url + path)).status, path).toBe(401);
  expect((await ask('/nowhere', undefined, { authorization: `Bearer ${token}0` })).status).toBe(401);
  expect((await fetch(page)).status).not.toBe(401);
  const { status, json, headers } = await ask('/nowhere');
  expect([status, json.error]).toEqual([404, expect.stringContaining('GET /nowhere')]);
  const wrongMethod = await ask('/api/agents/a/runs');
  expect([wrongMethod.status, wrongMethod.headers.get('allow')]).toEqual([405, 'POST']);
  expect(headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(headers.get('access-control-allow-origin')).toBeNull();
});

test('a foreign Host or Origin is refused even with the token, and our own pass', async () => {
  const { url, token } = await serving(new Sandbox());
  const { port } = new URL(url);
  const withToken = (headers) => statusOf(`${url}/nowhere`, { authorization: `Bearer ${token}`, ...headers });
  for (const host of ['example.invalid', `example.invalid:${port}`, '127.0.0.1:1', `localhost.example.invalid:${port}`])
    expect(await withToken({ host }), host).toBe(403);
  for (const origin of ['null', 'http://example.invalid', 'http://127.0.0.1:1', `https://127.0.0.1:${port}`])
    expect(await withToken({ origin }), origin).toBe(403);
  expect(await withToken({ origin: url })).toBe(404);
  expect(await withToken({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(404);
});

test('a body past the limit is refused, chunked or not', async () => {
  const { url, token, ask } = await serving(new Sandbox(), ['--max-body', '100']);
  expect(await ask('/nowhere', 'x'.repeat(101))).toMatchObject({
    status: 413,
    json: { error: expect.stringContaining('--max-body') },
  });
  expect((await ask('/nowhere', 'x'.repeat(100))).status).toBe(404);
  const chunked = (size) =>
    statusOf(`${url}/nowhere`, { authorization: `Bearer ${token}` }, ['x'.repeat(50), 'x'.repeat(size)]);
  expect([await chunked(51), await chunked(50)]).toEqual([413, 404]);
});

test('a port in use is one line and exit 2', async () => {
  const box = new Sandbox();
  const { url, stop } = await serving(box);
  const { status, stdout, stderr } = box.kasi(['serve', '--json', '--port', new URL(url).port]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^kasi: port \d+ is in use\. .*--port.*\n$/);
  expect(await stop()).toBe(0);
});
