import { canonical } from '../base/path';
import type { Fact } from '../journal/facts';

export interface TaskEnd {
  task: string;
  /** Null when it was stopped, or the host did not say. */
  exit: number | null;
  output?: string;
}

export interface Prompt {
  /** What the user typed, without the host's additions. Empty when the host alone spoke. */
  words: string;
  /** A slash command, without its slash and our plugin's prefix. */
  command?: { name: string; args: string };
  /** It is a workflow's message to one of its steps, where `@file` attaches nothing. */
  step?: boolean;
  ended: TaskEnd[];
  /** The host's blocks, by tag. */
  blocks: [tag: string, body: string][];
}

/** Opens a step's message. The host and our hooks would take a message that starts with `/` for a typed command. */
export const STEP_OPENING = 'Message for this step:\n';

const HOST_TAG =
  /<(task-notification|system[-_]reminder|system[-_]instruction|ide_[a-z_]{1,30}|local-command-[a-z]{1,20}|command-(?:name|message|args)|bash-(?:input|stdout|stderr)|user-prompt-submit-hook|teammate-message|agent-message|channel)(?: [^<>\n]{0,300})?>/g;

function inner(text: string, tag: string): string | undefined {
  const start = text.indexOf(`<${tag}>`);
  const end = text.indexOf(`</${tag}>`, start);
  return start < 0 || end < 0 ? undefined : text.slice(start + tag.length + 2, end);
}

function split(raw: string): Pick<Prompt, 'words' | 'blocks'> {
  const blocks: Prompt['blocks'] = [];
  const unclosed = new Set<string>();
  let words = '';
  let from = 0;
  for (const match of raw.includes('<') ? raw.matchAll(HOST_TAG) : []) {
    const tag = match[1] ?? '';
    if (match.index < from || unclosed.has(tag)) continue;
    const close = raw.indexOf(`</${tag}>`, match.index);
    if (close < 0) {
      unclosed.add(tag);
      continue;
    }
    words += raw.slice(from, match.index);
    blocks.push([tag, raw.slice(match.index + match[0].length, close)]);
    from = close + tag.length + 3;
  }
  return { words: (words + raw.slice(from)).trim(), blocks };
}

function taskEnd(body: string): TaskEnd[] {
  const task = inner(body, 'task-id');
  const status = inner(body, 'status');
  if (!task || !status || status === 'running') return [];
  const code = /exit code (\d+)\)?$/.exec(inner(body, 'summary')?.trim() ?? '')?.[1];
  return [{ task, exit: code === undefined ? null : Number(code) }];
}

export function parsePrompt(raw: string): Prompt {
  const { words, blocks } = split(raw);
  const block = (name: string): string | undefined => blocks.find(([tag]) => tag === name)?.[1];
  const ended = blocks.flatMap(([tag, body]) => (tag === 'task-notification' ? taskEnd(body) : []));
  // The host follows a notification with advice of its own, outside the tag.
  if (raw.trimStart().startsWith('<task-notification>')) return { words: '', ended, blocks };
  const typed = block('command-name') ? `${block('command-name')} ${block('command-args') ?? ''}`.trim() : words;
  const slash = /^\/(?:kasidit:)?([\w:-]{1,100})(?=\s|$)/.exec(typed);
  const command = slash ? { name: slash[1] ?? '', args: typed.slice(slash[0].length).trim() } : undefined;
  return { words: typed, command, step: raw.startsWith(STEP_OPENING), ended, blocks };
}

const MAX_MENTIONS = 100;

/** The host shows the model `@file` mentions and editor selections without any tool call. */
export function attachedFacts({ words, blocks, step }: Prompt, cwd: string): Fact[] {
  if (step) return [];
  const mentions = words.includes('@') ? [...words.matchAll(/(?:^|\s)@(?:"([^"\n]{1,500})"|([^\s@"]{1,500}))/g)] : [];
  const mentioned = mentions.slice(0, MAX_MENTIONS).map(([, quoted, bare = '']): Fact => {
    const [, name = '', from, to] =
      /^([^#]*)(?:#L(\d+)(?:-L?(\d+))?)?/.exec(quoted ?? bare.replace(/[.,;:!?)]{1,3}$/, '')) ?? [];
    return { t: 'seen', path: canonical(name, cwd), lines: from ? [[Number(from), Number(to ?? from)]] : 'all' };
  });
  const selected = blocks.flatMap(([tag, body]): Fact[] => {
    const [, from, to, path] =
      (tag === 'ide_selection' && /lines (\d+) to (\d+) from ([^\n]{1,500}?):\n/.exec(body)) || [];
    return path ? [{ t: 'seen', path: canonical(path, cwd), lines: [[Number(from), Number(to)]] }] : [];
  });
  return [...mentioned, ...selected];
}
