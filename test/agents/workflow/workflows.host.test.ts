import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runHost } from '../../support/host';
import { bash, call, type Move, say } from '../../support/model';
import { numbered, ROOT, Sandbox } from '../../support/sandbox';
import { kasi, realHost } from './real-host';
import { serve } from './support';

const structured = (value: object) => call('StructuredOutput', value);
const matter = (head: string, body: string) => `---\n${head}\n---\n${body}\n`;

/** Runs the first of the files. */
async function ran(
  files: Record<string, string>,
  args: string[],
  moves: Move[],
  threads: Record<string, Move[]> = {},
  stdin = '',
) {
  const box = new Sandbox(files);
  const host = await realHost(box, moves, threads);
  const { stdout, stderr, status } = await kasi(
    box,
    ['run', Object.keys(files)[0], '--yes', '--json', ...args],
    host.env,
    stdin,
  );
  expect(status, stderr).toBe(0);
  return { ...host, ...JSON.parse(stdout), box, stderr, sent: host.requests.at(-1)?.text };
}

describe('kasi run, in the real host, runs', () => {
  test('an automagent team that loops', async () => {
    const team = `kind: team
name: desk
description: Writes
agents:
  - { name: writer, description: Drafts, model: gpt-4o-mini, handoff: { to: editor } }
  - { name: editor, description: Edits, handoff: [{ to: writer, condition: redo }, { to: output, condition: fine }] }
routing: { entry: writer, type: loop }`;
    const run = await ran(
      { 'team.yaml': team },
      ['--input', 'Eels'],
      ['One', 'No [redo]', 'Two', 'Good [fine]'].map(say),
    );
    expect([run.output, run.sent]).toEqual(['Good [fine]', expect.stringContaining('Two')]);
    expect(run.requests[0].model).toContain('haiku');
    expect(run.stderr).toContain('gpt-4o-mini is not a Claude model, so haiku runs in its place');
  });

  test('an automagent compose file', async () => {
    const files = {
      'agent-compose.yaml': `kind: compose\nname: pair\ndescription: Two\nagents: [{ ref: "@acme/a:^1.0.0", role: first }, { ref: ./b.yaml, role: second }]\nworkflow: { type: sequential }`,
      'a.yaml': 'name: a\ndescription: Finds',
      'b.yaml': 'name: b\ndescription: Tells\ninstructions: Be brief.',
    };
    const run = await ran(files, ['--input', 'Eels'], [say('Found it'), say('Told')]);
    expect([run.output, run.sent, run.systems[1]]).toEqual([
      'Told',
      expect.stringContaining('Found it'),
      expect.stringContaining('Be brief.'),
    ]);
  });

  test('a Glyph workflow', async () => {
    const steps = [
      '```python\nreturn {"city": step_input["to"]}\n```',
      'Write from {{ city }}.',
      '```bash\nprintf %s "$GLYPH_STEP_INPUT_JSON"\n```',
    ];
    const text = matter(
      'options:\n  model: claude-haiku-4-5',
      steps.map((step, n) => `## Step: s${n}\n${step}`).join('\n'),
    );
    const run = await ran({ 'flow.md': text }, ['--input', '{"to":"Lisbon"}'], [say('$(touch made)')]);
    expect([run.sent, JSON.parse(run.output.stdout).message]).toEqual([
      expect.stringContaining('Write from Lisbon.'),
      '$(touch made)',
    ]);
    expect([run.requests[0].tools, run.box.exists('made')]).toEqual([['none'], false]);
    const { usage, total_cost_usd: cost } = JSON.parse(run.output.stdout);
    expect([usage.output_tokens, cost > 0]).toEqual([10, true]);
  });

  test("a Glyph prompt, whose commands have the workflow's time limit", async () => {
    const text = matter('options: { model: haiku, allowed_tools: [Bash], bash_timeout_ms: 1000 }', '## Step: s\nWait.');
    const run = await ran({ 'flow.md': text }, [], [call('Bash', { command: 'tail -f flow.md' }), say('Late.')]);
    expect(run.requests[1].text).toMatch(/timed out|timeout/i);
  });

  test('a Quick Agent chain, inside its safe folder', async () => {
    const head =
      'name: Notes\ntools: [filesystem.read_text]\nchain:\n  - { id: a, kind: text, prompt_section: "step:a" }\n  - { id: b, kind: text, prompt_section: "step:b" }\noutput: { file: out.txt }';
    const files = {
      'agents/notes.md': matter(head, '## step:a\nRead.\n## step:b\nTell.'),
      'safe/in.txt': 'The input',
      'key.txt': 'CANARY',
    };
    const run = await ran(
      files,
      ['--input', 'safe/in.txt'],
      [call('Read', { file_path: '../key.txt' }), say('First'), say('Second')],
    );
    expect(run.requests[1].text).not.toContain('CANARY');
    expect(run.sent).toMatch(/The input[\s\S]*First/);
    expect(run.box.read('safe/out.txt')).toBe('Second');
  });

  test('a Hikari flow', async () => {
    const url = await serve((_, reply) => reply.end('{"sky":"clear"}'));
    const go = 'success: { action: continue }, fail: { goto: ask }';
    const all = 'prompts: [], memory: [{ selector: all }]';
    const constants = ['EXTRACTOR', 'VALIDATOR', 'SUMMARIZER'].map(
      (kind) => `${kind}_PREFIX: Be exact, ${kind}_TEMPERATURE: 0`,
    );
    const text = `version: "0.1"
structure:
  id: weather
  constants: { ${constants.join(', ')} }
  action:
    id: main
    chain:
      - { id: ask, message: { message: "Where?", hold: true } }
      - { id: tries, counter: { slot: { name: tries } } }
      - { id: find, extractor: { ${all}, values: [{ description: The city, target: { slot: { name: city } } }], ${go} } }
      - { id: check, validator: { ${all}, goals: [{ name: real, goal: It exists }], ${go} } }
      - { id: sum, summarizer: { ${all} } }
      - { id: get, api-call: { url: "${url}", method: GET, response-path: $.sky, target: { slot: { name: sky } }, ${go} } }
      - { id: tell, message: { message: "{{city}} {{sky}} {{tries}} {{summary}}" } }`;
    const moves = [
      structured({ city: null }),
      structured({ city: 'Nan' }),
      structured({ real: true }),
      say('Asked twice'),
    ];
    const run = await ran({ 'w.agent.yml': text }, ['--answer', 'Dunno'], moves, {}, 'In Nan\n');
    expect([run.output, run.sent]).toEqual(['Nan clear 2 Asked twice', expect.stringMatching(/Dunno[\s\S]*In Nan/)]);
  });

  test('a KnockAgent that hands off', async () => {
    const files = {
      'agents/main.md': matter('desc: Desk\nhandoffs: thai\nprefix: Please', 'Help {{ user }}. @(./rules)'),
      'agents/rules.md': 'Be kind.',
      'agents/thai.md': matter('desc: Translates', 'You translate.'),
    };
    const run = await ran(files, ['--input', 'Hello', '--set', 'user=Noi'], [say('HANDOFF: thai'), say('สวัสดี')]);
    expect(run.output).toBe('สวัสดี');
    expect(run.systems).toEqual([
      expect.stringMatching(/Help Noi. Be kind[\s\S]*thai: Translates/),
      expect.stringContaining('You translate.'),
    ]);
  });

  test('an AgentUse agent with a sub-agent', async () => {
    const files = {
      'lead.agentuse': matter('model: anthropic:claude-sonnet-4-0\nsubagents:\n  - path: ./maker.agentuse', 'Lead.'),
      'maker.agentuse': matter('model: openai:gpt-5\ntools:\n  bash:\n    commands: ["touch *"]', 'Make.'),
    };
    const dispatch = call('Agent', { subagent_type: 'maker', description: 'x', prompt: 'Make a file' });
    const run = await ran(files, [], [dispatch, say('Led')], { 'Make a file': [bash('touch made'), bash('mkdir no')] });
    expect([run.output, run.requests[0].tools, run.box.exists('made'), run.box.exists('no')]).toEqual([
      'Led',
      ['Agent'],
      true,
      false,
    ]);
  });

  test("an AgentUse sub-agent that waits for the user's approval, and goes on from there", async () => {
    const box = new Sandbox({
      'lead.agentuse': matter('model: openai:gpt-5\nsubagents: [{ path: ./poster.agentuse }]', 'Lead.'),
      'poster.agentuse': matter('model: openai:gpt-5\napproval: true', 'Post.'),
    });
    const question = 'Draft: we ship today.\n\nMay I post?';
    const asking = 'Draft: we ship today.\n\nASK: user\nMay I post?';
    const host = await realHost(box, ['ASK: poster\nPost it', asking, 'Posted', 'Over'].map(say));
    const first = await kasi(box, ['run', 'lead.agentuse', '--json'], host.env);
    const pending = JSON.parse(first.stdout);
    expect(pending).toMatchObject({ status: 'pending', question });
    expect(first.stderr).toContain(question);
    const shown = await kasi(box, ['runs', pending.id], host.env);
    expect(shown.stdout).toMatch(/Question: Draft: we ship today\.\s+May I post\?/);
    const second = await kasi(box, ['run', 'lead.agentuse', '--resume', '--answer', 'Go ahead'], host.env);
    expect([second.stdout, host.requests.length]).toEqual(['Over\n', 4]);
    expect(second.stderr).toContain(question);
    expect((await kasi(box, ['runs', pending.id], host.env)).stdout).not.toContain('Question');
    expect(host.requests[2].text).toMatch(/May I post[\s\S]*Go ahead/);
    expect(host.systems.map((text) => text.includes('ASK: user'))).toEqual([false, true, true, false]);
  });

  test.each([
    ['an AFM', 'pr.afm.md', '', '\n'],
    ['an AgentFactory', 'pr.md', 'execution_mode: agentic\nmodel: { name: gpt-4o, provider: openai }\n', '\n---\n'],
  ])('%s webhook', async (_, name, more, between) => {
    const hook = `interfaces:\n  - type: webhook\n    prompt: Review \${http:payload.pr.title}\n    subscription: { protocol: websub }`;
    const text = matter(
      `spec_version: "0.3.0"\nname: PR\n${more}${hook}`,
      `# Role\nA reviewer.\n${between}\n# Instructions\nBe fair.`,
    );
    const run = await ran(
      { [name]: text },
      ['--payload', '-'],
      [say('{"fine":true}')],
      {},
      `{"pr":{"title":"\${env:HOME}"}}`,
    );
    expect([run.sent, run.systems[0]]).toEqual([
      expect.stringContaining(`Review \${env:HOME}`),
      expect.stringContaining('Be fair.'),
    ]);
  });

  test('a Betty agent', async () => {
    const files = {
      'agents/api/agent.yaml':
        'name: api.designer\nversion: 1.0.0\ndescription: Designs APIs\ncapabilities: [Draft specs]\nskills_available: [api.define]\nreasoning_mode: oneshot',
      'registry/skills.json': '{"skills":[{"name":"api.define"}]}',
    };
    const run = await ran(files, ['--input', 'Orders'], [say('A spec')]);
    expect([run.output, run.systems[0]]).toEqual(['A spec', expect.stringContaining('Draft specs')]);
  });

  test('a Yapflows trigger, and a task when it is due', async () => {
    const files = {
      '.yapflows/triggers/mail.md': matter('agent: aide', 'Mail: {{payload}}'),
      '.yapflows/tasks/daily.md': matter('cron: "* * * * *"\nagent: aide', 'Any news?'),
      '.yapflows/agents/aide.md': matter('provider: claude-cli\nmodel: sonnet', 'You assist.'),
      'mail.txt': 'Lunch?',
    };
    const run = await ran(files, ['--payload', 'mail.txt'], [say('Yes'), say('None')]);
    expect(run.sent).toContain('Mail: Lunch?');
    const { stdout } = await kasi(run.box, ['schedule', '.yapflows', '--once', '--json'], run.env);
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, tasks: [{ task: 'daily', status: 'done', output: 'None' }] });
  });

  test("Codebuff's handleSteps, a model step at a time", async () => {
    const text = `export default { id: 'stepper', displayName: 'S', model: 'openai/gpt-5', toolNames: ['read_files', 'write_file'],
      handleSteps: function* () {
        let steps = 1;
        while (!(yield 'STEP').stepsComplete) steps++;
        yield { toolName: 'write_file', input: { path: 'steps.txt', content: String(steps) } };
      } };`;
    const run = await ran(
      { '.agents/stepper.ts': text, 'a.txt': 'Seen' },
      [],
      [call('Read', { file_path: 'a.txt' }), say('Over')],
    );
    expect([run.box.read('steps.txt'), run.sent]).toEqual(['2', expect.stringContaining('Seen')]);
  });
});

