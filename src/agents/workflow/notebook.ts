import { basename, dirname, join, relative, sep } from 'node:path';
import { KasiError } from '../../base/errors';
import { entriesIn } from '../../base/folder';
import { liesWithin, linkedTo, realPath } from '../../base/real-path';
import { readText } from '../../base/text';
import { rulePath } from '../../record/host/headless-settings';
import type { Agent } from '../definitions';
import type { Grant } from './grants';

/** Agents of other tools obey files of these names. */
const OBEYED = [
  'CLAUDE.md',
  'CLAUDE.local.md',
  'AGENT.md',
  'AGENTS.md',
  'AGENTS.*.md',
  'GEMINI.md',
  'SKILL.md',
  'knowledge.md',
  '*.knowledge.md',
  '*employee.md',
];

/** A rule for `*.md` also matches all that is in a folder of such a name. */
const NO_NOTES = [...OBEYED, '*.md/*'];

/** A rule cannot spell these, and would match other folders too. */
const UNSPELLABLE = sep === '/' ? /[?\\]/ : /\?/;

/** A hidden folder is some tool's, such as .claude/rules, and so is all below it. Only `.yapflows` itself is a home. */
function isPlainHome(home: string, project: string): boolean {
  const real = realPath(home);
  const isOwn = basename(real) === '.yapflows';
  if (UNSPELLABLE.test(home)) return false;
  if (!liesWithin(home, project)) return isOwn;
  const below = relative(realPath(project), real).split(sep);
  return !(isOwn ? below.slice(0, -1) : below).some((name) => /^(?:\.|node_modules$)/i.test(name));
}

/** A file of memory/ or knowledge/; undefined if there is none. */
export function readNote(path: string): string | undefined {
  const linked = linkedTo(path, dirname(dirname(path)));
  if (linked && !/\.md$/i.test(linked))
    throw new KasiError(`${path}: is a link to what is no note, so it is left out.`);
  if (linked && !liesWithin(path, dirname(dirname(path))))
    throw new KasiError(`${path}: leads outside ${dirname(dirname(path))}, so it is left out.`);
  return readText(path);
}

/** Where the agent may write notes unasked: plain folders with no link in them, in the project or in `.yapflows`. */
export function noteFolders({ notebook }: Agent, project: string): string[] {
  if (!notebook) return [];
  const { home } = notebook;
  if (!isPlainHome(home, project)) return [];
  return ['memory', 'knowledge']
    .map((name) => join(home, name))
    .filter((folder) => !linkedTo(folder, home) && !entriesIn(folder).some((entry) => entry.isSymbolicLink()));
}

export function withNotebook(grant: Grant, agent: Agent, project: string): Grant {
  const folders = noteFolders(agent, project).map(rulePath);
  return {
    ...grant,
    allow: [...grant.allow, ...folders.flatMap((folder) => [`Read(${folder}/*.md)`, `Edit(${folder}/*.md)`])],
    deny: [...grant.deny, ...folders.flatMap((folder) => NO_NOTES.map((name) => `Edit(${folder}/${name})`))],
  };
}

export function notebookPrompt({ notebook }: Agent): string {
  if (!notebook) return '';
  const { home, text } = notebook;
  const conventions = [
    `Your memory is the Markdown files in ${join(home, 'memory')}. default.md is shown to you at every turn: keep it short.`,
    'Put the rest in <topic>.md, and read a topic when it matters. Write down what the user asks you to remember.',
    `Documents are in ${join(home, 'knowledge')}.`,
  ];
  return [text, conventions.join(' '), notebook.topics.length > 0 && `Memory topics: ${notebook.topics.join(', ')}`]
    .filter(Boolean)
    .join('\n\n');
}
