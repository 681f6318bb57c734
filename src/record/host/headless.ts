import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asList, asNumber, asObject, asString, type Json, parseObject } from '../../base/json';
import { inPlugin } from '../../base/places';
import { clip } from '../../base/words';
import { OWNER_ONLY } from '../../base/write';
import { settingsFor, withOurHooks } from './headless-settings';
import { WrittenText } from './headless-text';
import { type Denial, Denials, retryText } from './headless-troubles';
import { type OtherEndpoint, routedTo } from './other-endpoint';
import { CHANNEL_FLAGS, openingLine } from './permission-channel';
import { STEP_OPENING } from './prompt';

/** One agent of a headless session. */
export interface Member {
  name: string;
  description: string;
  prompt: string;
  /** Bare names, an MCP server's being `mcp__<server>`. Absent: all, under the user's own permissions. */
  tools?: string[];
  model?: string;
  effort?: string;
  maxTurns?: number;
}

export interface Headless {
  main: Member;
  subagents: Member[];
  /** Permission rules. The host holds one set for a whole session. */
  allow: string[];
  deny: string[];
  /** With any of these, the host asks on its standard streams: see ./permission-channel.ts. */
  ask?: string[];
  servers: Record<string, object>;
  message: string;
  project: string;
  env: NodeJS.ProcessEnv;
  /** Set when the project has a contract or rules for our hooks to enforce: the name that they know `main` by. */
  boundAs?: string;
  schema?: object;
  resume?: string;
  maxCost?: number;
  endpoint?: OtherEndpoint;
}

export interface Reply {
  session?: string;
  text: string;
  structured?: unknown;
  /** Dollars, over the whole session: a resumed one includes its past. */
  cost: number;
  /** Counts of tokens, under the API's names. */
  usage?: Record<string, number>;
  denials: Denial[];
  ending: 'answered' | 'turns' | 'cost' | 'error';
}

const option = (flag: string, value: string | number | undefined): string[] =>
  value === undefined ? [] : [`${flag}=${value}`];

function agentsOf({ main, subagents, schema }: Headless, offered: string[]): Json {
  const entry = ({ name, description, prompt, tools = [], ...rest }: Member, more: string[]): [string, Json] => [
    name,
    {
      ...rest,
      description: description || name,
      prompt,
      tools: [...tools, ...more],
      // The host takes an empty list of tools for all of them.
      disallowedTools: more.length > 0 ? [] : offered.filter((tool) => !tools.includes(tool)),
    },
  ];
  const own = [`Agent(${subagents.map(({ name }) => name).join(', ')})`, ...(schema ? ['StructuredOutput'] : [])];
  return Object.fromEntries([entry(main, own), ...subagents.map((member) => entry(member, []))]);
}

