import type { OwnTool, WantedTool } from './own-tools';

/**
 * What every reader maps to, and all that `run`, `schedule` and `import` know of a definition. Every path is absolute.
 */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export type Schema = { [keyword: string]: Json };

/**
 * A path into the run's data. The first key is one of:
 * - `input`: `--input`, as JSON if it parses as anything but null, else as text; null when absent.
 * - `previous`: the output of the last step that ran (at first, the input).
 * - `spent`: that step's `cost` in dollars and `usage` of tokens, each null if unknown.
 * - `said`: the output of the last `prompt` or `say` step, as text.
 * - `steps`: each step's latest output, by id.
 * - `slots`: what steps have saved. `--set name=value` fills one before the run. A scope is part of a slot's name.
 * - `payload` (as JSON if it parses, else as text) and `headers` (names in lower case): a trigger's event.
 * - `env`: the environment.
 */
export type Path = (string | number)[];

/** Filled in once: what it brings is never read as a template. Text comes as it is, other values as JSON. */
export interface Reference {
  path: Path;
  /** Stands in for an absent value. Without it, the step fails. */
  missing?: string;
  /** Writes any value, text included, in this notation. */
  as?: 'json' | 'yaml';
}

/** `liquid` is rendered strictly, without file access, over the slots and the keys of an input that is an object. */
export type Template = (string | Reference | { liquid: string })[];

/** Data with holes in it. `typed` reads text that spells a number, a boolean or null as one. An absent path is null. */
export type Value =
  | { literal: Json }
  | { path: Path }
  | { text: Template; typed?: boolean }
  | { list: Value[] }
  | { record: Record<string, Value> };

/** Types are never coerced. On an absent value every test is false, except `exists` with the value false. */
export interface Condition {
  path: Path;
  test: 'exists' | 'equals' | 'differs' | 'contains' | '>' | '>=' | '<' | '<=';
  value: Json;
}

/** An MCP server. Its strings may hold `${NAME}` and `${NAME:-default}`, which Claude Code fills in. */
export type Server = {
  name: string;
  /** Bare tool names. Absent allows all; `deny` takes `*` and wins. */
  allow?: string[];
  deny?: string[];
} & (
  | { transport: 'stdio'; command: string; args: string[]; env: Record<string, string> }
  | { transport: 'http' | 'sse'; url: string; headers: Record<string, string> }
);

export interface Agent {
  name: string;
  description: string;
  /** The system prompt, with imports and context files already in it. */
  prompt: Template;
  /** As written, of any vendor (`openai:gpt-5`, `sonnet`). `claudeModel` in ./models.ts maps it. */
  model?: string;
  /** Where the format names the provider in a field of its own. */
  modelProvider?: string;
  /** That of its team, or of whoever turned to it. It stands in for none of its own, if the user has mapped it. */
  leadModel?: Pick<Agent, 'model' | 'modelProvider' | 'leadModel'>;
  effort?: 'low' | 'medium' | 'high';
  /**
   * Claude Code permission rules (`Read`, `Bash(git diff:*)`), granted without asking; an empty list grants nothing.
   * `inherit` is all tools, under the user's own permissions. Servers and sub-agents need no entry.
   */
  tools: string[] | 'inherit';
  deniedTools?: string[];
  /** The user approves each call of these: tools that are granted whole, `mcp__<server>` or `mcp__<server>__<tool>`. */
  gatedTools?: string[];
  /** The user approves each of its steps before it starts. This says what for. */
  gatedStep?: string;
  /** The file tools reach these only. Absent: the working folder. */
  folders?: { path: string; write: boolean }[];
  /** Absent: where `kasi` was started. */
  cwd?: string;
  maxTurns?: number;
  timeoutSeconds?: number;
  /** For each command that its model runs. */
  commandTimeoutMs?: number;
  servers?: Server[];
  ownTools?: OwnTool[];
  /** They grant nothing until a program gives them, so trust does not cover them. */
  wantedTools?: WantedTool[];
  /** Variables that must be set before the first step. */
  requiredEnv?: string[];
  /** SKILL.md files. The agent is told of them and may read their folders. */
  skills?: { name: string; description: string; path: string }[];
  /**
   * The folder whose memory/ and knowledge/ it reads and writes. `text` follows the prompt, and `topics` are the
   * other files of memory/. They change with use, so trust does not cover them.
   */
  notebook?: { home: string; text: string; topics: string[] };
  /** Keys of `Definition.agents` that it may call as tools. */
  subagents?: string[];
  /** Keys of `Definition.agents` that may take the conversation over; the last one's answer is the step's output. */
  handoffs?: string[];
  /** It may stop to put a question to the user, and goes on with the answer. */
  asksUser?: boolean;
  /** Put around the user's message, joined by blank lines. */
  prefix?: string;
  suffix?: string;
  /** Makes its answer JSON that fits, unless the step has a schema of its own. */
  outputSchema?: Schema;
}

