import { spawnSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, Sandbox } from '../support/sandbox';

const TOOLS = { tmux: '', bwrap: '', socat: '', chromium: '' };
const USER = { id: 'echo 1000' };
const INSTALLS = `for last; do :; done
case $last in update) exit 100 ;; bubblewrap) last=bwrap ;; esac
echo "$last" >>installed; /bin/cp "$PATH/id" "$PATH/$last"`;

/** Runs the script on a machine whose only programs are these shell scripts. */
function prepare(programs: Record<string, string>) {
  const box = new Sandbox({ installed: '' });
  for (const [name, body] of Object.entries({ id: 'echo 0', ...programs })) {
    box.write(`bin/${name}`, `#!/bin/sh\n${body}\n`);
    chmodSync(box.path(`bin/${name}`), 0o755);
  }
  symlinkSync('/usr/bin/env', box.path('bin/env'));
  const env = { PATH: box.path('bin') };
  const { status, stdout } = spawnSync(join(ROOT, '.ci/system-tools'), { cwd: box.project, env, encoding: 'utf8' });
  return { status, stdout, installed: box.read('installed').split('\n').filter(Boolean) };
}

describe.skipIf(process.platform === 'win32')('the programs that some tests need', () => {
  test.each([
    ['nothing is installed when all are there', TOOLS, []],
    ['root installs those that are missing, though the update fails', { tmux: '' }, ['bwrap', 'socat', 'chromium']],
    ['passwordless sudo installs them', { ...USER, sudo: '[ "$1" = -n ] && shift && "$@"' }, Object.keys(TOOLS)],
  ])('%s', (_, programs, installed) => {
    expect(prepare({ 'apt-get': INSTALLS, ...programs })).toEqual({ status: 0, stdout: '', installed });
  });

  test.each([
    ['there is no apt-get', {}],
    ['apt-get fails', { 'apt-get': 'exit 100' }],
    ['there is no sudo', { ...USER, 'apt-get': INSTALLS }],
    ['sudo wants a password', { ...USER, 'apt-get': INSTALLS, sudo: 'exit 1' }],
  ])('the run goes on and names the skipped tests when %s', (_, programs) => {
    const stdout = expect.stringMatching(
      /interactive screen will be skipped.*page will be skipped.*sandboxed Bash tool will be skipped/s,
    );
    expect(prepare(programs)).toEqual({ status: 0, stdout, installed: [] });
  });

  test.each(['--unshare-net', '--unshare-user', '--proc'])('a bubblewrap that is refused %s is named', (flag) => {
    const { status, stdout } = prepare({ ...TOOLS, bwrap: `case "$*" in *${flag}*) exit 1 ;; esac` });
    expect([status, stdout]).toEqual([0, expect.stringContaining('cannot create a sandbox here')]);
  });
});
