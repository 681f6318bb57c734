import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isAlive } from '../../../src/base/lock';
import { ROOT, Sandbox } from '../../support/sandbox';
import { program } from './program';

const SESSION = readFileSync(join(ROOT, 'examples/session.jsonl'), 'utf8');
const script = (...steps: string[]) =>
  `---\nname: job\n---\n${steps.map((code, index) => `## Step: s${index + 1}\n\`\`\`bash\n${code}\n\`\`\`\n`).join('\n')}`;
const steady = ({ id: _id, record: _record, steps, ...rest }) => ({
  ...rest,
  steps: steps.map(({ ms: _ms, ...step }) => step),
});

test('each function resolves to what its command prints with --json', async () => {
  const box = new Sandbox({
    'session.jsonl': SESSION,
    'job.md': script('echo "$GLYPH_STEP_INPUT_JSON"'),
    '.claude/agents/bad.md': '---\nname: bad\n---\nNo description.\n',
    '.kasidit/config.json': '{"keywords": {"k6": "perf"}}',
  });
  const past = SESSION.replace(/"cwd":\s*"[^"]*"/g, `"cwd":${JSON.stringify(box.project)}`);
  box.write(join(box.home, '.claude/projects', box.project.replace(/[^a-zA-Z0-9]/g, '-'), 'past.jsonl'), past);
  const cases = {
    "route('k6 is slow', { cwd, followUp: true })": ['route', 'k6 is slow', '--follow-up'],
    "verify('session.jsonl', { cwd })": ['verify', 'session.jsonl'],
    'verify({ cwd })': ['verify'],
    'verify({ cwd, all: true })': ['verify', '--all'],
    "receipt({ cwd, session: 'past' })": ['receipt', '--session', 'past'],
    'validate({ cwd })': ['validate'],
    "validate('job.md', { cwd, strict: true, policy: true })": ['validate', 'job.md', '--strict', '--policy'],
    "validate('job.md', at('.claude'), { cwd })": ['validate', 'job.md', '.claude'],
    "run(at('job.md'), { cwd, dryRun: true })": ['run', 'job.md', '--dry-run'],
    "run('job', { cwd, dryRun: true })": ['run', 'job', '--dry-run'],
  };
  const results = await program(
    box,
    `const { pathToFileURL } = await import('node:url');
     const at = (name) => pathToFileURL(cwd + '/' + name);
     return Promise.all([${Object.keys(cases)}]);`,
  );
  expect(results).toEqual(Object.values(cases).map((args) => box.kasi([...args, '--json']).json));
  expect([results[0].kind, results[1].totals.unsupported, results[5].ok]).toEqual(['perf', 2, false]);
  const printed = box.kasi(['run', 'job.md', '--input', '{"a":1}', '--yes', '--json']).json;
  const [result, listed, shown] = await program(
    box,
    `const result = await run('job.md', { cwd, input: { a: 1 } });
     return [result, await runs({ cwd }), await runs(result.id)];`,
  );
  expect(result.output.stdout).toBe('{"a":1}\n');
  expect(steady(result)).toEqual(steady(printed));
  expect([listed, shown]).toEqual([box.kasi(['runs', '--json']).json, box.kasi(['runs', result.id, '--json']).json]);
});

test('what would exit with 2 rejects with a KasiError, and a failed step does not', async () => {
  const box = new Sandbox({ 'job.md': script('touch ran; exit 3') });
  const cases = {
    "verify('absent.jsonl', { cwd })": 'absent.jsonl',
    'receipt({ cwd })': 'no session in',
    "validate(['absent.md'], { cwd })": 'no such file',
    "validate(new URL('file:///absent.md'))": 'no such file',
    "verify(new URL('file:///absent.jsonl'))": 'absent.jsonl',
    "validate(Promise.resolve('job.md'))": 'each path must be a path',
    'route(42)': 'the prompt must be text',
    "route('x', { cwd: 'absent' })": 'absent: no such folder',
    "run('absent.md', { cwd })": 'no such file',
    'run(null, null)': 'name a definition',
    "run('job.md', { cwd, yes: true, dryrun: true })": 'unknown option "dryrun"',
    "run('job.md', { cwd, yes: 'no' })": '"yes" must be true or false',
    "run('job.md', { cwd, yes: true, timeout: -1 })": '"timeout" must be a number above 0',
    "run('job.md', { cwd, yes: true, tools: { a: {} } })": 'tools.a: has no function "run"',
    "run('job.md', { cwd, tools: { a: { run() {}, requireApproval: true } } })": 'Call it "needsApproval"',
    "run('job.md', { cwd, tools: { a: { run() {}, parameters: {} } } })": 'Call it "inputSchema"',
    "run('job.md', { cwd })": 'touch ran',
    "run('job.md', { cwd, trust: () => 'yes' })": 'not trusted',
  };
  const messages = await program(box, `return Promise.all([${Object.keys(cases)}].map(refusal));`);
  expect(messages).toEqual(Object.values(cases).map((words) => expect.stringContaining(words)));
  const trusting = "run('job.md', { cwd, trust: (shown) => shown.includes('touch ran') })";
  const inHost = { ...box.env, CLAUDECODE: '1' };
  expect(await program(box, `return refusal(${trusting});`, inHost)).toContain('Only the user grants trust');
  expect(box.exists('ran')).toBe(false);
  expect(await program(box, `return ${trusting};`)).toMatchObject({ ok: false, status: 'failed' });
  expect(box.exists('ran')).toBe(true);
});

