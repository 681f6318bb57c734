import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadDefinition } from '../../../src/agents/definitions/load';
import { chooseModel, modelNeeds, modelNotes, withStepModel } from '../../../src/agents/workflow/model-choice';
import { loadConfig } from '../../../src/base/config';
import { agent, flow, home } from './support';

const url = 'http://127.0.0.1:11434';

function mapped(providers: unknown, files: Record<string, string> = {}) {
  const box = home(files);
  box.write(`${box.center}/config.json`, JSON.stringify({ providers }));
  return { box, definition: flow(box, [], { agents: { a: agent('a', { model: 'ollama:qwen3' }) } }) };
}

test.each([
  ['ollama:qwen3:8b', undefined, 'qwen3:8b', 'ollama'],
  ['Ollama/library/qwen3', undefined, 'library/qwen3', 'ollama'],
  ['qwen3:8b', 'ollama', 'qwen3:8b', 'ollama'],
  ['openai:gpt-5', undefined, 'big', 'openai'],
  ['gpt-5-mini', undefined, 'other', 'openai'],
  ['openai/gpt-5', 'openrouter', 'sonnet', undefined],
  ['google/gemini-flash', undefined, 'haiku', undefined],
  ['anthropic:claude-opus-4', undefined, 'opus', undefined],
  ['gpt-5', 'openai-compatible', 'big', 'openai'],
  ['llama3', 'openai-compatible', 'sonnet', undefined],
  ['phi:4b', undefined, 'phi4', 'openai'],
  ['phi:4b', 'groq', 'sonnet', undefined],
  [undefined, 'openai', 'other', 'openai'],
  ['constructor:x', undefined, 'sonnet', undefined],
])('%s of %s runs as %s at %s', (model, modelProvider, ...expected) => {
  mapped({ ollama: url, openai: { url, models: { 'gpt-5': 'big', 'phi:4b': 'phi4', '*': 'other' } } });
  const choice = chooseModel({ model, modelProvider });
  expect([choice.model, choice.provider?.name]).toEqual(expected);
});

test.each([
  ['a.agentuse', '---\nmodel: ollama:qwen3:8b\n---\nHi'],
  ['agent.yaml', 'name: a\ndescription: D\nmodel: {id: "qwen3:8b", provider: ollama}'],
  [
    'team.yaml',
    'name: t\nkind: team\ndescription: D\nmodel: ollama/qwen3:8b\nagents: [{name: a, description: D, instructions: I}]',
  ],
  [
    'quick.md',
    '---\nname: q\nmodel: {model_name: "qwen3:8b"}\nchain: [{id: a, kind: text, prompt_section: "step:a"}]\n---\n## step:a\nHi',
  ],
  [
    'a.afm.md',
    '---\nmodel: {name: "qwen3:8b", provider: ollama, url: "http://127.0.0.1:1"}\n---\n# Role\nR\n# Instructions\nI',
  ],
])("%s goes to the user's endpoint, and to none of its own", async (name, text) => {
  const { box } = mapped({ ollama: { url }, 'openai-compatible': url }, { [name]: text });
  const [main] = Object.values((await loadDefinition(box.path(name), box.project)).agents);
  expect(chooseModel(main)).toMatchObject({ model: 'qwen3:8b', provider: { url } });
});

test.each([
  [{ url: 'localhost:11434' }, 'needs a "url"'],
  [{ url: 'https://me:sk-secret@example.com' }, 'needs a "url"'],
  [{ url, apiKey: 'sk-secret' }, 'takes only'],
  [{ url, keyEnv: 'sk-secret' }, 'and not the key'],
  [{ url, keyEnv: 'ANTHROPIC_API_KEY' }, 'never sent elsewhere'],
  [{ url, models: ['a'] }, 'needs as "models"'],
  [{ url, keyEnv: 'UNSET' }, 'UNSET is not set'],
])('the mapping %j stops its own steps and no others', (ollama, problem) => {
  const needs = modelNeeds(mapped({ ollama }).definition, {});
  expect(needs).toEqual([expect.stringContaining(problem)]);
  expect([needs[0].includes('sk-secret'), chooseModel({ model: 'openai:gpt-5' })]).toEqual([
    false,
    { model: 'sonnet' },
  ]);
});

