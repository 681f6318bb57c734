import { basename, dirname, join } from 'node:path';
import { KasiError } from '../../base/errors';
import { entriesIn } from '../../base/folder';
import { liesWithin, linkedTo, realPath, steersTools } from '../../base/real-path';
import { readText } from '../../base/text';
import { rulePath } from '../../record/host/headless-settings';
import type { Agent, Definition } from '../definitions';
import type { Grant } from './grants';

/** Agents of other tools obey files of these names. */
const OBEYED = ['CLAUDE.md', 'CLAUDE.local.md', 'AGENTS.md', '*employee.md'];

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
  const isOwnHome = basename(realPath(home)) === '.yapflows';
  if (!isOwnHome && (!liesWithin(home, project) || steersTools(realPath(home), realPath(project)))) return [];
  return ['memory', 'knowledge']
    .map((name) => join(home, name))
    .filter((folder) => !linkedTo(folder, home) && !entriesIn(folder).some((entry) => entry.isSymbolicLink()));
}

export function withNotebook(grant: Grant, agent: Agent, project: string): Grant {
  const folders = noteFolders(agent, project).map(rulePath);
  return {
    ...grant,
    allow: [...grant.allow, ...folders.flatMap((folder) => [`Read(${folder}/*.md)`, `Edit(${folder}/*.md)`])],
    deny: [...grant.deny, ...folders.flatMap((folder) => OBEYED.map((name) => `Edit(${folder}/${name})`))],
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

/** As trust records up to version 1.0.1 cover it: with the notes in the prompt. */
export function withNotesInPrompts(definition: Definition): Definition {
  const agents = Object.entries(definition.agents).map(([key, agent]) => {
    const { prompt, notebook } = agent;
    return [key, notebook?.text ? { ...agent, prompt: [`${prompt.join('')}\n\n${notebook.text}`] } : agent];
  });
  return { ...definition, agents: Object.fromEntries(agents) };
}
