import { expect, test } from 'vitest';
import { loadDefinition } from '../../../src/agents/definitions';
import { Data } from '../../../src/agents/workflow/data';
import { prepare } from '../../../src/agents/workflow/launch';
import { withGivenTools } from '../../../src/agents/workflow/tools/given';
import { callRest } from '../../../src/agents/workflow/tools/rest';
import { home, serve } from './support';

async function load(name: string, files: Record<string, string | Buffer>) {
  const box = home(files);
  return { box, definition: await loadDefinition(box.path(name), box.project) };
}

async function rest(url: string, more: object = {}) {
  const fields = { spec_version: '0.3.0', name: 'a', model: {}, tools: [{ name: 't', transport: { url }, ...more }] };
  const { definition } = await load('a.md', { 'a.md': `---\n${JSON.stringify(fields)}\n---\n# Role\nHelp.\n` });
  const [tool] = definition.agents.a.ownTools ?? [];
  const call = (input) =>
    callRest(tool, input, new Data({ input: null, slots: {} }, { START: 'http:/' }), new AbortController().signal);
  return { definition, call };
}

test.each([
  [{ type: 'bearer', token: 'secret-1' }, 'Bearer secret-1'],
  [{ type: 'api-key', api_key: 'secret-1' }, 'secret-1'],
  [{ type: 'basic', username: 'me', password: 'secret-1' }, `Basic ${btoa('me:secret-1')}`],
])('a REST tool signs in with %j, and an echo of that is hidden', async (authentication, header) => {
  const sent: unknown[] = [];
  const address = await serve(({ headers }, response) => {
    sent.push(headers.authorization);
    response.end(`you sent ${headers.authorization}`);
  });
  const reply = await (await rest(`${address}/{id}`, { authentication })).call({ id: 1 });
  expect(sent).toEqual([header]);
  expect(reply).toMatch(/^you sent (?:\w+ )?\[redacted\]$/i);
});

test('a value fills the path, and can neither climb it nor choose the port; a redirect is not followed', async () => {
  const asked: unknown[] = [];
  const address = await serve(({ url }, response) => {
    asked.push(url);
    response.writeHead(url === '/items/moved' ? 302 : 200, { location: '/other' }).end('fine');
  });
  const { call } = await rest(`${address}/items/{id}`);
  expect(await call({ id: '../x' })).toBe('fine');
  await expect(call({ id: '..' })).rejects.toThrow('cannot be put into a URL');
  await expect(call({ id: 'moved' })).rejects.toThrow('HTTP 302');
  expect((await rest('http://127.0.0.1:{port}/x')).definition.unsupported).toEqual([
    expect.stringContaining('whose host the model would choose'),
  ]);
  const hidden = await rest(`$\{START}/{where}/x`);
  await expect(hidden.call({ where: '127.0.0.1' })).rejects.toThrow('no fixed host');
  expect(asked).toEqual(['/items/..%2Fx', '/items/moved']);
});

test('an MCP server with query_params stays a server', async () => {
  const { definition } = await rest('http://127.0.0.1:1/mcp/', { query_params: [{ key: 'q' }] });
  expect(definition.agents.a).toMatchObject({ servers: [{ name: 't' }] });
  expect(definition.unsupported).toEqual([]);
});

const quick = (source: string | Buffer, bom = '') => ({
  'agents/q.md': '---\nname: Q\ntools: [find]\nchain: []\n---\n## Instructions\nFind.\n',
  'tools/find/tool.json': bom + JSON.stringify({ name: 'find', impl: { module: 'finder', function: 'find' } }),
  'tools/finder.py': source,
});

test("a Python tool's schema comes from its signature, however its files were saved", async () => {
  const source = '\ufeffasync def find(text: str, loose, *rest, top: int | None = 3, **more):\r\n    pass\r\n';
  const { definition } = await load('agents/q.md', quick(Buffer.from(source, 'utf16le'), '\ufeff'));
  expect(definition.agents.q.ownTools?.[0].inputSchema).toEqual({
    type: 'object',
    properties: { text: { type: 'string' }, loose: {}, top: { anyOf: [{ type: 'integer' }, { type: 'null' }] } },
    required: ['text', 'loose'],
  });
});

test('a Python tool that cannot run is refused with its cause, unless a program gives it', async () => {
  const { definition } = await load('agents/q.md', quick('def find(ctx: RunContext[dict], text: str): pass\n'));
  expect(definition.unsupported).toEqual(['the Python tool "find", which takes a RunContext']);
  expect(withGivenTools(definition, { find: { run() {} } }).unsupported).toEqual([]);
});

test('a tool written for the AI SDK runs by its execute, as its own method', async () => {
  const { definition } = await load('agent.yaml', { 'agent.yaml': 'name: a\ndescription: Helps\nmodel: sonnet\n' });
  const stock = {
    description: 'tea',
    execute(this: { description: string }) {
      return this.description;
    },
  };
  const [tool] = withGivenTools(definition, { stock }).agents.a.ownTools ?? [];
  expect(tool.kind === 'function' && (await tool.run({}, { signal: AbortSignal.abort() }))).toBe('tea');
});

test("a program's tool replaces the stand-in, may ask for approval, and leaves the file's trust as it was", async () => {
  const { box, definition } = await load('agent.yaml', {
    'agent.yaml':
      'name: a\ndescription: Helps\nmodel: sonnet\ntools: [{name: web_search}, {name: bash}, {name: mail}]\n',
  });
  const tools = { web_search: { run() {}, needsApproval: true } };
  const { a } = withGivenTools(definition, tools).agents;
  expect(a).toMatchObject({ tools: ['Bash'], gatedTools: ['mcp__kasidit__web_search'] });
  expect(a.prompt.join()).toContain('without them: mail');
  let asked = 0;
  const { wantedTools: _unknownToEarlierVersions, ...earlier } = definition.agents.a;
  const place = { project: box.project, cwd: box.project };
  const start = { input: null, slots: {} };
  await prepare({ ...definition, agents: { a: earlier } }, start, place, async () => void asked++);
  await prepare(definition, start, place, async () => void asked++, tools);
  expect(asked).toBe(1);
});
