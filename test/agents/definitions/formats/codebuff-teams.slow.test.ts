import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeRisks, risksOf } from '../../../../src/agents/workflow/risks';
import { agent, MAIN, STRUCTURED, steps, trusted, written } from './codebuff-support';
import { load, play, verdictIn } from './support';

const spawning = (ids: string[], ...tools: string[]) =>
  `toolNames: ${JSON.stringify(['spawn_agents', ...tools])}, spawnableAgents: ${JSON.stringify(ids)},`;
const spawn = (...agents: object[]) => written('spawn_agents', { agents });

describe("Codebuff's built-in agents", () => {
  it('have stand-ins that can change nothing, and the run says so', async () => {
    const ids = ['thinker', 'codebuff/reviewer@0.0.1', 'codebuff/researcher', 'file-picker'];
    const box = await trusted({ [MAIN]: agent(spawning(ids)) });
    const { agents, notes, unsupported } = await load(box, MAIN);
    expect([unsupported, (await verdictIn(box, MAIN)).warnings]).toEqual([[], []]);
    expect(agents.main.subagents.map((id) => agents[id].tools.join())).toEqual([
      '',
      'Read,Grep,Glob',
      'WebSearch,WebFetch',
      'Read,Glob,Grep',
    ]);
    expect(notes.filter((note) => note.includes('stands in'))).toHaveLength(4);
  });

  it('give way to a local agent of that id', async () => {
    const box = await trusted({
      [MAIN]: agent(spawning(['codebuff/reviewer@0.0.1'])),
      '.agents/mine.ts': agent("systemPrompt: 'Mine'", 'reviewer'),
    });
    expect(await load(box, MAIN)).toMatchObject({ agents: { reviewer: { prompt: ['Mine'] } }, notes: [] });
  });

  it.each([
    ['others/reviewer@1.0.0', {}],
    ['reviewer', { '.agents/reviewer.ts': agent('model: 7', 'reviewer') }],
  ])("never take the place of another publisher's agent, or a faulty local one: %s", async (reference, files) => {
    const box = await trusted({ [MAIN]: agent(spawning([reference])), ...files });
    expect((await load(box, MAIN)).unsupported).toEqual([expect.stringContaining(reference)]);
  });
});

describe('a model that spawns an agent with handleSteps', () => {
  const FILES = {
    [MAIN]: agent(spawning(['coded'], 'run_terminal_command')),
    '.agents/coded.ts': steps(
      "yield { toolName: 'set_output', input: { twice: params.n * 2 } }",
      `${STRUCTURED} spawnerPrompt: 'Doubles', inputSchema: { params: { type: 'object', required: ['n'] } },`,
      'coded',
    ),
  };

  it('is told how, and gets each answer', async () => {
    const call = spawn({ agent_type: 'coded', params: { n: 2 } }, { agent_type: 'coded', params: { n: 5 } });
    const { asked, output } = await play(await trusted(FILES), MAIN, { main: [`First this.\n${call}`, 'Over'] });
    expect(asked[0].system).toMatch(/<codebuff_tool_call>.*- coded: Doubles.*"required":\["n"\]/s);
    expect([asked[1].message, output]).toEqual([expect.stringMatching(/"twice": 4.*"twice": 10/s), 'Over']);
  });

  it.each([
    [spawn({ agent_type: 'stranger' }), /may not spawn/],
    [spawn({ agent_type: 'coded' }), /needs the params n/],
    ['<codebuff_tool_call>\n{ broken', /Nothing was done/],
    [written('run_terminal_command', { command: 'touch ran' }), /Nothing was done/],
  ])('is told of a call that cannot be made, and goes on (%#)', async (call, told) => {
    const box = await trusted(FILES);
    const { asked, output } = await play(box, MAIN, { main: [call, 'Over'] });
    expect([asked[1].message, output, box.exists('ran')]).toEqual([expect.stringMatching(told), 'Over', false]);
  });

  it('ends its turn with the words before a written end_turn, and may talk about calls', async () => {
    const words = 'Use the `<codebuff_tool_call>` tag.';
    const { output, order } = await play(await trusted(FILES), MAIN, { main: [`${words}\n${written('end_turn')}`] });
    expect([output, order]).toEqual([words, ['main']]);
  });

  it('cannot spawn without end', async () => {
    const { error } = await play(await trusted(FILES), MAIN, { main: Array(30).fill(spawn()) });
    expect(error).toMatch(/more than 25 model steps/);
  });

  it("needs trust in that agent's generator", async () => {
    const box = await trusted(FILES);
    expect(describeRisks(risksOf(await load(box, MAIN), box.project))).toMatch(
      /may call spawn_agents \(coded\).*params\.n \* 2/s,
    );
  });
});