/** How to start `claude`. Prompts and servers can be long or secret, so they go in files under `scratch`. */
export function launchOf(call: Headless, scratch: string): { args: string[]; env: NodeJS.ProcessEnv; input: string } {
  const { main, subagents } = call;
  const file = (name: string, content: unknown): string => {
    const path = join(scratch, name);
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content), { mode: OWNER_ONLY });
    return path;
  };
  const team = subagents.length > 0;
  const offered = [...new Set([main, ...subagents].flatMap(({ tools }) => tools ?? []).concat(team ? 'Agent' : []))];
  const builtIn = offered.filter((tool) => !tool.startsWith('mcp__'));
  const gated = Boolean(call.ask?.length);
  const bound = call.boundAs !== undefined;
  const usual = { settings: settingsFor(call.project, call, !main.tools), env: call.env };
  const { settings, env: given } = call.endpoint ? routedTo(call.endpoint, usual.settings, usual.env) : usual;
  const args = [
    ...['-p', '--output-format=stream-json', '--verbose', '--include-partial-messages'],
    ...(gated ? CHANNEL_FLAGS : ['--permission-mode=dontAsk']),
    ...(main.tools ? [`--tools=${builtIn.join()}`, '--strict-mcp-config'] : []),
    `--setting-sources=${main.tools ? '' : 'user'}`,
    `--settings=${file('settings.json', bound ? withOurHooks(settings) : settings)}`,
    ...option('--plugin-dir', bound ? inPlugin() : undefined),
    `--mcp-config=${file('servers.json', { mcpServers: call.servers })}`,
    ...(team
      ? [`--agents=${file('agents.json', agentsOf(call, offered))}`, `--agent=${main.name}`]
      : [`--system-prompt-file=${file('system.md', main.prompt)}`]),
    ...option('--model', main.model),
    ...option('--effort', main.effort),
    ...option('--max-turns', main.maxTurns),
    ...option('--max-budget-usd', call.maxCost),
    ...option('--json-schema', call.schema && JSON.stringify(call.schema)),
    ...(call.resume ? [`--resume=${call.resume}`, '--system-prompt-snapshot=off'] : []),
  ];
  const { CLAUDECODE: _nested, CLAUDE_CODE_SESSION_ID: _parent, ...env } = given;
  return {
    args,
    // An `@path` in the message would otherwise attach that file, whatever the permissions say.
    env: {
      ...env,
      CLAUDE_CODE_DISABLE_ATTACHMENTS: '1',
      CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: '1',
      // A step may work in a folder that is no part of the project.
      KASIDIT_RUN_PROJECT: bound ? call.project : undefined,
      KASIDIT_RUN_AGENT: call.boundAs,
    },
    input: gated ? openingLine(STEP_OPENING + call.message) : STEP_OPENING + call.message,
  };
}

export type Progress =
  | { type: 'tool' | 'text' | 'retry'; text: string }
  | { type: 'no-server'; name: string }
  | { type: 'session'; id: string };

const ENDINGS: Record<string, Reply['ending']> = { error_max_turns: 'turns', error_max_budget_usd: 'cost' };

/** Reads the host's output, a line at a time. */
export class ReplyReader {
  /** Absent until the host has given its result. */
  reply?: Reply;
  private readonly denials = new Denials();
  private readonly written = new WrittenText();

  take(line: string): Progress[] {
    const event = parseObject(line) ?? {};
    const text = this.written.take(event);
    return [...(text ? [{ type: 'text' as const, text }] : []), ...this.newsOf(event)];
  }

  private newsOf(event: Json): Progress[] {
    this.denials.take(event);
    const retry = retryText(event);
    if (retry) return [{ type: 'retry', text: retry }];
    if (event.type === 'result') this.reply = this.replyOf(event);
    if (event.type === 'system' && event.subtype === 'init') {
      const id = asString(event.session_id);
      const failed = asList(event.mcp_servers)
        .map(asObject)
        .filter(({ status }) => status === 'failed' || status === 'needs-auth')
        .map(({ name }): Progress => ({ type: 'no-server', name: String(name) }));
      return id ? [{ type: 'session', id }, ...failed] : failed;
    }
    const blocks = event.type === 'assistant' ? asList(asObject(event.message).content).map(asObject) : [];
    return blocks.flatMap(({ type, name, input }): Progress[] => {
      const subject = Object.values(asObject(input)).find((value) => typeof value === 'string') ?? '';
      return type === 'tool_use' ? [{ type: 'tool', text: clip(`${name} ${subject}`, 400) }] : [];
    });
  }

  private replyOf(event: Json): Reply {
    const ending = ENDINGS[String(event.subtype)] ?? (event.is_error ? 'error' : 'answered');
    return {
      session: asString(event.session_id),
      text: asString(event.result) ?? asList(event.errors).join('; '),
      structured: event.structured_output,
      cost: asNumber(event.total_cost_usd) ?? 0,
      usage: Object.fromEntries(
        Object.entries(asObject(event.usage)).flatMap(([name, n]) => (typeof n === 'number' ? [[name, n]] : [])),
      ),
      denials: this.denials.of(event),
      ending,
    };
  }
}
