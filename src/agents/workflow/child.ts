import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { plainOutput } from '../../base/ansi';
import { codeOf, KasiError } from '../../base/errors';
import { findProgram } from '../../base/find-program';
import { signalGroup, stopTree } from '../../base/process-tree';
import { redact } from '../../base/redact';
import { MARK } from './orphans';
import { Roster } from './roster';
import { SIZE_LIMIT } from './values';

export interface Launch {
  program: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  input?: string | Readable;
  signal: AbortSignal;
  /** Takes the standard output instead of keeping it. */
  onLine?(line: string): void;
  /** Hears each piece of what is kept. */
  onOutput?(stream: 'stdout' | 'stderr', text: string): void;
}

export interface Exit {
  code: number;
  stdout: string;
  stderr: string;
}

const LAST_WORDS = 400;

/** It is redacted before it is cut, as a cut may part a secret from its name. */
export function lastWords(output: string): string {
  const lines = redact(plainOutput(output.trimEnd().slice(-100_000))).split('\n');
  const text = lines
    .filter((line) => line.trim())
    .slice(-3)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
  return text.length > LAST_WORDS ? `…${text.slice(1 - LAST_WORDS).replace(/^[\udc00-\udfff]/, '')}` : text;
}

/** The end of each stream that has any. A warning on one must not hide the failure on the other. */
export function lastOfBoth(stdout: string, stderr: string): string {
  const [out, err] = [lastWords(stdout), lastWords(stderr)];
  return out && err ? `stdout: ${out} | stderr: ${err}` : out || err;
}

function startFailure(program: string, cwd: string, error: unknown): KasiError {
  const causes: Record<string, string> = {
    E2BIG: 'its script or variables are more than the system allows. Pass a file instead',
    ERR_INVALID_ARG_VALUE: 'a variable holds a zero byte. Pass a file instead',
    ENOENT: `it, or the folder ${cwd}, does not exist`,
  };
  return new KasiError(`${program} could not start: ${causes[codeOf(error) ?? ''] ?? codeOf(error)}.`);
}

/** The processes of one run. What a step leaves in the background lives until the run ends. */
export class Children {
  private readonly groups = new Set<number>();
  private readonly stopping: Promise<void>[] = [];
  private readonly roster: Roster;

  /** `definition` is the path of what is run. Programs are looked for in `folders`, whatever PATH a step has. */
  constructor(
    definition: string,
    private readonly folders?: string,
  ) {
    this.roster = new Roster(definition);
  }

  async run(launch: Launch): Promise<Exit> {
    launch.signal.throwIfAborted();
    const { exit, failure } = await this.watch(launch).catch((error: unknown) => {
      throw startFailure(launch.program, launch.cwd, error);
    });
    launch.signal.throwIfAborted();
    if (failure) throw new KasiError(failure);
    return exit;
  }

  async stopAll(): Promise<void> {
    for (const pid of this.groups) this.stop(pid);
    await Promise.all(this.stopping);
    this.roster.close();
  }

  private stop(pid: number): void {
    if (this.groups.delete(pid)) this.stopping.push(stopTree(pid));
  }

  private watch(launch: Launch): Promise<{ exit: Exit; failure?: string }> {
    const { program, args, cwd, env, input, signal, onLine, onOutput } = launch;
    const mark = this.roster.newMark();
    return new Promise((resolve, reject) => {
      const child = spawn(findProgram(program, this.folders) ?? program, args, {
        cwd,
        env: { ...env, [MARK]: mark },
        detached: process.platform !== 'win32',
      });
      const { pid } = child;
      child.on('error', reject);
      if (!pid) return;
      this.groups.add(pid);
      this.roster.started(mark, pid);
      const kept = { stdout: '', stderr: '' };
      let failure: string | undefined;
      let over = false;
      const stop = (): void => this.stop(pid);
      signal.addEventListener('abort', stop);
      if (onLine) createInterface({ input: child.stdout }).on('line', onLine);
      for (const name of onLine ? (['stderr'] as const) : (['stdout', 'stderr'] as const)) {
        child[name].setEncoding('utf8').on('data', (text: string) => {
          if (failure || over) return;
          kept[name] += text;
          if (kept[name].length <= SIZE_LIMIT) return onOutput?.(name, text);
          failure = `${program} printed more than 16 MB. Send its output to a file.`;
          stop();
        });
      }
      // A child need not read its input.
      child.stdin.on('error', () => {});
      if (typeof input === 'object') input.pipe(child.stdin);
      else child.stdin.end(input);
      let lingering: NodeJS.Timeout | undefined;
      const ended = (code: number | null, killer: string | null): void => {
        if (!over && !signal.aborted) this.roster.ended(mark);
        over = true;
        clearTimeout(lingering);
        signal.removeEventListener('abort', stop);
        for (const pipe of [child.stdout, child.stderr]) (pipe as Socket).unref();
        if (!signalGroup(pid, 0)) this.groups.delete(pid);
        if (code === null) failure ??= `${program} was killed by ${killer}.`;
        resolve({ exit: { code: code ?? 1, ...kept }, failure });
      };
      child.on('close', ended);
      // Something that it left running may hold the pipes open.
      child.on('exit', (code, killer) => {
        lingering = setTimeout(ended, 500, code, killer);
      });
    });
  }
}
