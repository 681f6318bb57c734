import { expect, test } from 'vitest';
import { loadDefinition } from '../../../src/agents/definitions';
import { parseEnvFile, steersPrograms } from '../../../src/agents/definitions/env-file';
import { serversFor, withVariables } from '../../../src/agents/workflow/environment';
import { grantOf } from '../../../src/agents/workflow/grants';
import { missingNeeds } from '../../../src/agents/workflow/needs';
import { describeRisks, risksOf } from '../../../src/agents/workflow/risks';
import { AFM_BODY, load, md, ref } from '../definitions/support';
import { home } from './support';

const AGENT =
  '---\nmodel: anthropic:claude-sonnet-4-5\nmcpServers:\n  shop: {command: shop, requiredEnvVars: [SHOP_TOKEN]}\n---\nGo.';

async function loaded(files: Record<string, string | Buffer>) {
  const box = home({ 'package.json': '{}', 'agents/a.agentuse': AGENT, ...files });
  return { box, definition: await loadDefinition(box.path('agents/a.agentuse'), box.project) };
}
const UNSET = 'SHOP_TOKEN is not set. Set that variable.';

test('a .env file is read as dotenv writes it', () => {
  const text = '# A=0\nexport A = one # note\nB="two\\nlines # kept"\nC=\'x\nD=y\'\nE=a=b\nnot a line\nF=';
  expect(Object.fromEntries(parseEnvFile(text))).toEqual({
    A: 'one',
    B: 'two\nlines # kept',
    C: 'x\nD=y',
    E: 'a=b',
    F: '',
  });
});

test.each([
  ['at the project root', { '.env': 'SHOP_TOKEN=pear' }],
  ['beside the agent', { 'agents/.env': 'SHOP_TOKEN=pear' }],
  ['in UTF-16 with CRLF', { '.env': Buffer.from('\uFEFFSHOP_TOKEN=pear\r\n', 'utf16le') }],
])('a .env %s meets a need, and the user is shown its names but no value', async (_, files) => {
  const { box, definition } = await loaded(files);
  expect(missingNeeds(definition, {})).not.toContain(UNSET);
  expect(describeRisks(risksOf(definition, box.project))).toMatch(/servers get SHOP_TOKEN from .*\.env/);
  expect(JSON.stringify(definition)).not.toContain('pear');
});

test('a .env that has nothing for the definition leaves it, and so its trust, as it was', async () => {
  const { definition } = await loaded({ '.env': 'OTHER=1' });
  expect(JSON.stringify(definition)).not.toContain('envFile');
  expect(missingNeeds(definition, {})).toContain(UNSET);
  expect(missingNeeds(definition, { SHOP_TOKEN: 'x' })).not.toContain(UNSET);
});

test('a value cannot name another variable, alone or joined to its neighbour', async () => {
  const { definition } = await loaded({ '.env': `SHOP_TOKEN=\${HIDDEN}` });
  expect(() => missingNeeds(definition, {})).toThrow('SHOP_TOKEN names another variable');
  const halves = new Map(Object.entries({ A: '$', B: '{HIDDEN}' }));
  expect(() => withVariables({ s: { url: `\${A}\${B}` } }, halves)).toThrow('another variable');
});

test('variables that steer programs are told from those that do not', () => {
  const steering = ['PATH', 'NODE_OPTIONS', 'https_proxy', 'ANTHROPIC_BASE_URL', 'KASIDIT_CENTER', 'LD_PRELOAD'];
  const plain = ['GITHUB_TOKEN', 'API_URL', 'DEBUG', 'NODE_ENV', 'DB_PATH'];
  expect([...steering, ...plain].filter(steersPrograms)).toEqual(steering);
});

test("basic authentication is encoded from the run's variables, and an encoded header is left alone", async () => {
  const authentication = `{type: basic, username: ann, password: "${ref('env:SECRET')}"}`;
  const tools = `tools: {mcp: [{name: db, transport: {type: http, url: "https://db.invalid", authentication: ${authentication}}}]}`;
  const { definition, agent } = await load({ 'a.afm.md': md(tools, AFM_BODY) });
  const ready = { headers: { Authorization: 'Basic YTpi' } };
  expect(serversFor({ ...grantOf(agent, '/').servers, ready }, definition, { SECRET: 'pear' })).toMatchObject({
    db: { headers: { Authorization: `Basic ${btoa('ann:pear')}` } },
    ready,
  });
});