describe('the example', () => {
  const example = async (name: string, box: Sandbox, args: string[], moves: Move[]) => {
    const host = await realHost(box, moves);
    const result = await kasi(box, ['run', join(ROOT, 'examples/workflows', name), ...args], host.env);
    return { ...host, ...result };
  };

  test('review team needs no trust, and its unfounded finding is named', async () => {
    const moves = ['Review 1', 'Review 2', 'Review 3', '[high] src/a.js:2 leaks a handle.'].map(say);
    const run = await example(
      'review-team.yaml',
      new Sandbox({ 'src/a.js': numbered(3) }),
      ['--input', 'src', '--strict'],
      moves,
    );
    expect([run.status, run.stdout]).toEqual([1, '[high] src/a.js:2 leaks a handle.\n']);
    expect(run.stderr).toContain('unsupported (not-read)');
    expect(run.requests[3].text.match(/Review \d/g)).toHaveLength(3);
    expect(run.systems[0]).toContain('Try to refute each finding');
  });

  test('test-fix loop goes on until the tests really pass', async () => {
    const box = new Sandbox({ 'package.json': '{"scripts":{"test":"node sum.js"}}', 'sum.js': 'process.exit(1);\n' });
    const file_path = box.path('sum.js');
    const fix = [
      call('Read', { file_path }),
      call('Edit', { file_path, old_string: '1', new_string: '0' }),
      say('Changed it.'),
    ];
    const { stdout, stderr } = await example('test-fix.ts', box, ['--yes', '--json'], [say('All tests pass.'), ...fix]);
    expect(JSON.parse(stdout), stderr).toMatchObject({ ok: true, unsupported: 1, output: { exitCode: 0 } });
  });
});

