import { git } from '../base/git';
import { type Comparison, INDEX, WORKTREE } from './revisions';

/** First and last line, counted from 1. */
export type Range = [from: number, to: number];

/** A file that a scope names, before anything is read. */
export interface Entry {
  path: string;
  /** Only in a diff. A removal marks the line above it. */
  changed?: Range[] | 'all';
  /** The version under review, when the file on disk is another. */
  blob?: string;
  absent?: 'deleted' | 'link' | 'submodule';
}

/** The user's settings must neither run a program nor change the shape of what we parse. */
const DIFF = [
  ...['diff', '--no-ext-diff', '--no-textconv', '--no-color', '--no-relative', '--submodule=short'],
  ...['--src-prefix=a/', '--dst-prefix=b/', '--inter-hunk-context=0', '--ignore-submodules=dirty'],
];
const ABSENT: Record<string, Entry['absent']> = { '000000': 'deleted', '120000': 'link', '160000': 'submodule' };
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const namesIn = (output: string): string[] => output.split('\0').filter(Boolean);

function versions({ base, head }: Comparison): string[] {
  if (head === INDEX) return ['--cached', base, '--'];
  return head === WORKTREE ? [base, '--'] : [base, head, '--'];
}

function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}

function rangesIn(patch: string): Map<string, Range[]> {
  const files = new Map<string, Range[]>();
  let ranges: Range[] = [];
  let inHeader = false;
  for (const [, name, start, length] of patch.matchAll(
    /\n(?:diff |\+\+\+ ([^\t\n]*)|@@ -[\d,]+ \+(\d+)(?:,(\d+))?)/g,
  )) {
    if (start !== undefined) {
      const from = Math.max(Number(start), 1);
      ranges.push([from, from + Math.max(Number(length ?? 1), 1) - 1]);
      inHeader = false;
    } else if (name === undefined) inHeader = true;
    else if (inHeader) {
      ranges = [];
      files.set(unquote(name).slice(2), ranges);
    }
  }
  return files;
}

const untrackedFiles = (root: string): string[] =>
  namesIn(git(root, ['ls-files', '-z', '--others', '--exclude-standard']));

export const changedNames = (root: string, comparison: Comparison): string[] => [
  ...namesIn(git(root, [...DIFF, '--name-only', '-z', ...versions(comparison)])),
  ...(comparison.head === WORKTREE ? untrackedFiles(root) : []),
];

export function changedEntries(root: string, comparison: Comparison): Entry[] {
  const { head } = comparison;
  const compare = (...flags: string[]): string => git(root, [...DIFF, '-M', ...flags, ...versions(comparison)]);
  const fields = namesIn(compare('--raw', '-z', '--no-abbrev'));
  // An added file is new throughout and a deleted one has no lines, so neither needs its text printed.
  const edited = fields.some((field) => /^:.* [MRT]\d*$/.test(field));
  const ranges = rangesIn(edited ? `\n${compare('-U0', '--diff-filter=MRT')}` : '');
  const since = head === INDEX ? ['--'] : [head, '--'];
  const moved = new Set(
    head === WORKTREE ? [] : namesIn(git(root, [...DIFF, '--no-renames', '--name-only', '-z', ...since])),
  );
  const entries = new Map<string, Entry>();
  for (let at = 0; at < fields.length; at++) {
    const [, mode = '', , blob, status = ''] = fields[at]?.split(' ') ?? [];
    at += /^[RC]/.test(status) ? 2 : 1;
    const path = fields[at] ?? '';
    const changed = ranges.get(path) ?? (status === 'R100' ? [] : 'all');
    // A file with a conflict is in the index several times, and only the one on disk can be read.
    if (status === 'U') entries.set(path, { path, changed: 'all' });
    else entries.set(path, { path, changed, blob: moved.has(path) ? blob : undefined, absent: ABSENT[mode] });
  }
  if (head === WORKTREE) for (const path of untrackedFiles(root)) entries.set(path, { path, changed: 'all' });
  return [...entries.values()];
}