/** `goto` names a step of the same list. `end` ends that list; `{ fail }` ends the run with that message. */
export type Jump = 'next' | 'end' | { goto: Template } | { fail: string };

interface ModelCall {
  /** A key of `Definition.agents`. */
  agent: string;
  /** Overrides the agent's. */
  model?: string;
  /** Takes the place of the agent's system prompt. */
  instructions?: Template;
  /** Added to the agent's system prompt. */
  system?: Template;
  /** The user's message. If it is blank, and so is the memory, the agent is told to begin. */
  prompt: Template;
  /**
   * Earlier messages to show: all, or those filed under these step ids; `limit` keeps the newest. `prompt` and `say`
   * steps file their output, `hold` files the user's answer, and the input is a user's message filed under no step.
   */
  memory?: { from: 'all' | string[]; limit?: number };
}

export interface Request {
  method: string;
  /** Values that are filled in are percent-encoded. */
  url: Template;
  headers: Record<string, Template>;
  /** Sent as JSON. */
  body?: Value;
  /** JSONPath into the reply, or into each event: no match is null, one is that value, several are a list. */
  select?: string;
}

/** A tool call that a model made, under the tool's name in Claude Code, with the result as the model saw it. */
export interface ToolUse {
  tool: string;
  input: Json;
  result: string;
  failed: boolean;
}

/** What a `program` step may ask of the engine. On `--resume` it starts again, and finished calls answer from the record. */
export interface Runner {
  input: Json;
  cwd: string;
  signal: AbortSignal;
  /** Runs any step and gives its output. Calls that overlap run in parallel. Rejects if the step fails. */
  run(step: Step): Promise<Json>;
  /** Runs a model step, and gives its tool calls too. */
  talk(step: Extract<Step, { kind: 'prompt' }>): Promise<{ output: Json; uses: ToolUse[] }>;
  /** Records work that the program does itself, such as writing a file, as a step. */
  once(id: string, work: () => Promise<Json>): Promise<Json>;
}

export type Action =
  /** Output: the answer, as text or as JSON that fits the schema. Steps that name one `session` share a conversation. */
  | (ModelCall & {
      kind: 'prompt';
      schema?: Schema;
      session?: string /** Stop after this many without failing; the output is then null. */;
      turns?: number;
    })
  /** Saves each value found in its slot; misses unless all are found. Output: the values by slot. */
  | (ModelCall & { kind: 'extract'; values: { slot: string; description: Template; schema: Schema }[] })
  /** Saves the slots `<name>` (a boolean) and `<name>_explanation`; misses unless enough are met. Output: the same. */
  | (ModelCall & { kind: 'validate'; goals: { name: string; goal: Template }[]; need: 'all' | 'any' })
  /** Output: the summary, which is added to the slot's text or replaces it. */
  | (ModelCall & { kind: 'summarise'; slot: string; append: boolean })
  /**
   * Data reaches code only through `env`, never through its source. Bash: the output is `{stdout, stderr, exit_code}`,
   * and a non-zero exit is a miss. Python: inline source is the body of an async function, and a file's `function`
   * takes the argument or none. The argument is `step_input` (objects allow `.key` too) and `__file__` is the
   * definition's path; the output is what it returns.
   */
  | {
      kind: 'code';
      language: 'bash' | 'python';
      source: { inline: string } | { file: string; function?: string };
      cwd?: string;
      env?: Record<string, Template>;
      /** Python's argument. Absent: the previous output. */
      argument?: Value;
    }
  /** Output: the JSON reply, whatever the status; other than 2xx is a miss. No reply, or one that is not JSON, fails. */
  | (Request & { kind: 'http' })
  /** Output: the events' data, joined as text. */
  | (Request & { kind: 'sse' })
  /** Output: `[{path, snippet}]` from `kasi search`. */
  | { kind: 'retrieve'; query: Template; limit: number }
  /** Shows the user a message, which is the output. */
  | { kind: 'say'; text: Template }
  /** Output: the value. With `save` it sets a slot; with `{ path: ['previous'] }` and `next` it is a bare jump. */
  | { kind: 'value'; value: Value }
  /** Adds one to a slot; an unset one becomes 1. Output: the count. */
  | { kind: 'count'; slot: string }
  /**
   * Output: the text of a file, named from the working folder or from `within`, inside which it must lie. With
   * `orText`, what names no file is itself the output, unless it is a path into `within`.
   */
  | { kind: 'read'; file: Template; within: string; orText?: boolean }
  /** Writes the previous output (text as it is, else indented JSON) inside `within`, and passes it on. */
  | { kind: 'write'; file: string; within: string }
  /**
   * Each branch starts from the same data; their slots and messages are then applied in order. Output: each branch's
   * last output, under the id of its first step. The merge is the step that follows. A `goto` that a branch cannot
   * resolve leaves the branch and is taken once all have ended.
   */
  | { kind: 'parallel'; branches: Step[][] }
  /** Code of the definition's own that decides the steps as it goes. `source` is what the user is asked to trust. */
  | { kind: 'program'; source: string; drive(runner: Runner): Promise<Json> };

