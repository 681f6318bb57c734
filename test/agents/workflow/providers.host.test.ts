import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import type { Agent } from '../../../src/agents/definitions/model';
import { call, type Move, say, startModel } from '../../support/model';
import { realHost } from './real-host';
import { agent, flow, home, run, serve, useEnv } from './support';

/** A second scripted model, which keeps all that it is sent. */
async function otherEndpoint(moves: Move[], threads: Record<string, Move[]> = {}) {
  const model = await startModel(moves, threads);
  onTestFinished(model.close);
  const seen: { url?: string; headers: Record<string, unknown>; body: { model?: string } }[] = [];
  const url = await serve(async (request, response) => {
    const body = (await json(request).catch(() => ({}))) as object;
    seen.push({ url: request.url, headers: request.headers, body });
    const answer = await fetch(`${model.env.ANTHROPIC_BASE_URL}${request.url}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    response.writeHead(answer.status, { 'content-type': 'text/event-stream' }).end(await answer.text());
  });
  return { url, seen, models: () => seen.flatMap(({ body }) => body.model ?? []) };
}

const account = (where: string) => ({
  ANTHROPIC_API_KEY: `MINE-${where}-key`,
  ANTHROPIC_AUTH_TOKEN: `MINE-${where}-token`,
  CLAUDE_CODE_OAUTH_TOKEN: `MINE-${where}-oauth`,
  ANTHROPIC_CUSTOM_HEADERS: `x-${where}: MINE-header`,
  CLAUDE_CODE_EXTRA_BODY: '{"extra": "MINE-body"}',
  ANTHROPIC_SMALL_FAST_MODEL: 'MINE-model',
  CLAUDE_CODE_SUBAGENT_MODEL: 'MINE-model',
});

test.each<[Agent['tools'], object, string]>([
  [['Read'], { keyEnv: 'GATEWAY_KEY' }, 'theirs'],
  ['inherit', {}, 'none'],
])("an endpoint gets its own key and nothing of the user's account, with the tools %j", async (tools, more, key) => {
  const other = await otherEndpoint([say('From the other model')]);
  const box = home();
  const claude = await realHost(box, []);
  const mine = claude.env.ANTHROPIC_BASE_URL;
  const clouds = {
    CLAUDE_CODE_USE_BEDROCK: '1',
    CLAUDE_CODE_SKIP_BEDROCK_AUTH: '1',
    ANTHROPIC_BEDROCK_BASE_URL: mine,
    CLAUDE_CODE_USE_VERTEX: '1',
    CLAUDE_CODE_SKIP_VERTEX_AUTH: '1',
    ANTHROPIC_VERTEX_BASE_URL: mine,
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  const oauth = { accessToken: 'MINE-login', expiresAt: Date.now() + 1e9, scopes: ['user:inference'] };
  const files = {
    'settings.json': {
      apiKeyHelper: 'echo MINE-helper',
      env: { ...account('settings'), ...clouds, ANTHROPIC_BASE_URL: mine },
    },
    '.claude.json': { primaryApiKey: 'MINE-stored', env: { ...account('global'), ANTHROPIC_BETAS: 'MINE-beta' } },
    '.credentials.json': { claudeAiOauth: oauth },
  };
  for (const [name, content] of Object.entries(files)) box.write(`../home/.claude/${name}`, JSON.stringify(content));
  box.write(
    `${box.center}/config.json`,
    JSON.stringify({ providers: { ollama: { url: `${other.url}/v1/`, ...more } } }),
  );
  useEnv({ ...claude.env, ...account('shell'), ...clouds, GATEWAY_KEY: 'theirs' });
  const agents = { a: agent('a', { model: 'ollama:qwen3:8b', tools }) };
  const result = await run(box, flow(box, [], { flow: undefined, main: 'a', agents }), { limits: { cost: 1e-9 } });
  expect(result).toMatchObject({ status: 'done', cost: 0, steps: [{ model: 'qwen3:8b' }] });
  expect([other.models(), claude.systems]).toEqual([['qwen3:8b'], []]);
  expect(other.seen.at(-1)?.headers).toMatchObject({ 'x-api-key': key, authorization: `Bearer ${key}` });
  expect(JSON.stringify(other.seen).match(/MINE-[\w-]+/g)).toBeNull();
});

test("a subagent stays on its lead's endpoint whatever tier is asked for, and one of Claude gets its own session", async () => {
  const delegate = (more: object) =>
    call('Agent', { subagent_type: 'near', description: 'd', prompt: 'ERRAND', ...more });
  const other = await otherEndpoint([delegate({}), delegate({ model: 'haiku' }), say('ASK: far\nLook'), say('Over')], {
    ERRAND: [],
  });
  const box = home();
  const claude = await realHost(box, [say('Looked')]);
  box.write(
    `${box.center}/config.json`,
    JSON.stringify({ providers: { openai: { url: other.url, models: { 'gpt-5': 'big' } } } }),
  );
  useEnv(claude.env);
  const agents = {
    a: agent('a', { model: 'openai/gpt-5', subagents: ['near', 'far'] }),
    near: agent('near', { model: 'openai/small', tools: ['Read'] }),
    far: agent('far', { model: 'haiku' }),
  };
  const result = await run(box, flow(box, [], { flow: undefined, main: 'a', agents }));
  expect([result.output, other.models()]).toEqual(['Over', ['big', 'small', 'big', 'big', 'big', 'big']]);
  expect(claude.requests.map(({ model }) => model)).toEqual([expect.stringContaining('haiku')]);
  expect(result.steps.map(({ cost }) => Boolean(cost))).toEqual([false, true, false]);
});

test("an agent with no model stays on its lead's local endpoint, which no proxy comes before", async () => {
  const other = await otherEndpoint([say('ASK: b\nLook'), say('Looked'), say('HANDOFF: b'), say('Over')]);
  const proxied: unknown[] = [];
  const proxy = await serve((request, response) => {
    proxied.push(request.url);
    response.writeHead(400).end();
  });
  const box = home();
  const claude = await realHost(box, []);
  box.write(`${box.center}/config.json`, JSON.stringify({ providers: { ollama: other.url } }));
  useEnv({ ...claude.env, HTTP_PROXY: proxy, HTTPS_PROXY: proxy, NO_PROXY: '', no_proxy: 'example.invalid' });
  const agents = {
    a: agent('a', { model: 'ollama:qwen3', tools: ['Read'], subagents: ['b'], handoffs: ['b'] }),
    b: agent('b', { tools: ['Read'], prefix: 'Go on.' }),
  };
  const { output } = await run(box, flow(box, [], { flow: undefined, main: 'a', agents }));
  expect([output, other.models(), claude.systems, proxied]).toEqual(['Over', Array(4).fill('qwen3'), [], []]);
});

test('a dead endpoint fails the step with its address, and Claude is not asked instead', async () => {
  const box = home();
  const claude = await realHost(box, []);
  const dead = await startModel([]);
  dead.close();
  const url = dead.env.ANTHROPIC_BASE_URL;
  box.write(`${box.center}/config.json`, JSON.stringify({ providers: { ollama: { url } } }));
  useEnv(claude.env);
  const { error } = await run(
    box,
    flow(box, [], { flow: undefined, main: 'a', agents: { a: agent('a', { model: 'ollama:x' }) } }),
  );
  expect([error, claude.systems]).toEqual([expect.stringContaining(url), []]);
});
