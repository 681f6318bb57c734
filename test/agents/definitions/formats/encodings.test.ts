import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { validate } from '../../../../src/agents/definitions/validate';
import { messageOf } from '../../../../src/base/errors';
import { encode } from '../../../../src/base/text';
import type { Sandbox } from '../../../support/sandbox';
import { SAMPLES, SURROUNDINGS, written } from './samples';
import { home, load } from './support';

const FORMS: Record<string, (text: string) => string | Buffer> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE with CRLF': (text) => encode(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => encode(`\ufeff${text}`, 'utf16be'),
};

const inLatin1 = (text: string) => Buffer.from(`${text}\n# Prüfer\n`, 'latin1');

function filesOf(format: string): Record<string, string> {
  const sample = SAMPLES[format];
  return { ...SURROUNDINGS, [sample.name]: written(sample, parse(sample.fields)) };
}

const outcome = async (box: Sandbox, name: string) => ({
  verdicts: await validate([box.path(name)], { project: box.project }),
  loaded: await load(box, name).then((read) => ({ ...read, former: JSON.stringify(read.former?.()) }), messageOf),
});

test.each(Object.keys(SAMPLES))(
  'a %s file and all that it names read the same however they are saved',
  async (format) => {
    const [files, { name }] = [filesOf(format), SAMPLES[format]];
    const box = home(files);
    const clean = await outcome(box, name);
    for (const [form, save] of Object.entries(FORMS)) {
      for (const [path, text] of Object.entries(files)) box.write(path, save(text));
      expect(await outcome(box, name), form).toEqual(clean);
    }
    box.write(name, inLatin1(files[name]));
    expect(await outcome(box, name)).toMatchObject({
      verdicts: [{ ok: false, problems: [{ cure: 'Save it as UTF-8.' }] }],
      loaded: expect.stringContaining('not UTF-8'),
    });
  },
);

test.each([
  ['betty-agent', 'registry/skills.json', 'verdicts'],
  ['agentuse', 'aide.agentuse', 'loaded'],
  ['knockagent', 'knock/aide.md', 'verdicts'],
  ['afm', 'kit/SKILL.md', 'verdicts'],
  ['agentfactory', 'kit/SKILL.md', 'verdicts'],
  ['automagent', 'notes.md', 'verdicts'],
  ['automagent-compose', 'aide.yaml', 'loaded'],
  ['quick-agent', 'shapes.py', 'verdicts'],
  ['quick-agent', 'agents/aide.md', 'loaded'],
  ['yapflows-agent', '.yapflows/memory/default.md', 'verdicts'],
  ['yapflows-agent', '.yapflows/environments/b.json', 'verdicts'],
  ['yapflows-agent', '.yapflows/skills/kit/SKILL.md', 'loaded'],
  ['yapflows-task', '.yapflows/memory/default.md', 'loaded'],
])('a %s file is told that its %s is in a legacy code page', async (format, path, earliest) => {
  const box = home(filesOf(format));
  box.write(path, inLatin1(SURROUNDINGS[path]));
  const found = await outcome(box, SAMPLES[format].name);
  for (const told of [found[earliest], found.loaded])
    expect(JSON.stringify(told)).toMatch(new RegExp(`${path}:\\d+: not UTF-8`));
});

test('a script that Glyph only hands to its interpreter may be in any encoding', async () => {
  const box = home(filesOf('glyph'));
  box.write('shapes.py', inLatin1('def main(): pass'));
  expect(await outcome(box, 'flow.md')).toMatchObject({
    verdicts: [{ problems: [] }],
    loaded: { unsupported: [], notes: [] },
  });
});
