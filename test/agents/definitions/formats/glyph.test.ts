import { describe, expect, it } from 'vitest';
import { home, load, play, verdict } from './support';

const flow = (body: string, options = 'model: claude-sonnet-4-5') => `---\noptions:\n  ${options}\n---\n${body}`;
const block = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\`\n`;

describe('a Glyph file', () => {
  it("is one beside KnockAgent's main.md too, where a file without steps is not", async () => {
    const formatOf = async (body: string) =>
      (await verdict('x.md', `---\nname: x\n---\n${body}`, { 'main.md': '---\ndesc: Leads\n---\nLead.\n' })).format;
    expect(await formatOf(`## Step: one\n${block('bash', 'true')}`)).toBe('glyph');
    expect(await formatOf('Help.\n')).toBe('knockagent');
  });

  it.each([
    ['any heading level and case', flow('#### STEP : one\nSay hello.\n')],
    ['no options when it only runs code', `---\nname: x\n---\n## Step: one\n${block('bash', 'true')}`],
    ['prose before a block in another language', flow(`## Step: one\nExplain:\n${block('ruby', 'puts 1')}`)],
    ['a commented-out execute', flow('## Step: one\n<!--\nexecute:\n  file: x.rb\n-->\nSay hello.\n')],
    ['returns after a block', flow(`## Step: one\n${block('python', 'return {}')}\nreturns:\n  a: str\n`)],
  ])('is accepted with %s', async (_, text) => {
    expect(await verdict('flow.md', text)).toEqual({ ok: true, format: 'glyph', errors: [], warnings: [] });
  });

  it.each([
    ['an unknown option', flow('## Step: a\nHi\n', 'model: m\n  temperature: 1'), /^4 options.temperature/],
    ['no model', flow('## Step: a\nHi\n', 'max_turns: 2'), /options.model: is missing/],
    ['an unknown tool', flow('## Step: a\nHi\n', 'model: m\n  allowed_tools: [read]'), /allowed_tools\[0\]/],
    ['a block in another language', flow(`<!-- a\nb -->\n## Step: a\n${block('ruby', '1')}`), /^7 .*"ruby"/],
    ['an empty step', flow('## Step: a\n<!-- later -->\n'), /is empty/],
    ['a script of another kind', flow('## Step: a\nexecute:\n  file: x.rb\n'), /no .py or .sh/],
    ['no steps', flow('Just text.\n'), /has no steps/],
    ['no front matter', '## Step: a\nHi\n', /no front matter/],
  ])('is refused for %s', async (_, text, error) => {
    expect(await verdict('flow.md', text)).toMatchObject({
      ok: false,
      format: 'glyph',
      errors: [expect.stringMatching(error)],
    });
  });

  it.each([
    ['a missing script', '## Step: a\nexecute:\n  file: gone.py\n', /does not exist/],
    ['a missing function', '## Step: a\nexecute:\n  file: steps.py\n  function: other\n', /does not define "other"/],
    ['{{ message }} after a prompt', '## Step: a\nHi\n## Step: b\n{{ message }}\n', /will stay in the prompt/],
    ['a repeated name', '## Step: a\nHi\n## Step: a\nHi\n', /earlier step/],
  ])('gets a warning for %s', async (_, body, warning) => {
    expect(await verdict('flow.md', flow(body), { 'steps.py': 'def main(): pass\n' })).toMatchObject({
      ok: true,
      warnings: [expect.stringMatching(warning)],
    });
  });

  it('is not mistaken for a skill that has a step heading', async () => {
    const skill = '---\nname: tidy\ndescription: Tidy up\n---\n## Step: sweep\nSweep.\n';
    expect((await verdict('.claude/skills/tidy/SKILL.md', skill)).format).not.toBe('glyph');
  });
});

describe('a Glyph run', () => {
  it('gives each step the previous result in the shape that Glyph does', async () => {
    const box = home({
      'flows/last.py': 'def finish(given):\n    return given["stdout"]\n',
      'flows/flow.md': flow(
        [
          `## Step: load\n${block('python', '    return {"city": step_input, "deep": {"a": 1}}')}`,
          '## Step: draft\nmodel: haiku\nFrom {{ city }}, {{step_input.city}}, {{ deep.a }}, {{ gone }}.',
          '## Step: polish\n{{ step_input.message }} {{ message }}',
          `## Step: keep\n${block('bash', 'printf %s "$GLYPH_STEP_ID ${PWD##*/} $GLYPH_STEP_INPUT_JSON"')}`,
          '## Step: last\nexecute:\n  file: last.py\n  function: finish\n',
        ].join('\n'),
      ),
    });
    const { output, asked } = await play(box, 'flows/flow.md', { polish: ['"$(touch x)"'] }, { input: 'Oslo' });
    expect(asked.map(({ message }) => message)).toEqual([
      'From Oslo, Oslo, {{ deep.a }}, {{ gone }}.',
      '<draft> {{ message }}',
    ]);
    expect(asked.map(({ question }) => question.team.session.main.model)).toEqual(['haiku', 'sonnet']);
    expect(String(output)).toMatch(/^keep flows \{/);
    expect(JSON.parse(String(output).slice(11))).toMatchObject({ message: '"$(touch x)"', is_error: false });
  });

  it("hands a model's answer to Python as step_input.message", async () => {
    const box = home({
      'flow.md': flow(`## Step: a\nHi\n## Step: b\n${block('python', 'return step_input.message')}`),
    });
    expect((await play(box, 'flow.md')).output).toBe('<a>');
  });

  it('stops at a Bash step that fails', async () => {
    const box = home({ 'flow.md': flow(`## Step: a\n${block('bash', 'exit 3')}## Step: b\nHi\n`) });
    expect(await play(box, 'flow.md')).toMatchObject({ ok: false, order: [] });
  });

  it('gates the granted tools that need approval, and grants no other', async () => {
    const options = 'model: m\n  allowed_tools: [Read, Bash]\n  permission: {execute_ask: true, web_ask: true}';
    const { agents, unsupported } = await load(home({ 'flow.md': flow('## Step: a\nHi\n', options) }), 'flow.md');
    expect(agents.assistant).toMatchObject({ tools: ['Read', 'Bash'], gatedTools: ['Bash'] });
    expect(unsupported).toEqual([]);
  });
});