describe('the conversation', () => {
  it.each([true, false])('reaches a spawned agent only with includeMessageHistory: %s', async (included) => {
    const box = await trusted({
      [MAIN]: agent(spawning(['aide'], 'spawn_agents_async')),
      '.agents/aide.ts': agent(`includeMessageHistory: ${included}`, 'aide'),
    });
    const replies = { main: [spawn({ agent_type: 'aide', prompt: 'Help' })] };
    const { message } = (await play(box, MAIN, replies, { input: 'Bees' })).asked[1];
    expect([message.includes('Bees'), message.endsWith('Help')]).toEqual([included, true]);
  });

  const pruned = async (messages: string) => {
    const body = `yield 'STEP'; yield { toolName: 'spawn_agent_inline', input: { agent_type: 'pruner' } }; yield 'STEP'`;
    const box = await trusted({
      [MAIN]: steps(body, spawning(['pruner'], 'spawn_agent_inline')),
      '.agents/pruner.ts': steps(`yield { toolName: 'set_messages', input: { messages: ${messages} } }`, '', 'pruner'),
    });
    const { message, question } = (await play(box, MAIN, {}, { input: 'Bees' })).asked[1];
    return [message, question.conversation?.id];
  };

  it('starts afresh when an inline agent takes messages away', async () => {
    expect(await pruned('agentState.messageHistory.slice(1)')).toEqual(['You said: <main/1 STEP>', undefined]);
  });

  it('goes on in its session when an inline agent only adds to it', async () => {
    const more = "[...agentState.messageHistory, { role: 'user', content: 'More' }]";
    expect(await pruned(more)).toEqual(['More', 'scripted']);
  });

  it('gets the answers of agents that were not waited for when the turn ends', async () => {
    const box = await trusted({
      [MAIN]: agent(spawning(['aide'], 'spawn_agents_async')),
      '.agents/aide.ts': agent('', 'aide'),
    });
    const main = [written('spawn_agents_async', { agents: [{ agent_type: 'aide', prompt: 'Help' }] }), 'Waiting'];
    const { asked, output } = await play(box, MAIN, { main, 'main/1-1.1 aide': ['Honey'], 'main/answers': ['Over'] });
    const own = asked.filter(({ id }) => !id.includes('aide')).map(({ message }) => message.includes('Honey'));
    expect([own, output]).toEqual([[false, false, true], 'Over']);
  });
});

it('web_search and read_docs are answered by agents that cannot see the project', async () => {
  const body = `
    yield { toolName: 'web_search', input: { query: prompt } }
    yield { toolName: 'read_docs', input: { libraryTitle: 'Hive', topic: 'frames' } }
    yield 'STEP_ALL'`;
  const replies = { 'main/1 web_search': ['Found'], 'main/2 read_docs': ['Manual'] };
  const { asked } = await play(await trusted({ [MAIN]: steps(body) }), MAIN, replies, { input: 'Bees' });
  expect(asked.map(({ message, question }) => [question.team.session.main.tools.join(), message])).toEqual([
    ['WebSearch', 'Bees'],
    ['WebSearch,WebFetch', expect.stringMatching(/Hive.*frames/s)],
    ['', expect.stringMatching(/Found.*Manual/s)],
  ]);
});

describe('run_file_change_hooks', () => {
  const MAIN_FILE = { [MAIN]: agent("toolNames: ['run_file_change_hooks']") };

  it('runs the enabled hooks whose pattern fits, which trust shows', async () => {
    const fileChangeHooks = [
      { name: 'fits', command: 'echo Checked', filePattern: 'src/**/*.ts' },
      { name: 'other', command: 'echo Other', filePattern: '*.py' },
      { name: 'off', command: 'echo Off', enabled: false },
    ];
    const box = await trusted({ ...MAIN_FILE, 'codebuff.json': JSON.stringify({ fileChangeHooks }) });
    expect(describeRisks(risksOf(await load(box, MAIN), box.project))).toContain('echo Checked');
    const { asked } = await play(box, MAIN, { main: [written('run_file_change_hooks', { files: ['src/a/b.ts'] })] });
    expect(asked[1].message.match(/"stdout": "\w+/g)).toEqual(['"stdout": "Checked']);
  });

  it('names a settings file that is broken', async () => {
    await expect(load(await trusted({ ...MAIN_FILE, 'codebuff.json': '{ x' }), MAIN)).rejects.toThrow(
      /codebuff\.json: is not JSON/,
    );
  });
});

describe('placeholders', () => {
  const PROMPTS = `systemPrompt: '{CODEBUFF_AGENT_NAME} in {CODEBUFF_PROJECT_ROOT}\\n{CODEBUFF_FILE_TREE_PROMPT}{CODEBUFF_KNOWLEDGE_FILES_CONTENTS}Asked: {CODEBUFF_USER_INPUT_PROMPT}{CODEBUFF_CONFIG_SCHEMA}',
    stepPrompt: '{CODEBUFF_REMAINING_STEPS} left',`;

  it('are filled where they stand, once, and one that cannot be is named', async () => {
    const box = await trusted({
      [MAIN]: steps("yield 'STEP'; yield 'STEP'", PROMPTS),
      'knowledge.md': 'Tabs.',
      'src/a.js': '',
    });
    const { asked, notes } = await play(box, MAIN, {}, { input: '{CODEBUFF_USER_CWD}' });
    expect(asked[0].system).toContain(`Main in ${box.project}\n`);
    expect(asked[0].system).toMatch(/src\/a\.js.*Tabs\..*Asked: \{CODEBUFF_USER_CWD\}\n/s);
    expect([asked[0].message.endsWith('25 left'), asked[1].message]).toEqual([true, '24 left']);
    expect(notes).toContain('{CODEBUFF_CONFIG_SCHEMA} is left out');
  });

  it('bring no file from outside the project', async () => {
    const box = await trusted({ [MAIN]: agent(PROMPTS), '../private.md': 'Private' });
    symlinkSync(box.path('../private.md'), box.path('knowledge.md'));
    expect((await play(box, MAIN)).asked[0].system).not.toContain('Private');
  });
});
