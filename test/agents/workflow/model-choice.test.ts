import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadDefinition } from '../../../src/agents/definitions/load';
import { chooseModel, modelNeeds, modelNotes } from '../../../src/agents/workflow/model-choice';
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
  ['constructor:x', undefined, 'sonnet', undefined],
])('%s of %s runs as %s at %s', (model, modelProvider, ...expected) => {
  mapped({ ollama: url, openai: { url, models: { 'gpt-5': 'big', '*': 'other' } } });
  const choice = chooseModel({ model, modelProvider });
  expect([choice.model, choice.provider?.name]).toEqual(expected);
});

test.each([
  ['a.agentuse', '---\nmodel: ollama:qwen3:8b\n---\nHi'],
  ['agent.yaml', 'name: a\ndescription: D\nmodel: {id: "qwen3:8b", provider: ollama}'],
  [
    'a.afm.md',
    '---\nmodel: {name: "qwen3:8b", provider: ollama, url: "http://127.0.0.1:1"}\n---\n# Role\nR\n# Instructions\nI',
  ],
])("%s goes to the user's endpoint, and to none of its own", async (name, text) => {
  const { box } = mapped({ ollama: { url } }, { [name]: text });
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
