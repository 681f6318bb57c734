import { join } from 'node:path';
import { stringify } from 'yaml';
import { distinct } from '../../base/groups';
import { asList, asObject, asString } from '../../base/json';

/** What the builder's form holds. */
export interface Draft {
  name: string;
  /** When to use it. */
  description: string;
  /** A Claude Code subagent, or a portable AFM file. */
  format: 'claude-agent' | 'afm';
  /** `haiku`, `sonnet` or `opus`; empty for the user's default. */
  model: string;
  /** Claude Code's, by name. AFM has no place for them. */
  tools: string[];
  role: string;
  instructions: string;
  /** What it must never do. */
  limits: string;
  /** The shape of its answer. */
  answer: string;
}

/** From a model's answer, which may leave any part out. */
export function draftFrom(answer: unknown): Draft {
  const given = asObject(answer);
  const text = (key: keyof Draft): string => asString(given[key]) ?? '';
  return {
    name: text('name'),
    description: text('description'),
    format: 'claude-agent',
    model: text('model'),
    tools: distinct(asList(given.tools).map(String)),
    role: text('role'),
    instructions: text('instructions'),
    limits: text('limits'),
    answer: text('answer'),
  };
}

/** It becomes a file's name, on any system. */
export const isDraftName = (name: string): boolean => /^[a-z][a-z0-9-]{0,63}$/.test(name);

/** From the top of the project. */
export const pathOfDraft = ({ name, format }: Draft): string =>
  format === 'afm' ? join('agents', `${name}.afm.md`) : join('.claude', 'agents', `${name}.md`);

function frontMatter({ name, description, format, model, tools }: Draft): object {
  if (format === 'afm')
    return {
      spec_version: '0.3.0',
      name,
      description,
      version: '1.0.0',
      model: model ? { name: model, provider: 'anthropic' } : undefined,
    };
  // With no `tools` line, an agent gets them all.
  return { name, description, tools: tools.length > 0 ? tools.join(', ') : [], model: model || undefined };
}

const section = (heading: string, text: string): string[] => (text.trim() ? [heading, text.trim()] : []);

/** AFM ends a section at any line that starts as a top heading does, and drops what follows. */
const withinSection = (text: string): string => text.replace(/^ {0,3}# /gm, '## ');

export function textOfDraft(draft: Draft): string {
  const part = (heading: string, text: string): string[] =>
    section(heading, draft.format === 'afm' ? withinSection(text.trim()) : text);
  const closing = [...part('## Never', draft.limits), ...part('## Your answer', draft.answer)];
  const instructions = part('# Instructions', draft.instructions);
  const body = [
    ...part('# Role', draft.role),
    ...(instructions.length === 0 && closing.length > 0 ? ['# Instructions'] : instructions),
    ...closing,
  ];
  // AFM is read as YAML 1.1, where a bare `on` or `no` is a boolean.
  const head = stringify(frontMatter(draft), { lineWidth: 0, version: '1.1' });
  return `---\n${head}---\n\n${body.join('\n\n')}\n`;
}
