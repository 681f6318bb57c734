import { describe, expect, test } from 'vitest';
import { lastOfBoth } from '../../../src/agents/workflow/child';
import type { RunEvent } from '../../../src/agents/workflow/events';
import { LiveProgress } from '../../../src/agents/workflow/live-lines';
import { plainOutput } from '../../../src/base/ansi';
import { code, home, run, sh } from './support';

const out = (text: string, id = 's'): RunEvent => ({ type: 'output', id, stream: 'stdout', text });
const start = (id: string): RunEvent => ({ type: 'start', id, kind: 'code' });
const END: RunEvent = {
  type: 'end',
  replayed: false,
  step: { id: 's', visit: 1, kind: 'code', status: 'done', ms: 0, output: null },
};

function shown(...events: RunEvent[]) {
  const progress = new LiveProgress();
  const texts = events.map((event) => plainOutput(progress.textOf(event))).filter(Boolean);
  return texts.flatMap((text) => text.split('\n')).filter((line) => line.includes('│'));
}

describe('what a step prints', () => {
  test('is shown as each line ends, and the rest when the step does', () => {
    expect(shown(out('one\r'), out('\ntw'), out('o'))).toEqual(['  │ one']);
    expect(shown(out('10%\r20%\rtw'), out('o'), END)).toEqual(['  │ 10%', '  │ 20%', '  │ two']);
  });

  test('names its step only while others work too', () =>
    expect(shown(start('s'), out('a\n'), start('t'), out('b'), out('c\n', 't'), out('\n'))).toEqual([
      '  │ a',
      '  t │ c',
      '  s │ b',
    ]));

  test.each([
    'API_KEY=hunter2hunter2\n',
    '- name: DB_PASSWORD\n  value: hunter2hunter2\n',
    '-----BEGIN PRIVATE KEY-----\nfirst\nhunter2hunter2\n-----END PRIVATE KEY-----\n',
  ])('hides the secret in %j, however it is split', (text) => {
    const lines = shown(...[...`${text}after\n`].map((char) => out(char)));
    expect(lines.join('\n')).not.toContain('hunter2');
    expect(lines.at(-1)).toBe('  │ after');
  });

  test('cannot steer the terminal', () => {
    const progress = new LiveProgress();
    progress.textOf(out('\u001b[3'));
    expect(progress.textOf(out('1mred\u001b[2J\u0008\n'))).toMatch(/ red\ufffd$/);
  });

  test('is cut in a line of a megabyte', () =>
    expect(shown(out('x'.repeat(2 ** 20)), out('\r'.repeat(10)), END)[0]).toHaveLength(8005));

  test('is shown up to a number of lines, and then said to be left out', () => {
    expect(shown(out('y\n'.repeat(20_000)), END).at(-1)).toBe('  │ y');
    const flood = shown(out('y\n'.repeat(20_001)), out('more\nlast'), END);
    expect([flood.length, flood.at(-1)]).toEqual([20_001, expect.stringContaining('the rest is not shown')]);
  });
});

describe("a failure's message", () => {
  test('keeps the end of each stream, whatever comes before it', () =>
    expect(lastOfBoth(`${'x'.repeat(900)}\nFAIL cart\n\n\n\n`, `${'y'.repeat(3000)}\nno disk\n`)).toMatch(
      /^stdout: …x+ FAIL cart \| stderr: …y+ no disk$/,
    ));

  test('hides a long secret whose name is far from the end', () =>
    expect(lastOfBoth(`API_TOKEN=${'a1'.repeat(1100)}\n`, '')).not.toContain('a1a1'));
});

describe.each([
  ['Bash', sh('s', 'echo FAIL cart; echo old config >&2; until [ -e seen ]; do sleep 0.01; done; exit 1')],
  [
    'Python',
    code('python')(
      's',
      'import os, sys, time\nprint("FAIL cart")\nwhile not os.path.exists("seen"): time.sleep(0.01)\nsys.exit("old config")',
    ),
  ],
])('a %s step', (_, step) => {
  test('reports its output while it works, and both streams when it fails', async () => {
    const box = home();
    const heard = { stdout: '', stderr: '' };
    const report = (event: RunEvent) => {
      if (event.type !== 'output') return;
      heard[event.stream] += event.text;
      box.write('seen', '');
    };
    const { error } = await run(box, [step], { report });
    expect(heard).toEqual({ stdout: 'FAIL cart\n', stderr: 'old config\n' });
    expect(error).toContain('stdout: FAIL cart | stderr: old config');
  });
});
