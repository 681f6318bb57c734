import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { say } from '../../support/model';
import { Sandbox } from '../../support/sandbox';
import { hasTmux } from '../../support/terminal';
import { realHost } from '../workflow/real-host';

test.skipIf(!hasTmux)(
  'in a terminal, claims are shown, a paste is one message, Ctrl-C stops a turn, and a second one leaves',
  async () => {
    const box = new Sandbox({
      '.claude/agents/helper.md': '---\nname: helper\ndescription: Helps\ntools: Bash\n---\nYou help.\n',
    });
    const host = await realHost(box, [say('All tests pass.'), () => new Promise<never>(() => {}), say('Still here.')]);
    const tmux = (...words: string[]) =>
      execFileSync('tmux', ['-u', '-f', '/dev/null', '-L', basename(box.root), ...words], { encoding: 'utf8' });
    const env = Object.entries(host.env).map((pair) => pair.join('='));
    const command = ['env', '-i', ...env, process.execPath, join(box.plugin, 'bin/kasi'), 'chat', 'helper'];
    tmux(
      'start-server',
      ';',
      'set',
      '-g',
      'remain-on-exit',
      'on',
      ';',
      'new-session',
      '-d',
      '-x',
      '200',
      '-y',
      '60',
      '-c',
      box.project,
      ...command,
    );
    onTestFinished(() => void tmux('kill-server'));
    const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
    const shows = (text: RegExp) => until(() => expect(tmux('capture-pane', '-p', '-S', '-')).toMatch(text));

    await shows(/Go ahead\?/);
    tmux('send-keys', 'y', 'Enter');
    await shows(/Talking to helper.*\n>/s);
    tmux('send-keys', 'Do the tests pass?', 'Enter');
    await shows(/pass\?\nAll tests pass\.\n {2}unsupported.*\n>/s);
    tmux('send-keys', 'Think hard', 'Enter');
    await until(() => expect(host.requests).toHaveLength(2));
    tmux('send-keys', 'C-c');
    await shows(/interrupted.*\n>/s);
    const pasted = `Why this?\n\n\tat cart.js ${'x'.repeat(5000)}\n/exit`;
    tmux('set-buffer', pasted, ';', 'paste-buffer', '-p');
    tmux('send-keys', 'Enter');
    await shows(/Still here\..*\n>/s);
    expect(host.requests[2].text).toContain(pasted);
    tmux('send-keys', 'C-c');
    await shows(/To go on: kasi chat --resume \d{8}-/);
  },
  120_000,
);
