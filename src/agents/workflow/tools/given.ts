import { KasiError, messageOf } from '../../../base/errors';
import { isObject } from '../../../base/json';
import {
  type Agent,
  type Definition,
  lackingTools,
  type OwnTool,
  type Schema,
  type WantedTool,
} from '../../definitions';
import { hostName } from './names';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Checked<Value> = { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A schema of zod 4.2 or later, or of another library that follows Standard Schema and can give JSON Schema. */
export interface StandardSchema<Value> {
  readonly '~standard': {
    readonly types?: { readonly output: Value } | undefined;
    validate(value: unknown): Checked<unknown> | Promise<Checked<unknown>>;
    readonly jsonSchema?: { input(options: { target: string }): Record<string, unknown> };
  };
}

/** A function of yours that the model may call. */
export interface Tool<Input = unknown> {
  description?: string;
  /** Of an object. Input that does not fit never reaches `run`. */
  inputSchema?: StandardSchema<Input> | { readonly [keyword: string]: unknown };
  /** Each call waits for `approve`. */
  needsApproval?: boolean;
  /** The model gets text as it is, any other value as JSON, and the message of a throw as an error. */
  run?(input: unknown extends Input ? Record<string, unknown> : Input, context: { signal: AbortSignal }): unknown;
  /** The AI SDK's name for `run`. */
  execute?(input: unknown extends Input ? Record<string, unknown> : Input, context: { signal: AbortSignal }): unknown;
}

export type Tools = Record<string, Tool>;

const isStandard = (schema: unknown): schema is StandardSchema<unknown> =>
  Object(schema) === schema && '~standard' in (schema as object);

function issueText({ path = [], message }: Issue): string {
  const field = path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.');
  return field ? `${field}: ${message}` : message;
}

function jsonSchemaOf(given: Tool['inputSchema']): Schema | undefined {
  if (!isStandard(given)) {
    if (given !== undefined && (!isObject(given) || Object.values(given).some(isStandard)))
      throw new KasiError('write a JSON Schema, or z.object({…})');
    return given as Schema | undefined;
  }
  const { jsonSchema } = given['~standard'];
  if (!jsonSchema) throw new KasiError('it cannot give a JSON Schema. Use zod 4.2 or later, or write a JSON Schema');
  return jsonSchema.input({ target: 'draft-2020-12' }) as Schema;
}

/** Other libraries' words for our fields. To pass over one would drop a gate or a check in silence. */
const LOOKALIKES: Record<string, RegExp> = {
  needsApproval: /approv|confirm/i,
  inputSchema: /^(?:param|args$|schema$|input_?schema$)/i,
};

function refuseLookalikes(name: string, tool: Tool): void {
  for (const [field, lookalike] of Object.entries(LOOKALIKES)) {
    const key = field in tool ? undefined : Object.keys(tool).find((one) => lookalike.test(one));
    if (key) throw new KasiError(`tools.${name}: has "${key}", which is not read. Call it "${field}".`);
  }
}

function ownToolOf(name: string, tool: Tool, wanted?: WantedTool): OwnTool {
  const work = tool?.run ?? tool?.execute;
  if (typeof work !== 'function') throw new KasiError(`tools.${name}: has no function "run". Add it.`);
  refuseLookalikes(name, tool);
  const given = tool.inputSchema;
  let inputSchema: Schema;
  try {
    inputSchema = jsonSchemaOf(given) ?? wanted?.inputSchema ?? {};
    if ((inputSchema.type ?? 'object') !== 'object') throw new KasiError('it must describe an object');
  } catch (error) {
    throw new KasiError(`tools.${name}.inputSchema: ${messageOf(error)}.`);
  }
  const parserOf = (schema: StandardSchema<unknown>) => async (input: unknown) => {
    const checked = await schema['~standard'].validate(input);
    if (!checked.issues) return checked.value;
    throw new KasiError(`the input does not fit the tool's schema: ${checked.issues.map(issueText).join('; ')}`);
  };
  return {
    kind: 'function',
    name,
    description: tool.description ?? wanted?.description ?? name,
    inputSchema,
    parse: isStandard(given) ? parserOf(given) : undefined,
    run: (input, context) => work.call(tool, input as Record<string, unknown>, context),
  };
}

const names = ({ wantedTools = [], ownTools = [], tools }: Agent, name: string): boolean =>
  [...wantedTools, ...ownTools].some((tool) => tool.name === name) ||
  (tools !== 'inherit' && tools.includes(hostName(name)));

/** A pattern that names only tools that are now there no longer holds up the whole step. */
function gatesWith(agent: Agent, given: string[], tools: Tools): Pick<Agent, 'gatedTools' | 'gatedStep'> {
  const { wantedTools = [], gatedTools = [], gatedStep } = agent;
  const exact = wantedTools
    .flatMap(({ name, gates = [] }) => (given.includes(name) ? gates : []))
    .filter((gate) => gate.exact);
  const unclear = gatedStep?.split('; ').filter((pattern) => !exact.some((gate) => gate.pattern === pattern)) ?? [];
  const isGated = (name: string): boolean => {
    const wanted = wantedTools.find((tool) => tool.name === name);
    return Boolean(tools[name]?.needsApproval || (wanted ? wanted.gates?.length : unclear.length));
  };
  const all = [...gatedTools, ...given.filter(isGated).map(hostName)];
  return { gatedTools: all.length > 0 ? all : undefined, gatedStep: unclear.join('; ') || undefined };
}

function equipped(agent: Agent, given: OwnTool[], all: Tools): Agent {
  const { wantedTools = [], ownTools = [], tools, prompt } = agent;
  const isMissing = ({ name }: { name: string }): boolean => !given.some((tool) => tool.name === name);
  const missing = wantedTools.filter(isMissing);
  const isReplaced = (rule: string): boolean =>
    wantedTools.some(({ standIn }) => standIn === rule) && !missing.some(({ standIn }) => standIn === rule);
  const sentence = (some: WantedTool[]): string => lackingTools(some.flatMap(({ name, lack }) => (lack ? name : [])));
  return {
    ...agent,
    prompt: prompt.map((part) =>
      typeof part === 'string' ? part.replace(sentence(wantedTools), () => sentence(missing)) : part,
    ),
    tools: tools === 'inherit' ? tools : tools.filter((rule) => !isReplaced(rule)),
    ...gatesWith(
      agent,
      given.map(({ name }) => name),
      all,
    ),
    ownTools: [...ownTools.filter(isMissing), ...given],
  };
}

/**
 * The definition with a program's tools. If it names any of them, each agent gets those that it names. Otherwise every
 * agent gets them all.
 */
export function withGivenTools(definition: Definition, tools: Tools = {}): Definition {
  if (!isObject(tools)) throw new KasiError('tools: give an object, with each tool under its name.');
  const agents = Object.values(definition.agents);
  const wanted = agents.flatMap(({ wantedTools = [] }) => wantedTools);
  const given = Object.entries(tools).map(([name, tool]) =>
    ownToolOf(
      name,
      tool,
      wanted.find((one) => one.name === name),
    ),
  );
  if (given.length === 0) return definition;
  const chooses = agents.some((agent) => given.some(({ name }) => names(agent, name)));
  const shareOf = (agent: Agent): OwnTool[] => given.filter(({ name }) => !chooses || names(agent, name));
  const holds = (entry: string): boolean =>
    !wanted.some(({ name, lack }) => lack === entry && Object.hasOwn(tools, name));
  return {
    ...definition,
    agents: Object.fromEntries(
      Object.entries(definition.agents).map(([key, agent]) => [key, equipped(agent, shareOf(agent), tools)]),
    ),
    unsupported: definition.unsupported.filter(holds),
    notes: definition.notes?.filter(holds),
  };
}