test("a config that cannot be read stops other vendors' models, and not Claude", () => {
  const { box } = mapped({});
  box.write(`${box.center}/config.json`, '{"providers": ');
  expect(() => chooseModel({ model: 'ollama:qwen3' })).toThrow('not valid JSON');
  expect(chooseModel({ model: 'anthropic:claude-opus-4' })).toEqual({ model: 'opus' });
});

test('a comment or a trailing comma is named, and stops only what the file may map', () => {
  const { box } = mapped({});
  box.write(`${box.center}/config.json`, `{ // mine\n"providers": {"openrouter": "${url}"}}`);
  expect(() => chooseModel({ model: 'openrouter:anthropic/claude-opus-4' })).toThrow('Remove its comments');
  box.write(`${box.center}/config.json`, '{"mode": "lite",}');
  expect(chooseModel({ model: 'ollama:qwen3' })).toEqual({ model: 'sonnet' });
});

test("a mapped provider with no model's name is refused, and an unmapped one is not", () => {
  mapped({ ollama: url });
  expect(() => chooseModel({ modelProvider: 'ollama' })).toThrow('"models": {"*"');
  expect(chooseModel({ modelProvider: 'groq' })).toEqual({ model: undefined });
});

test("a step's bare model is of its agent's provider, unless it is Claude", () => {
  mapped({ ollama: url });
  const ofStep = (model: string) => chooseModel(withStepModel({ model: 'ollama:qwen3' }, model));
  expect([ofStep('llama3'), ofStep('haiku')]).toMatchObject([
    { model: 'llama3', provider: { url } },
    { model: 'haiku' },
  ]);
  expect(ofStep('haiku').provider).toBeUndefined();
});

test("an agent with no model takes its lead's only if that is mapped, and those left on Claude are named", () => {
  const { box } = mapped({ ollama: url });
  expect(chooseModel({ leadModel: { leadModel: { model: 'ollama:qwen3' } } })).toMatchObject({ provider: { url } });
  expect(chooseModel({ leadModel: { model: 'opus' } })).toEqual({ model: undefined });
  const notesWith = (model: string) => {
    const agents = {
      a: agent('a', { model, subagents: ['b', 'c'] }),
      b: agent('b'),
      c: agent('c', { model: 'haiku' }),
    };
    return modelNotes(flow(box, [], { flow: undefined, main: 'a', agents }), box.project);
  };
  expect(notesWith('ollama:qwen3')).toEqual([expect.stringContaining('no limit counts it'), 'Claude still runs: c.']);
  expect(notesWith('opus')).toEqual([]);
});

describe('a project', () => {
  test('cannot map a provider, and is told so beside the stand-in', () => {
    const { box, definition } = mapped(undefined, {
      '.kasidit/config.json': JSON.stringify({ providers: { ollama: { url } } }),
    });
    const refusal = expect.stringContaining('only your own settings');
    expect(modelNotes(definition, box.project)).toEqual([
      expect.stringMatching(/sonnet runs in its place.*map "ollama" under "providers"/),
      refusal,
    ]);
    expect(loadConfig(box.project).problems).toEqual([refusal]);
  });

  test('cannot map one by moving the center', () => {
    const { box, definition } = mapped({ ollama: { url } });
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(box.path('src'));
    onTestFinished(() => cwd.mockRestore());
    expect(modelNeeds(definition, {})).toEqual([]);
    box.write('.claude/settings.json', JSON.stringify({ env: { KASIDIT_CENTER: box.center } }));
    expect(modelNeeds(definition, {})).toEqual([expect.stringContaining('a project may not choose an endpoint')]);
  });
});
