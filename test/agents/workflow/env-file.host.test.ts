import { expect, test } from 'vitest';
import { say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { kasi, realHost } from './real-host';

/** Writes down its environment, and answers as a server with no tools. */
const SERVER = `
require('node:fs').writeFileSync(process.argv[2], JSON.stringify(process.env));
require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { id, params } = JSON.parse(line);
  const result = { protocolVersion: params?.protocolVersion, capabilities: {}, serverInfo: { name: 's', version: '1' } };
  if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, result }));
});`;

const AGENT = `---
model: anthropic:claude-sonnet-4-5
mcpServers:
  shop: { command: node, args: [server.cjs, shop.json], requiredEnvVars: [SHOP_TOKEN], allowedEnvVars: [REGION, NODE_OPTIONS] }
  other: { command: node, args: [server.cjs, other.json] }
---
Count the stock.
`;

test('.env reaches only the server that names a variable, under the real environment, and is never shown', async () => {
  const box = new Sandbox({
    'package.json': '{}',
    'server.cjs': SERVER,
    'agents/stock.agentuse': AGENT,
    '.env': 'SHOP_TOKEN="pear tree"\nREGION=north\nUNNAMED=1\nNODE_OPTIONS=--require=./absent.js\n',
  });
  const host = await realHost(box, [say('Counted.')]);
  const ran = await kasi(box, ['run', 'agents/stock.agentuse', '--yes', '--json'], { ...host.env, REGION: 'south' });
  expect(JSON.parse(ran.stdout)).toMatchObject({ ok: true, output: 'Counted.' });
  const [shop, other] = ['shop.json', 'other.json'].map((name) => JSON.parse(box.read(name)));
  expect(shop).toMatchObject({ SHOP_TOKEN: 'pear tree', REGION: 'south', NODE_OPTIONS: '' });
  expect([shop.UNNAMED, other.UNNAMED, other.SHOP_TOKEN]).toEqual([undefined, undefined, undefined]);
  expect(ran.stdout).toContain('NODE_OPTIONS is not taken from');
  expect(ran.stdout + ran.stderr).not.toContain('pear tree');
});
