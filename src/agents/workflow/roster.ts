import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { KasiError } from '../../base/errors';
import { namesIn } from '../../base/folder';
import { inPlugin } from '../../base/places';
import { identify, processSpace } from '../../base/process-identity';
import { fingerprint } from '../../base/words';
import { ensurePrivateFolder, OWNER_ONLY } from '../../base/write';
import { isAbandoned, stopOrphans } from './orphans';
import { inRuns } from './record';
import { scratchPrefix } from './scratch';

/** A line dismisses it. If the pipe closes with none, we have died, and only then is a second Node worth starting. */
const WATCHER = 'read -r line || exec "$@"';

/**
 * A file that lists one run's children, and a watcher that stops them if this process is killed. It takes neither
 * until there is a child. Windows has no watcher: there the system ends our children with us.
 */
export class Roster {
  private readonly prefix = randomBytes(8).toString('hex');
  private readonly path: string;
  private watch?: { file: number; watcher: ChildProcess };
  private marks = 0;
  private isClosed = process.platform === 'win32';

  constructor(definition: string) {
    this.path = inRuns('children', `${fingerprint(definition)}-${this.prefix}.jsonl`);
  }

  /** Call it before the child starts, so that there is no moment at which it is unwatched. */
  newMark(): string {
    if (!this.watch && !this.isClosed) this.open();
    return `${this.prefix}-${++this.marks}`;
  }

  started(mark: string, pid: number): void {
    this.write({ mark, ...identify(pid) });
  }

  ended(mark: string): void {
    this.write({ ended: mark });
  }

  /** For when every child has been stopped. */
  close(): void {
    this.isClosed = true;
    if (!this.watch) return;
    this.watch.watcher.stdin?.end('\n');
    closeSync(this.watch.file);
    this.watch = undefined;
    rmSync(this.path, { force: true });
  }

  private open(): void {
    ensurePrivateFolder(inRuns('children'));
    const file = openSync(this.path, 'a', OWNER_ONLY);
    const program = [process.execPath, inPlugin('dist', 'orphans', 'main.js'), this.path];
    const watcher = spawn('/bin/sh', ['-c', WATCHER, 'kasi-watcher', ...program], {
      cwd: '/',
      env: {},
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    // Without a watcher, the next run of the definition still stops what is left.
    watcher.on('error', () => {}).unref();
    (watcher.stdin as Socket | undefined)?.on('error', () => {}).unref();
    this.watch = { file, watcher };
    this.write({ prefix: this.prefix, scratch: scratchPrefix(), space: processSpace(), ...identify(process.pid) });
  }

  private write(row: object): void {
    try {
      if (this.watch) writeSync(this.watch.file, `${JSON.stringify(row)}\n`);
    } catch {
      // On a full disk a child is still known by its mark, and the step's own record reports the fault.
    }
  }
}

/** Stops what killed runs of this definition left at work, or refuses. Says whether there was any. */
export async function stopLeftovers(definition: string): Promise<boolean> {
  const rosters = namesIn(inRuns('children'))
    .filter((name) => name.startsWith(`${fingerprint(definition)}-`))
    .map((name) => inRuns('children', name));
  const ends = await Promise.all(rosters.filter(isAbandoned).map(stopOrphans));
  const left = ends.flatMap((end) => end.left);
  if (left.length > 0)
    throw new KasiError(
      `a killed run of ${definition} is still at work, in process group ${left.join(', ')}, and could not be stopped. Stop it, then try again.`,
    );
  return ends.some(({ stopped }) => stopped.length > 0);
}
