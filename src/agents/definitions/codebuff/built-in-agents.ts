import { bareId } from './neighbours';
import type { CodebuffAgent } from './schema';

/** Codebuff's own live on its servers. Ours do the same jobs, and none can write or run anything. */
const BUILT_IN: CodebuffAgent[] = [
  {
    id: 'thinker',
    displayName: 'Thinker',
    model: 'sonnet',
    includeMessageHistory: true,
    spawnerPrompt: 'Reasons through a hard question. It has no tools, so put all that it needs in the task.',
    systemPrompt:
      'Work the question through from what you were given. Weigh the alternatives, look for the case that breaks each, and end with one recommendation. Say which facts you assumed.',
  },
  {
    id: 'reviewer',
    displayName: 'Reviewer',
    model: 'sonnet',
    includeMessageHistory: true,
    toolNames: ['read_files', 'code_search', 'find_files'],
    spawnerPrompt: 'Reviews changes, and edits nothing. Name the changed files and what they are meant to do.',
    systemPrompt:
      'Review the changes against what was asked for. Read each file before you judge it. Report defects and omissions, gravest first, each with its file and line. If you find none, say so.',
  },
  {
    id: 'researcher',
    displayName: 'Researcher',
    model: 'sonnet',
    toolNames: ['web_search', 'read_docs'],
    spawnerPrompt: 'Answers a question from the web and from documentation. It cannot see the project.',
    systemPrompt:
      'Answer the question from the web, preferring official documentation. Give the address behind each fact, and say what you could not confirm.',
  },
  {
    id: 'file-picker',
    displayName: 'File picker',
    model: 'haiku',
    toolNames: ['read_files', 'find_files'],
    spawnerPrompt: 'Finds the files of the project that matter for a task.',
    systemPrompt:
      'Find the files that matter for the task. List their relative paths, best first, with one line on why each does.',
  },
];

/** Ours for `thinker` or `codebuff/thinker@0.0.1`, but not for another publisher's agent of that name. */
export const builtInFor = (reference: string): CodebuffAgent | undefined =>
  reference.includes('/') && !reference.startsWith('codebuff/')
    ? undefined
    : BUILT_IN.find(({ id }) => id === bareId(reference));

export const isBuiltIn = (agent: CodebuffAgent): boolean => BUILT_IN.includes(agent);
