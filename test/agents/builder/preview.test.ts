import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { draftFrom } from '../../../src/agents/builder/draft';
import { previewOf, save } from '../../../src/agents/builder/preview';
import { loadDefinition } from '../../../src/agents/definitions/load';
import { home } from '../workflow/support';

const draft = (more = {}) => ({
  ...draftFrom({ name: 'scribe', description: 'Use for notes', role: 'You take notes.', instructions: '1. Listen.' }),
  ...more,
});

test.each(['claude-agent', 'afm'])('what is saved as %s is what was previewed and tested', async (format) => {
  const box = home();
  const description = 'on: yes\ntools: Bash # "说明"';
  const instructions = '# Steps\n---\nFirst this.';
  const written = draft({
    format,
    description,
    instructions,
    limits: 'Never guess.',
    answer: 'A list.',
    model: 'haiku',
  });
  const { preview, definition } = await previewOf(written, box.project);
  expect(preview.problems).toEqual([]);
  expect(box.exists(preview.path)).toBe(false);
  save(preview, box.project);
  expect(await loadDefinition(box.path(preview.path), box.project)).toEqual(definition);
  const [agent] = Object.values(definition.agents);
  expect(agent).toMatchObject({ description, tools: [] });
  expect(agent.prompt.join('')).toMatch(/You take notes.*First this.*Never guess.*A list/s);
});

test.each([
  ['name', { name: '../../escape' }],
  ['name', { name: '' }],
  ['name', { name: 'taken' }],
  ['description', { description: '' }],
  ['instructions', { role: ' ', instructions: '' }],
  ['tools', { tools: ['Grpe'] }],
  ['tools', { format: 'afm', tools: ['Read'] }],
])('an error in %s gives nothing to run: %j', async (field, more) => {
  const box = home({ '.claude/agents/taken.md': 'mine' });
  const { preview, definition } = await previewOf(draft(more), box.project);
  expect([preview.ok, definition]).toEqual([false, undefined]);
  expect(preview.problems).toContainEqual(expect.objectContaining({ severity: 'error', field }));
});

test('saving replaces no file, and follows no link out of the project', async () => {
  const box = home();
  const { preview } = await previewOf(draft(), box.project);
  box.write(preview.path, 'mine');
  expect(() => save(preview, box.project)).toThrow('could not be written');
  expect(box.read(preview.path)).toBe('mine');
  mkdirSync(box.path('../outside'));
  symlinkSync(box.path('../outside'), box.path('agents'));
  expect(() => save({ ...preview, path: 'agents/scribe.afm.md' }, box.project)).toThrow('leads outside');
});

test('a name that an agent of another format has is a warning', async () => {
  const box = home({ 'scribe.agentuse': '---\nmodel: anthropic:claude-haiku-4-5\n---\nReport.\n' });
  const previewAs = async (name: string) => (await previewOf(draft({ name }), box.project)).preview;
  expect(await previewAs('scribe')).toMatchObject({ ok: true, problems: [{ severity: 'warning', field: 'name' }] });
  expect((await previewAs('other')).problems).toEqual([]);
});
