import { join } from 'node:path';
import { askGit } from '../../../base/git';
import { liesWithin } from '../../../base/real-path';
import { redact } from '../../../base/redact';
import { readSource } from '../../../base/text';
import { listFiles } from '../../../project/files';
import type { CodebuffAgent } from './schema';

export const PLACEHOLDER = /\{CODEBUFF_([A-Z_]{1,60})\}/g;

/** Of each list, diff or file that goes into a prompt. */
const MAX_CHARACTERS = 30_000;
const KNOWLEDGE_FILES = ['knowledge.md', 'CLAUDE.md', 'codebuff.json', 'codebuff.jsonc'];

export interface Situation {
  cwd: string;
  prompt: string;
  stepsLeft: number;
}

function section(title: string, text: string | undefined): string {
  if (!text?.trim()) return '';
  const cut = text.length > MAX_CHARACTERS ? '\n(The rest is left out.)' : '';
  return `${title}:\n${redact(text.slice(0, MAX_CHARACTERS)).trimEnd()}${cut}\n\n`;
}

async function fileTree({ cwd }: Situation): Promise<string> {
  const depthOf = (path: string): number => path.split('/').length;
  const paths = (await listFiles(cwd)).sort((a, b) => depthOf(a) - depthOf(b));
  return section("The project's files when you began, nearest its root first", paths.join('\n'));
}

function gitChanges({ cwd }: Situation): string {
  const diff = ['diff', '--no-ext-diff', '--no-textconv'];
  return [
    section('git status when you began', askGit(cwd, ['status', '--short', '--branch'])),
    section('Unstaged changes', askGit(cwd, diff)),
    section('Staged changes', askGit(cwd, [...diff, '--cached'])),
    section('Latest commits', askGit(cwd, ['log', '-10', '--format=%s'])),
  ].join('');
}

const knowledge = ({ cwd }: Situation): string =>
  KNOWLEDGE_FILES.filter((name) => liesWithin(join(cwd, name), cwd))
    .map((name) => section(name, readSource(join(cwd, name))))
    .join('');

const FILLERS = new Map<string, (situation: Situation) => string | Promise<string>>(
  Object.entries({
    FILE_TREE_PROMPT: fileTree,
    GIT_CHANGES_PROMPT: gitChanges,
    KNOWLEDGE_FILES_CONTENTS: knowledge,
    SYSTEM_INFO_PROMPT: () => `The operating system is ${process.platform}, and commands run in bash.`,
    PROJECT_ROOT: ({ cwd }: Situation) => cwd,
    USER_CWD: ({ cwd }: Situation) => cwd,
    USER_INPUT_PROMPT: ({ prompt }: Situation) => prompt,
    INITIAL_AGENT_PROMPT: ({ prompt }: Situation) => prompt,
    REMAINING_STEPS: ({ stepsLeft }: Situation) => String(stepsLeft),
  }),
);

export const canFill = (name: string): boolean => FILLERS.has(name);

export const promptsOf = ({ systemPrompt, instructionsPrompt, stepPrompt }: CodebuffAgent): string =>
  [systemPrompt, instructionsPrompt, stepPrompt].filter(Boolean).join('\n\n');

const fillableIn = (text: string): string[] =>
  [...new Set(Array.from(text.matchAll(PLACEHOLDER), ([, name = '']) => name))].filter(canFill);

/** The placeholders of its prompts that only a run can fill. */
export const placeholdersOf = (agent: CodebuffAgent): string[] => fillableIn(promptsOf(agent));

/** In one pass, so that what is filled in is never read for placeholders. */
export async function filled(text: string, { displayName }: CodebuffAgent, situation: Situation): Promise<string> {
  const values = new Map([['AGENT_NAME', displayName]]);
  for (const name of fillableIn(text)) values.set(name, (await FILLERS.get(name)?.(situation)) ?? '');
  return text.replace(PLACEHOLDER, (_, name: string) => values.get(name) ?? '');
}
