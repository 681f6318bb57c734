import { spawn } from 'node:child_process';
import { plainOutput } from '../../base/ansi';
import { findProgram } from '../../base/find-program';
import { signalGroup } from '../../base/process-tree';
import { redact } from '../../base/redact';
import { timestamp } from '../../base/words';
import { bind, isPlain, PLACEHOLDERS, type Values, variableOf } from './placeholders';
import type { Rule } from './rule';

const OUTPUT_LIMIT = 3000;

export interface Execution {
  ok: boolean;
  /** `exit 1`, `timed out after 500 ms`. */
  ending: string;
  /** The end of what it printed, redacted. */
  output: string;
}

const killGroup = (pid: number | undefined): void => void (pid && signalGroup(pid, 'SIGKILL'));

function run(script: string, cwd: string, env: NodeJS.ProcessEnv, timeout: number): Promise<Execution> {
  return new Promise((resolve) => {
    const child = spawn(findProgram('sh') ?? '/bin/sh', ['-c', script], {
      cwd,
      env,
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const abandoned = (): void => killGroup(child.pid);
    const interrupted = (signal: string): void => {
      abandoned();
      // A run, or a program that uses the library, has listeners of its own and decides for itself how it ends.
      if (process.listenerCount(signal) === 0) process.exit(130);
    };
    process.once('exit', abandoned);
    for (const signal of ['SIGINT', 'SIGTERM'] as const) process.prependOnceListener(signal, interrupted);
    let output = '';
    const finish = (ok: boolean, ending: string): void => {
      clearTimeout(timer);
      process.off('exit', abandoned).off('SIGINT', interrupted).off('SIGTERM', interrupted);
      child.stdout.destroy();
      child.stderr.destroy();
      resolve({ ok, ending, output: redact(plainOutput(output)).trim().slice(-OUTPUT_LIMIT) });
    };
    const timer = setTimeout(() => {
      killGroup(child.pid);
      finish(false, `timed out after ${timeout} ms`);
    }, timeout);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output = (output + text).slice(-4 * OUTPUT_LIMIT);
      });
    }
    const ended = (code: number | null, signal: string | null): void =>
      finish(code === 0, code === null ? `killed by ${signal}` : `exit ${code}`);
    child.on('error', (error) => finish(false, `could not start: ${error.message}`));
    child.on('close', ended);
    // Something that it left running may hold the pipes open.
    child.on('exit', (code, signal) => setTimeout(ended, 200, code, signal).unref());
  });
}

/** `timeLeft` is what the hook itself has left. */
export async function execute(rule: Rule, given: Values, root: string, timeLeft: number): Promise<Execution> {
  const { script, inCode } = bind(rule.command);
  // A name that starts with a dash would be read as an option.
  const file_path = given.file_path?.replace(/^-/, './-');
  const values: Values = { ...given, file_path, event: rule.event, timestamp: timestamp(), project_root: root };
  const unsafe = PLACEHOLDERS.find((name) => inCode.includes(name) && !isPlain(values[name] ?? ''));
  if (unsafe) {
    return {
      ok: false,
      ending: 'not run',
      output: `{${unsafe}} stands inside inline code, and its value has special characters. Read the variable ${variableOf(unsafe)} there instead.`,
    };
  }
  const variables = Object.fromEntries(PLACEHOLDERS.map((name) => [variableOf(name), values[name] ?? '']));
  return run(script, root, { ...process.env, ...variables }, Math.max(1, Math.min(rule.timeout, timeLeft)));
}
