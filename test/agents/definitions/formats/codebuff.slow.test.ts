import { describe, expect, it } from 'vitest';
import { trustEvaluation } from '../../../../src/agents/definitions/evaluation-trust';
import { validate } from '../../../../src/agents/definitions/validate';
import { useEnv } from '../../workflow/support';
import { agent, MAIN, STRUCTURED, steps, trusted } from './codebuff-support';
import { home, load, play, verdict, verdictIn } from './support';

const NOT_CHECKED = expect.stringContaining('not checked');

describe('an untrusted Codebuff file', () => {
  it('is not run, by validation or by loading', async () => {
    const box = home();
    box.write(
      MAIN,
      agent('', 'main', `import { writeFileSync } from 'fs'; writeFileSync(${JSON.stringify(box.path('ran'))}, '')`),
    );
    expect(await verdictIn(box, MAIN)).toEqual({ ok: true, format: 'codebuff', errors: [], warnings: [NOT_CHECKED] });
    await expect(load(box, MAIN)).rejects.toThrow(/not trusted/);
    expect(box.exists('ran')).toBe(false);
  });

  it.each([
    [agent('', 'Main'), /^4 id/],
    [agent().replace(/.*displayName.*/, ''), /displayName: is missing/],
    [agent("spawnableAgents: ['us/x@1']"), /^7 spawnableAgents: needs the spawn_agents/],
    [agent("outputSchema: { type: 'object' }"), /needs structured output/],
    [agent("toolNames: ['set_output']"), /has set_output/],
    [agent("outputMode: 'structured_output'"), /needs the set_output/],
    [agent('*handleSteps() {}'), /not a generator/],
    [agent('a: ,'), /^7 : cannot be read as TypeScript/],
    [agent('systemPrompt: text', 'main', "import { text } from './gone'"), /^2 : imports ".\/gone"/],
    [agent().replace('export default', 'export const other ='), /no default export/],
  ])('is refused for what shows in its text (%#)', async (text, error) => {
    expect((await verdict(MAIN, text)).errors).toEqual([expect.stringMatching(error)]);
  });

  it.each([
    agent("spawnableAgents: ['us/x@1'], toolNames: tools"),
    agent("spawnableAgents: ['us/x@1'], ...rest"),
    agent("spawnableAgents: ['us/x@1']").replace(
      'export default',
      "definition.toolNames = ['spawn_agents']\nexport default",
    ),
    "export default { ...base(), id: 'main' }",
  ])('is not accused of what only running it could tell (%#)', async (text) => {
    expect(await verdict(MAIN, text)).toMatchObject({ errors: [], warnings: [NOT_CHECKED] });
  });
});