export type Step = Action & {
  /** Unique in the definition. */
  id: string;
  /** Skipped unless all hold. */
  when?: Condition[];
  /** The slot that gets the output, after a miss too. */
  save?: string;
  /** Afterwards waits for the user's answer, which is filed under this step and kept in the slot `answer`. */
  hold?: boolean;
  /** Further attempts after a failure. A miss is not a failure. */
  retries?: number;
  /** Default: `next`. */
  next?: Jump;
  /** Where a miss leads. Without it, a miss is a failure. */
  miss?: Jump;
  /** Bounds a loop: once the step has run `times` times, reaching it takes `exit` instead. */
  bound?: { times: number; exit: Jump };
};

/** A slot that outlives a run, such as `global.name`, and a path into its value. It may be another module's or session's. */
export interface SlotSource {
  slot: string;
  path: string[];
  module?: string;
  session?: string;
}

export interface Flow {
  steps: Step[];
  /** Starting values; `--set` wins. */
  slots?: Record<string, Json>;
  /** Slots that `--set` must fill. */
  requiredSlots?: string[];
  /** Where these slots start from; `--set` wins. With it, global, module and session slots are kept. */
  lasting?: Record<string, SlotSource>;
  /** The input must fit. */
  inputSchema?: Schema;
  /** The run's result. Absent: the previous output at the end. */
  output?: Value;
}

/** An address at which `kasi serve` starts it. */
export interface Endpoint {
  kind: 'webhook' | 'webchat';
  path?: string;
  /** Names it, where it has no path. */
  event?: string;
  /** Becomes the input. Absent: the payload does. */
  prompt?: Template;
  /** The key that signs a delivery. */
  secret?: Template;
  websub?: { topic?: Template };
  /** What the payload's dotted fields must be. A list allows any of its values. */
  filter?: Record<string, Json>;
}

export interface Definition {
  format: string;
  path: string;
  name: string;
  description: string;
  /** Every agent that a step, a sub-agent list or a hand-off names, by key. */
  agents: Record<string, Agent>;
  /** The key of the agent that the file is about: what `import` writes. Absent for a team or a flow. */
  main?: string;
  /** Absent: one `prompt` step that gives `main` the input. With neither, there is nothing to run. */
  flow?: Flow;
  /** With `--payload`, this becomes the input. */
  trigger?: Template;
  endpoints?: Endpoint[];
  /** `every` is in seconds. */
  schedule?: { when: { cron: string } | { every: number }; enabled: boolean };
  /** Runs that give the same name continue one conversation. */
  stickySession?: string;
  /** Files that its commands start. The user is shown them, and trusts them with the definition. */
  scripts?: string[];
  /** A `.env` file, and those of its variables that MCP servers name. The values are read when a run needs them. */
  envFile?: { path: string; names: string[] };
  /** Needs that this model cannot express, each named for the user. `run` refuses them; `import` reports them. */
  unsupported: string[];
  /** The most that a run may cost. It is in dollars unless it names a currency. */
  spend?: { field: string; amount: number; currency?: string };
  /** Settings left out that do not change what it may do, such as a temperature. `run` and `import` mention them. */
  notes?: string[];
  /** What version 1.0.1 noted instead. Never shown: its trust records cover the notes. */
  formerNotes?: string[];
  /**
   * What version 1.0.1 made of the file. `lacks` names the power that it has gained since, which needs trust anew. With
   * no such power, trust in that reading holds for this one.
   */
  former?(): { definition: Definition; lacks?: string };
}