test('/kasi-run runs a definition, and cannot trust one', async () => {
  const box = new Sandbox({
    'hello.agent.yml': 'version: "0.1"\nstructure: { id: hi, action: { id: a, message: { message: Greetings } } }',
    'code.md': matter('name: code', '## Step: a\n```bash\ntouch made\n```'),
  });
  const moves = [bash('kasi run hello.agent.yml'), bash('kasi run code.md')];
  const { sent } = await runHost(box, '/kasi-run hello.agent.yml', moves, { allowed: 'Read' });
  expect(sent).toMatch(/examples\/workflows[\s\S]*Greetings[\s\S]*touch made[\s\S]*\/kasi-run trust code.md/);
  expect(box.exists('made')).toBe(false);
});

test('/kasi-run trust finds the file from a session that began in a subfolder', async () => {
  const box = new Sandbox({ 'api/code.md': matter('name: code', '## Step: a\n```bash\ntouch made\n```') });
  box.project = box.path('api');
  const { notices } = await runHost(box, '/kasi-run trust code.md', [bash('kasi run code.md')]);
  expect([notices, box.exists('made')]).toEqual([expect.stringContaining('Trusted'), true]);
});

test.each([
  ['> ', false],
  ['', true],
])("a step's finding that is relayed after %j is held against the session: %s", async (quote, accused) => {
  const box = new Sandbox({ 'src/a.js': numbered(3) });
  const { notices } = await runHost(box, '/kasi-run team.yaml', [say(`It said:\n\n${quote}[high] src/a.js:2 leaks.`)]);
  expect(notices.includes('downgraded')).toBe(accused);
});
