import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { KasiError } from '../../../base/errors';
import { asList, asNumber, asObject, asString } from '../../../base/json';
import { plainSpaces } from '../../../base/spaces';
import { parseYaml } from '../../../project/markdown/front-matter';
import { hostTools, toolKind } from '../../../record/host/tools';
import type { CheckKind } from '../../../record/journal/facts';
import { compileInTime } from '../compile-glob';
import type { PatternBudget } from '../pattern-budget';
import { type Contract, type Entry, FIELDS, type Field, type Target } from './contract';
import { spendLimitOf } from './spend';

const MAX_ENTRIES = 500;

const PROGRAMS = new Set(
  `git gh glab npm npx pnpm yarn bun node deno python python3 pip uv poetry pytest ruff mypy php composer go cargo mvn gradle
  docker kubectl helm terraform aws gcloud az vercel fly heroku psql mysql redis-cli mongosh rm mv cp dd chmod chown sudo ssh
  scp rsync curl wget tsc eslint jest vitest`.split(/\s+/),
);
/** These begin ordinary sentences too, so they count only with a flag or a usual subcommand after them. */
const WORDLIKE = /^(?:go (?:test|vet|build|get|mod|run)|make [\w:-]+$|[a-z][\w.-]* (?:\S+ )?--?[a-z])/;
const PROSE_WORD =
  /\b(?:the|to|of|without|with|on|in|for|and|or|any|changes|management|administration|configuration|access|operations|development|maintenance)\b/;
/** In a list of allowed tools, the everyday names for ours. */
const ALIASES: Record<string, string[]> = {
  terminal: hostTools('shell'),
  shell: hostTools('shell'),
  ide: hostTools('reader', 'writer'),
  editor: ['Read', ...hostTools('writer')],
};
const SAME_TOOLS: Record<string, string[]> = {
  Bash: hostTools('shell'),
  Edit: ['Edit', 'MultiEdit'],
  Agent: hostTools('dispatch'),
  Task: hostTools('dispatch'),
};
const CHECKS: [CheckKind, RegExp][] = [
  ['test', /^(?:all |unit )?test(?:s|ing| suite)?(?: pass\w{0,3})?$/],
  ['lint', /^lint(?:ing|er)?(?: pass\w{0,3}| check)?$/],
  ['types', /^(?:type ?check(?:ing|s)?|types)(?: pass\w{0,3})?$/],
  ['build', /^(?:build|compile)s?(?: pass\w{0,3}| succeeds)?$/],
];

function toolTarget(text: string): Target | undefined {
  const key = text.toLowerCase().replace(/[_-]/g, '');
  const tool = /^mcp__[\w*-]+$/.test(text) ? text : hostTools().find((name) => name.toLowerCase() === key);
  if (!tool) return undefined;
  return { type: 'tools', tools: SAME_TOOLS[tool] ?? [tool] };
}

