import { expect, test } from 'vitest';
import { realHost } from '../../agents/workflow/real-host';
import { bash, call, say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { serving } from './support';

const questions = ['When?', 'With what?', 'In which shape?'].map((question) => ({ question, assumed: 'Any' }));
const drafted = { name: 'toucher', description: 'Use to touch', role: 'You touch.', instructions: '1. Touch.' };

test('an idea becomes questions, a draft, a trusted test and a file', async () => {
  const box = new Sandbox();
  const host = await realHost(box, [], {
    'first idea': [call('StructuredOutput', { questions })],
    'Answer: At night': [call('StructuredOutput', { ...drafted, tools: ['Bash'] })],
    'touch it now': [bash('touch made'), say('Touched.')],
  });
  const server = await serving(box, [], host.env);
  const ask = (step, body) => server.ask(`/api/builder/${step}`, body);
  expect((await ask('questions', { idea: 'first idea' })).json).toEqual({ questions });
  const answers = [{ question: 'When?', answer: 'At night' }];
  const { draft } = (await ask('draft', { idea: 'an idea', answers })).json;
  expect((await ask('preview', { draft })).json).toMatchObject({ ok: true, path: '.claude/agents/toucher.md' });

  const refused = await ask('test', { draft, input: 'touch it now' });
  expect([refused.status, refused.json.trust.text]).toEqual([403, expect.stringContaining('Bash')]);
  const { digest } = refused.json.trust;
  expect((await ask('test', { draft: { ...draft, role: 'Another.' }, input: 'touch it now', digest })).status).toBe(
    403,
  );
  expect(box.exists('made')).toBe(false);
  expect((await ask('test', { draft, input: 'touch it now', digest })).json).toMatchObject({ output: 'Touched.' });
  expect([box.exists('made'), box.exists('.claude/agents')]).toEqual([true, false]);

  expect((await ask('save', { draft })).json).toMatchObject({ ok: true, name: 'toucher' });
  expect(box.kasi(['validate', '--strict']).status).toBe(0);
  expect((await ask('save', { draft })).status).toBe(422);
});

test('a model that gives no questions is an error that offers the form', async () => {
  const box = new Sandbox();
  const server = await serving(box, [], (await realHost(box, [say('No.')])).env);
  const { status, json } = await server.ask('/api/builder/questions', { idea: 'an idea' });
  expect([status, json.error]).toEqual([502, expect.stringContaining('fill in the form')]);
});

test('a server inside Claude Code takes no digest as trust', async () => {
  const server = await serving(new Sandbox(), [], { CLAUDECODE: '1' });
  const draft = { ...drafted, tools: ['Bash'] };
  const { digest } = (await server.ask('/api/builder/test', { draft })).json.trust;
  expect((await server.ask('/api/builder/test', { draft, digest })).status).toBe(403);
});