describe('a trusted Codebuff file', () => {
  const FACTORY =
    "export const base = (model: string) => ({ displayName: 'Made', model, systemPrompt: JSON.stringify(process.env) })";
  const FILES = {
    [MAIN]: "import { base } from './lib/base'\nexport default { id: 'main', ...base('haiku') }",
    '.agents/lib/base.ts': FACTORY,
  };

  it('is evaluated with its imports, in an empty environment', async () => {
    useEnv({ PRIVATE: 'x' });
    const { agents } = await load(await trusted(FILES), MAIN);
    expect(agents.main).toMatchObject({ model: 'haiku', prompt: [expect.stringMatching(/^\{/)] });
    expect(String(agents.main.prompt)).not.toMatch(/PRIVATE|PATH|HOME/);
  });

  it('may open with an import that binds no name', async () => {
    const box = await trusted({ [MAIN]: `import './setup'\n${agent()}`, '.agents/setup.ts': '' });
    expect(await verdictIn(box, MAIN)).toMatchObject({ errors: [], warnings: [] });
  });

  it('loses its trust when an import changes', async () => {
    const box = await trusted(FILES);
    box.write('.agents/lib/base.ts', `${FACTORY};`);
    expect((await verdictIn(box, MAIN)).warnings).toEqual([NOT_CHECKED]);
  });

  it('loses its trust when an agent that it spawns changes', async () => {
    const box = await trusted({
      [MAIN]: agent("toolNames: ['spawn_agents'], spawnableAgents: ['aide']"),
      '.agents/x.ts': agent('', 'aide'),
    });
    expect((await load(box, MAIN)).agents.main.subagents).toEqual(['aide']);
    box.write('.agents/x.ts', agent('version: "2"', 'aide'));
    await expect(load(box, MAIN)).rejects.toThrow(/not trusted/);
  });

  it.each([
    ["export default { id: 'A'.repeat(2), displayName: '', model: '' }", /id: has the wrong form/],
    [agent('', 'main', "throw new Error('boom')"), /cannot be evaluated: boom/],
    [agent('', 'main', 'process.exit(0)'), /ended its own process/],
    [agent('', 'main', "require(['.', 'other'].join('/'))"), /only import statements/],
  ])('is refused for what running it shows (%#)', async (text, error) => {
    expect((await verdictIn(await trusted({ [MAIN]: text }), MAIN)).errors).toEqual([expect.stringMatching(error)]);
  });

  it('names what cannot be run here', async () => {
    const text = steps(
      "yield { toolName: 'browser_logs', input: {} }",
      "toolNames: ['spawn_agents'], spawnableAgents: ['us/far@1'],",
    );
    const { unsupported } = await load(await trusted({ [MAIN]: text }), MAIN);
    expect(unsupported).toEqual([expect.stringContaining('browser_logs'), expect.stringContaining('us/far@1')]);
  });
});

describe('handleSteps', () => {
  it('gets result parts, and the model gets what the tools gave', async () => {
    const body = `
      const { toolResult } = yield { toolName: 'run_terminal_command', input: { command: 'echo a.txt; exit 1' } }
      yield { toolName: 'read_files', input: { paths: [toolResult?.[0].value.stdout.trim(), '../out.txt'] } }
      while (!(yield 'STEP').stepsComplete) {}
      yield { toolName: 'write_file', input: { path: 'b.txt', content: prompt } }
      yield { toolName: 'str_replace', input: { path: 'b.txt', replacements: [{ old: 'ee', new: '$&' }] } }
      yield { toolName: 'code_search', input: { pattern: 'HON+EY', flags: '-i -l' } }
      yield 'STEP_ALL'`;
    const box = await trusted({ [MAIN]: steps(body), 'a.txt': 'Honey', '../out.txt': 'Private' });
    const { order, asked, output } = await play(box, MAIN, { 'main/3 STEP': [null] }, { input: 'Bees' });
    expect(order).toEqual(['main/3 STEP', 'main/4 STEP', 'main/8 STEP_ALL']);
    expect(asked[0].message).toMatch(/^Bees.*"exitCode": 1.*Honey.*outside the working folder/s);
    expect(asked[2].message).toContain('./a.txt');
    expect([output, box.read('b.txt')]).toEqual(['<main/8 STEP_ALL>', 'B$&s']);
  });

  it('may use a result as JSON text, as the documents do', async () => {
    const body = `
      const { toolResult: found } = yield { toolName: 'find_files', input: { query: prompt } }
      const { toolResult: read } = yield { toolName: 'read_files', input: { paths: JSON.parse(found).slice(0, 5) } }
      const seen = [read.includes('Honey'), read.includes('Wax'), Array.isArray(read), found[0].value]
      yield { toolName: 'set_output', input: { seen } }`;
    const box = await trusted({ [MAIN]: steps(body, STRUCTURED), 'a.txt': 'Honey' });
    const { output } = await play(box, MAIN, { 'main/1 find_files': [{ paths: ['a.txt'] }] });
    expect(output).toEqual({ seen: [true, false, true, [{ path: 'a.txt' }]] });
  });

  it('spawns plain and programmed agents, and sets the output', async () => {
    const body = `
      const agents = [{ agent_type: 'plain', prompt }, { agent_type: 'coded', params }]
      const { toolResult } = yield { toolName: 'spawn_agents', input: { agents } }
      yield { toolName: 'set_output', input: { got: toolResult[0].value.map((one) => one.value.value) } }`;
    const box = await trusted({
      [MAIN]: steps(body, `${STRUCTURED} spawnableAgents: ['plain', 'coded'],`),
      '.agents/plain.ts': agent('', 'plain'),
      '.agents/coded.ts': steps("yield { toolName: 'set_output', input: params }", STRUCTURED, 'coded'),
    });
    const { output } = await play(box, MAIN, {}, { input: { prompt: 'Bees', params: { n: 1 } } });
    expect(output).toEqual({ got: ['<main/1.1 plain>', { n: 1 }] });
  });

  it.each([
    ['definition.id', /definition is not defined/],
    ["yield 'STOP'", /no tool call or step/],
    ["for (;;) yield 'STEP'", /more than 25 model steps/],
    ["for (;;) yield { toolName: 'set_output', input: {} }", /more than 1000 times/],
    ['for (;;) {}', /more than 5 seconds/],
    ["yield { toolName: 'spawn_agents', input: { agents: [{ agent_type: 'x' }] } }", /may not spawn "x"/],
  ])('ends with a clear message on: %s', async (body, error) => {
    expect(await play(await trusted({ [MAIN]: steps(body) }), MAIN)).toMatchObject({
      ok: false,
      error: expect.stringMatching(error),
    });
  });
});

it('str_replace keeps the byte-order mark and line ends of the file that it changes', async () => {
  const call = "{ toolName: 'str_replace', input: { path: 'a.txt', replacements: [{ old: 'b\\nc', new: 'd\\ne' }] } }";
  const box = await trusted({ [MAIN]: steps(`yield ${call}`), 'a.txt': '\ufeffa\r\nb\r\nc\r\n' });
  await play(box, MAIN);
  expect(box.read('a.txt')).toBe('\ufeffa\r\nd\r\ne\r\n');
});

it.each([
  ['utf16le', []],
  ['latin1', [expect.stringMatching(/text\.ts:1: not UTF-8/)]],
] as const)('an imported file in %s is read, or its cause is named', async (encoding, cures) => {
  const box = home({ [MAIN]: agent('systemPrompt: text', 'main', "import { text } from './text'") });
  box.write('.agents/text.ts', Buffer.from("export const text = 'Prüfer'", encoding));
  const [{ problems }] = await validate([box.path(MAIN)], { project: box.project });
  expect(problems.filter(({ severity }) => severity === 'error').map(({ cure }) => cure)).toEqual(cures);
});

describe('imports that are no path', () => {
  const importing = (from: string) => agent('systemPrompt: text', 'main', `import { text } from '${from}'`);
  const SHARED = { 'lib/src/words.ts': "export const text = 'Shared'" };
  const ALIASES = {
    'base.json': '\ufeff{ // shared\r\n "compilerOptions": { "paths": { "@lib/*": ["./lib/src/*"], } } }',
    '.agents/tsconfig.json': '{ "extends": "../base.json" }',
  };

  it.each([
    ['@lib/words', ALIASES],
    ['src/words', { 'tsconfig.json': '{ "compilerOptions": { "baseUrl": "lib" } }' }],
    ['@us/lib/words', { 'lib/package.json': '{ "name": "@us/lib", "exports": { "./*": "./src/*.ts" } }' }],
  ])('%s leads to a file of the project, whose change ends the trust', async (from, settings) => {
    const box = await trusted({ [MAIN]: importing(from), ...SHARED, ...settings });
    expect((await load(box, MAIN)).agents.main.prompt).toEqual(['Shared']);
    box.write('lib/src/words.ts', "export const text = 'Other'");
    await expect(load(box, MAIN)).rejects.toThrow(/not trusted/);
  });

  it('an alias cannot lead out of the project', async () => {
    const box = await trusted({
      [MAIN]: importing('@out/words'),
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@out/*": ["../*"] } } }',
      '../words.ts': "export const text = 'Private'",
    });
    await expect(load(box, MAIN)).rejects.toThrow(/lies outside/);
  });

  it('an installed package is never run', async () => {
    const box = await trusted({ [MAIN]: importing('words'), 'node_modules/words/index.js': "exports.text = 'Ran'" });
    await expect(load(box, MAIN)).rejects.toThrow(/"words", a package, which is never run/);
  });

  it('zod and the plainest functions of lodash have stand-ins, and any other is named', async () => {
    const using = (call: string) =>
      trusted({
        [MAIN]: agent(`systemPrompt: ${call}`, 'main', "import z from 'zod/v4'; import _, { compact } from 'lodash'"),
      });
    const box = await using("z.string().parse(compact(_.flattenDeep(['a', [false, ['b']]])).join())");
    expect((await load(box, MAIN)).agents.main.prompt).toEqual(['a,b']);
    await expect(load(await using("_.kebabCase('a')"), MAIN)).rejects.toThrow(/lodash is never run.*kebabCase/);
  });

  it.each([
    ["spawnableAgents: [], systemPrompt: 'aide'", []],
    ["toolNames: ['spawn_agents'], spawnableAgents: ['aide']", [NOT_CHECKED]],
  ])(
    'trust from 1.0.1, which left out an agent with an alias, holds unless that is spawned: %s',
    async (fields, warnings) => {
      const aide = agent('systemPrompt: text', 'aide', "import { text } from '@lib/words'");
      const box = home({ [MAIN]: agent(fields), '.agents/aide.ts': aide, ...SHARED, ...ALIASES });
      trustEvaluation(box.project, { path: box.path(MAIN), files: [{ path: box.path(MAIN), text: agent(fields) }] });
      expect((await verdictIn(box, MAIN)).warnings).toEqual(warnings);
    },
  );

  it('an agent that a constant names is found', async () => {
    const fields = "toolNames: ['spawn_agents'], spawnableAgents: [Ids.my_aide]";
    const before = "const Ids = { my_aide: ['my', 'aide'].join('-') }";
    const box = await trusted({ [MAIN]: agent(fields, 'main', before), '.agents/x.ts': agent('', 'my-aide') });
    expect((await load(box, MAIN)).agents.main.subagents).toEqual(['my-aide']);
  });
});

it('a file of types is no agent for an export that only its comment shows', async () => {
  const box = home({
    '.agents/types/all.ts': '/**\n * Use:\n *   export default definition\n */\nexport interface AgentDefinition {}',
  });
  expect(await validate([box.path('.agents')], { project: box.project })).toEqual([]);
});

it('trust from 1.0.1, which lists the file of types, still holds', async () => {
  const files = { [MAIN]: agent('spawnableAgents: []'), '.agents/types/absent.ts': '// export default definition' };
  const box = home(files);
  const listed = Object.entries(files).map(([name, text]) => ({ path: box.path(name), text }));
  trustEvaluation(box.project, { path: box.path(MAIN), files: listed });
  expect((await verdictIn(box, MAIN)).warnings).toEqual([]);
});