function commandTarget(text: string): Target | undefined {
  const marked = /^(?:Bash|PowerShell|Monitor)\((.+?)(?::?\s?\*)?\)$/.exec(text)?.[1] ?? /^`([^`]+)`$/.exec(text)?.[1];
  const spelled = (marked ?? text)
    .replace(/^(git|npm)[_-](?=[a-z]+$)/, '$1 ')
    .replace(/^force[_ -]push$/, 'git push --force');
  const words = spelled.split(/\s+/);
  const [program = ''] = words;
  const known =
    (PROGRAMS.has(program) && program !== 'go') || WORDLIKE.test(spelled) || /^\.\/\S+(?: |\.sh$)/.test(spelled);
  return marked || (known && !words.some((word) => !/[/-]/.test(word) && PROSE_WORD.test(word)))
    ? { type: 'command', words: [program.replace(/^.*\//, ''), ...words.slice(1)] }
    : undefined;
}

interface Compiling {
  project: string;
  budget: PatternBudget;
}

type Reading = Target | 'slow' | undefined;

function pathTarget(text: string, { project, budget }: Compiling): Reading {
  const path = text.replace(/^`|`$/g, '').replace(/^\.?\//, '');
  const there = /^[^*]+$/.test(path) && !path.includes('..') && existsSync(join(project, path));
  const pathLike =
    /^[^\s()]+$/.test(path) && /[*/]|^\.\w|\.[a-z]{1,5}$/.test(path) && !/^[A-Z]+\/[A-Z]+$|:\/\//.test(path);
  if ((!there && !pathLike) || path.includes('..')) return undefined;
  // As in .gitignore, a name with no slash counts at any depth, and a folder stands for all that is in it.
  const pattern = `${path.includes('/') ? '' : '**/'}${path.replace(/\/(?:\*\*)?$/, '')}`;
  const [itself, within] = [pattern, `${pattern}/**`].map((one) => compileInTime(one, budget, path));
  return itself && within ? { type: 'path', globs: [itself, within] } : 'slow';
}

function targetOf(field: Field, text: string, compiling: Compiling): Reading {
  switch (field) {
    case 'permissions.tool_access':
      return (
        toolTarget(text) ??
        commandTarget(text) ??
        (Object.hasOwn(ALIASES, text) ? { type: 'tools', tools: ALIASES[text] ?? [] } : undefined)
      );
    case 'guardrails.prohibited_actions':
    case 'guardrails.required_approval':
      // The model's own words always pass, so a ban on them can only be advice.
      if (toolKind(text) === 'words') return undefined;
      return toolTarget(text) ?? commandTarget(text) ?? pathTarget(text, compiling);
    case 'scope.out_of_scope':
      return pathTarget(text, compiling);
    case 'verification.required_checks': {
      const kind = CHECKS.find(([, words]) => words.test(text.toLowerCase().replace(/[_-]/g, ' ')))?.[0];
      return kind ? { type: 'check', kind } : commandTarget(text);
    }
    default:
      return undefined;
  }
}

function entriesOf(field: Field, value: unknown, compiling: Compiling): Entry[] {
  const texts = (typeof value === 'string' ? [value] : asList(value)).flatMap(
    (item) =>
      plainSpaces(asString(item) ?? asString(asObject(item).name) ?? '')
        .trim()
        .slice(0, 300) || [],
  );
  // A list that names none of the host's tools was written for another runtime. Enforcing it would forbid everything.
  const foreign =
    field === 'permissions.tool_access' &&
    !texts.some((text) => toolTarget(text) ?? /^(?:Bash|PowerShell|Monitor)\(/.test(text));
  return texts.map((text) => {
    const target = foreign ? undefined : targetOf(field, text, compiling);
    return target === 'slow' ? { field, text, slow: true } : { field, text, target };
  });
}

/** The file is wholly YAML. A closing `---` and notes after it are let pass. */
export function compileContract(text: string, path: string, compiling: Compiling): Contract {
  const data = asObject(
    parseYaml(text.split(/\n---[ \t]*(?:\n|$)/).find((part) => /^\w+:/m.test(part)) ?? '', path, '1.1'),
  );
  const at = (field: string): unknown => field.split('.').reduce<unknown>((value, key) => asObject(value)[key], data);
  const status = asString(at('lifecycle.status'))?.trim().toLowerCase();
  if (!status) throw new KasiError(`${path}: lifecycle.status is missing. Add it, as in "status: active".`);
  const long = FIELDS.find((field) => asList(at(field)).length > MAX_ENTRIES);
  if (long) throw new KasiError(`${path}: ${long} has more than the limit of ${MAX_ENTRIES} entries.`);
  const entries = FIELDS.flatMap((field) => entriesOf(field, at(field), compiling));
  const seconds = asNumber(at('guardrails.max_execution_time'));
  return {
    path,
    role: asString(at('role.title')) ?? 'agent',
    id: asString(at('identity.agent_id')),
    status,
    maxSeconds: seconds && seconds > 0 ? seconds : undefined,
    spend: spendLimitOf(at),
    entries,
  };
}
