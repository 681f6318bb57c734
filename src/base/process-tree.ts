import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { findProgram } from './find-program';

/** Time for a child to end its own work. */
const GRACE_MS = 2000;

interface Process {
  pid: number;
  parent: number;
  group: number;
  session?: number;
}

function linuxProcess(name: string): Process[] {
  try {
    const stat = readFileSync(`/proc/${name}/stat`, 'utf8');
    const [state, parent, group, session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const found = { pid: Number(name), parent: Number(parent), group: Number(group), session: Number(session) };
    return state === 'Z' ? [] : [found];
  } catch {
    // It ended while the list was read.
    return [];
  }
}

/** None in a jail that has no /proc. There a child is known only by its own process group. */
export function idsInProc(): string[] {
  try {
    return readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  } catch {
    return [];
  }
}

/** A slim Linux image has no `ps`, and macOS has no /proc. */
function processes(): Process[] {
  if (process.platform === 'linux') return idsInProc().flatMap(linuxProcess);
  const { stdout } = spawnSync('/bin/ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid='], { encoding: 'utf8' });
  return (stdout ?? '').split('\n').flatMap((row) => {
    const [pid, parent, group] = row.trim().split(/\s+/).map(Number);
    return pid && parent && group ? [{ pid, parent, group }] : [];
  });
}

/** Each living process's group, by its id. */
export const groupsOf = (): Map<number, number> => new Map(processes().map(({ pid, group }) => [pid, group]));

/** The leader's group, and those that its descendants have made. A daemon that has left its parent is out of reach. */
function groupsUnder(leader: number): number[] {
  const all = processes();
  const family = new Set(all.filter(({ group, session }) => group === leader || session === leader));
  for (const { pid } of family) for (const other of all) if (other.parent === pid) family.add(other);
  return [...new Set([leader, ...Array.from(family, ({ group }) => group)])];
}

/** False once the group is gone. */
export function signalGroup(leader: number, signal: NodeJS.Signals | 0): boolean {
  try {
    if (process.platform !== 'win32') return process.kill(-leader, signal);
    if (signal)
      spawnSync(findProgram('taskkill') ?? 'C:\\Windows\\System32\\taskkill.exe', ['/pid', String(leader), '/t', '/f']);
  } catch {
    // It has ended already.
  }
  return false;
}

/** Stops a detached child with all that it has started: politely, and then by force. */
export async function stopTree(leader: number): Promise<void> {
  const deadline = Date.now() + GRACE_MS;
  const groups = process.platform === 'win32' ? [leader] : groupsUnder(leader);
  let alive = groups.filter((group) => signalGroup(group, 'SIGTERM'));
  while (alive.length > 0 && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    alive = alive.filter((group) => signalGroup(group, 0));
  }
  for (const group of alive) signalGroup(group, 'SIGKILL');
}
