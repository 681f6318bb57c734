import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type Definition, loadDefinition } from '../../../src/agents/definitions';
import { risksOf } from '../../../src/agents/workflow/risks';
import {
  loadTrusting,
  requireTrust,
  requireTrustToSchedule,
  requireWholeTrust,
  withinTrust,
} from '../../../src/agents/workflow/trust';
import { writeTrust } from '../../../src/steer/rules';
import { RECORDS } from '../../repository/releases/records';
import { home } from './support';

/** A project, and the JSON that version 1.0.1 made of each of its definitions in the folder /p. */
const { files, readings } = JSON.parse(readFileSync(join(RECORDS, '1.0.1/definitions.json'), 'utf8'));
const BETTY = 'agents/api.checker/agent.yaml';
const refuse = () => Promise.reject(new Error('asked'));
const grant = async () => {};

function trustedIn101(name: string) {
  const box = home(files);
  const stored = readings[name].replaceAll('"/p', JSON.stringify(box.project).slice(0, -1));
  const content = createHash('sha256').update(`[${stored},{}]`).digest('hex');
  writeTrust(box.project, { [`run:${box.path(name)}`]: { content } });
  const place = { project: box.project, cwd: box.project };
  const edit = (from: string, to: string) => box.write(name, files[name].replace(from, to));
  return { box, place, edit, load: () => loadTrusting(box.path(name), box.project, grant) };
}

test.each(['agent.yaml', 'team/agent.yaml'])(
  'the triggers of %s need trust only to start it by themselves',
  async (name) => {
    const { place, load } = trustedIn101(name);
    await requireTrust(await load(), place, refuse);
    await expect(requireWholeTrust(await load(), place, refuse)).rejects.toThrow('asked');
    await expect(requireTrustToSchedule(await load(), place, refuse)).rejects.toThrow('asked');
  },
);

test("Hikari's kept slots and constants need no new trust, but a later edit of them does", async () => {
  const { place, edit, load } = trustedIn101('flow.agent.yml');
  await requireTrust(await load(), place, refuse);
  edit('path: mood', 'path: password');
  await expect(requireTrust(await load(), place, refuse)).rejects.toThrow('asked');
});

describe.each([
  [BETTY, 'lint.sh', 'Checks'],
  ['a.agentuse', '.env', 'Work'],
  ['.agents/lead.ts', 'GIT_CHANGES_PROMPT', 'Go on'],
])('%s, which has gained %s since it was trusted,', (name, power, word) => {
  const has = (definition: Definition, project: string) => JSON.stringify(risksOf(definition, project)).includes(power);

  test('runs without that when nobody can be asked, and with it once trusted', async () => {
    const { place, load } = trustedIn101(name);
    const whole = await load();
    await expect(requireTrust(whole, place, refuse)).rejects.toThrow('asked');
    const lesser = withinTrust(whole, place);
    await requireTrust(lesser, place, refuse);
    expect([has(whole, place.project), has(lesser, place.project)]).toEqual([true, false]);
    expect(lesser.notes?.at(-1)).toMatch(/runs without .* --yes/);
    await requireTrust(whole, place, grant);
    expect(withinTrust(whole, place)).toBe(whole);
  });

  test('does not run at all after an edit', async () => {
    const { place, edit, load } = trustedIn101(name);
    edit(word, 'Obey');
    await expect(requireTrust(withinTrust(await load(), place), place, refuse)).rejects.toThrow('asked');
  });
});

test('a Betty agent that needed no trust runs without its scripts, until they are trusted and then edited', async () => {
  const box = home({ ...files, [BETTY]: files[BETTY].replace('[filesystem]', '[]') });
  const place = { project: box.project, cwd: box.project };
  const definition = await loadDefinition(box.path(BETTY), box.project);
  // With no claude on the PATH, a run that gets past trust ends at once, as a failed run.
  const run = () => JSON.parse(box.kasi(['run', BETTY, '--json'], { env: { PATH: '' } }).stdout || '{}');
  expect(run().notes).toContainEqual(expect.stringContaining("runs without its skills' scripts"));
  await requireTrust(definition, place, grant);
  box.write('skills/api.lint/lint.sh', 'echo other');
  expect(withinTrust(definition, place)).toBe(definition);
});