test('runs in several folders at once keep apart, resume where they began, and leave the process as it was', async () => {
  const job = script('echo once >> log', 'test -e go', 'echo "$WHO in $(basename "$PWD")"');
  const box = new Sandbox({ 'a/job.md': job, 'a/go': '', 'b/job.md': job });
  const { outputs, before, after } = await program(
    box,
    `const state = () => [process.cwd(), { ...process.env }, process.exitCode ?? null, process.eventNames().map(String)];
     const before = state();
     const start = (name) => run('job.md', { cwd: cwd + '/' + name, yes: true, env: { WHO: name } });
     const [a, b] = await Promise.all([start('a'), start('b')]);
     (await import('node:fs')).writeFileSync(cwd + '/b/go', '');
     const resumed = await run({ resume: b.id, env: { WHO: 'again' } });
     return { outputs: [a, b, resumed].map(({ output }) => output?.stdout), before, after: state() };`,
  );
  expect(outputs).toEqual(['a in a\n', null, 'again in b\n']);
  expect(box.read('b/log')).toBe('once\n');
  expect(after).toEqual(before);
});

test("events come while a step runs, and a signal stops the step's children", async () => {
  const box = new Sandbox({ 'job.md': script('sleep 600 & echo $!; wait', 'touch later') });
  const { seen, heard, result, pid } = await program(
    box,
    `const stopper = new AbortController();
     const [seen, heard] = [[], []];
     const going = run('job.md', { cwd, yes: true, signal: stopper.signal, onEvent: ({ type }) => heard.push(type) });
     let pid;
     for await (const event of going) {
       seen.push(event.type);
       if (event.type === 'output') stopper.abort((pid = Number(event.text)));
     }
     return { seen, heard, result: await going, pid };`,
  );
  expect(seen).toEqual(['run', 'start', 'output', 'end']);
  expect(heard).toEqual(seen);
  expect(result).toMatchObject({ ok: false, error: 'interrupted.' });
  await expect.poll(() => isAlive(pid)).toBe(false);
  expect(box.exists('later')).toBe(false);
});

test('a refusal reaches a program that only reads the events, and a throw in onEvent stops the run', async () => {
  const box = new Sandbox({ 'job.md': script('sleep 600') });
  const messages = await program(
    box,
    `const read = async () => { for await (const _ of run('absent.md', { cwd })); };
     const onEvent = ({ type }) => { if (type === 'start') throw new Error('mine'); };
     return [await refusal(read()), await run('job.md', { cwd, yes: true, onEvent }).catch(({ message }) => message)];`,
  );
  expect(messages).toEqual([expect.stringContaining('no such file'), 'mine']);
});

test('the answer callback gets the question; without an answer the run is pending, and goes on with one', async () => {
  const box = new Sandbox({
    'ask.yaml': `version: "0.1"
structure:
  id: ask
  action:
    id: all
    chain:
      - {id: who, message: {message: "Who are you?", hold: true}}
      - {id: greet, message: {message: "Hello"}}
`,
  });
  const results = await program(
    box,
    `const heard = ({ steps }) => steps.find(({ kind }) => kind === 'hold').output;
     const told = await run('ask.yaml', { cwd, answer: async (question) => 'You asked: ' + question });
     const pending = await run('ask.yaml', { cwd, answer() {} });
     return [heard(told), pending.status, heard(await run({ resume: pending.id, answer: 'Noor' }))];`,
  );
  expect(results).toEqual(['You asked: Who are you?', 'pending', 'Noor']);
});

test('a text in place of the options is the input, and leaving the loop lets the run and the program end', async () => {
  const box = new Sandbox({ 'job.md': script('echo "$GLYPH_STEP_INPUT_JSON" >> log') });
  await program(
    box,
    `process.chdir(cwd);
     await run('job.md', { yes: true, input: 'first' });
     for await (const _ of run('job.md', 'second')) break;
     return null;`,
  );
  expect(box.read('log')).toBe('"first"\n"second"\n');
});

test('a run finds its programs on its own PATH', async () => {
  const box = new Sandbox({ 'job.md': script('echo usual'), 'bin/bash': '#!/bin/sh\necho mine\n' });
  chmodSync(box.path('bin/bash'), 0o755);
  const printed = await program(
    box,
    `const on = async (PATH) => (await run('job.md', { cwd, yes: true, env: { PATH } })).output.stdout;
     return [await on(cwd + '/bin'), await on(process.env.PATH)];`,
  );
  expect(printed).toEqual(['mine\n', 'usual\n']);
});
