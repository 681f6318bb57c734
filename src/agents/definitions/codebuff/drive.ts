import { z } from 'zod';
import { KasiError, messageOf } from '../../../base/errors';
import { asList, asObject, asString, isObject } from '../../../base/json';
import type { Json, Runner } from '../model';
import { quoted } from '../problems';
import { type Ask, withChild } from './child';
import type { Crew } from './crew';
import { asText, historyMessage, MESSAGE, type Message, resultMessage, toolMessages } from './messages';
import { bareId } from './neighbours';
import type { CodebuffAgent } from './schema';
import { Thread } from './thread';
import { MAX_TURNS, PROJECT_TOOLS } from './tools';
import { type WrittenCall, writtenCallsIn } from './written-calls';

const MAX_NESTING = 8;
/** Calls that make no step, such as add_message, count against no limit of the run's. */
const MAX_YIELDS = 1000;

/** Their whole effect is on the conversation or the output, so they add no result to it. */
const SILENT_TOOLS = ['add_message', 'think_deeply', 'set_messages', 'set_output', 'spawn_agent_inline', 'end_turn'];
const OWN_TOOLS = [...SILENT_TOOLS, 'spawn_agents', 'spawn_agents_async', 'add_subgoal', 'update_subgoal'];
export const canDrive = (tool: string): boolean => OWN_TOOLS.includes(tool) || PROJECT_TOOLS.has(tool);

const RESULT_TYPES = {
  last_message: 'lastMessage',
  all_messages: 'allMessages',
  structured_output: 'structuredOutput',
};

const CALL = z.object({
  toolName: z.string(),
  input: z.json().optional(),
  args: z.json().optional(),
  includeToolCall: z.boolean().optional(),
});
const SPAWNED = z.object({ agent_type: z.string(), prompt: z.string().optional(), params: z.json().optional() });
const SPAWN = z.object({ agents: z.array(SPAWNED) });
const MESSAGES = z.object({ messages: z.array(MESSAGE) });

interface Task {
  prompt?: string;
  params?: Json;
  /** What its conversation starts with. */
  history?: Message[];
}

/** A call that its maker can put right: a model is told, and a generator ends the run. */
class BadSpawn extends KasiError {}

/** The documents pass what find_files gave straight on as paths. */
const documentedText = (tool: string | undefined, value: Json): string =>
  JSON.stringify(tool === 'find_files' && Array.isArray(value) ? value.map((file) => asObject(file).path) : value);

/** All must have ended before a failure is passed on. */
async function allEnded<T>(works: Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(works);
  return Promise.all(works);
}

/** One agent at work on one task. */
class Turn {
  private readonly thread: Thread;
  /** The reports of the agents that it has started and not waited for. */
  private readonly started: Promise<Json>[] = [];
  private turns = 0;
  private last: Json = null;
  private output?: Json;

  constructor(
    private readonly agent: CodebuffAgent,
    private readonly task: Task,
    private readonly trail: string[],
    private readonly crew: Crew,
    private readonly runner: Runner,
  ) {
    const { prompt = '', params, history = [] } = task;
    const hasParams = params && asText(params) !== '{}';
    const content = [prompt, hasParams && asText(params)].filter(Boolean).join('\n\n');
    this.thread = new Thread(agent, trail.join('/'), prompt, crew, runner);
    this.thread.add(...history, ...(content ? [{ role: 'user', content, keepDuringTruncation: true }] : []));
  }

  async result(): Promise<Json> {
    const { handleSteps, outputMode } = this.agent;
    const id = this.trail.join('/');
    if (handleSteps) await withChild(this.runner.cwd, this.runner.signal, (ask) => this.follow(handleSteps, ask));
    else await this.think(id, true);
    await this.hearStarted(id);
    if (this.turns > 0) await this.askForOutput();
    if (outputMode === 'all_messages') return this.thread.messages;
    return outputMode === 'structured_output' ? (this.output ?? null) : this.last;
  }

  private get state(): Json {
    return { agentId: this.trail.join('/'), messageHistory: this.thread.messages, output: this.output ?? null };
  }

  private async follow(source: string, child: Ask): Promise<void> {
    const fault = (cause: string): KasiError =>
      new KasiError(`handleSteps of ${this.agent.id}: ${cause}. Mend the generator.`);
    const ask: Ask = (request) => child(request).catch((error: unknown) => Promise.reject(fault(messageOf(error))));
    const { prompt = '', params = {} } = this.task;
    const readsOutput = /\boutput\b/.test(source);
    await ask({ type: 'start', source, context: { agentState: this.state, prompt, params } });
    let result: Json = null;
    let text = '';
    for (let count = 1; count <= MAX_YIELDS; count++) {
      const { done, value } = asObject(await ask({ type: 'next', result, text }));
      const call = CALL.safeParse(value).data;
      if (done || call?.toolName === 'end_turn') return;
      if (!call && value !== 'STEP' && value !== 'STEP_ALL')
        throw fault(`it yielded ${quoted(value)}, which is no tool call or step`);
      if (call && !canDrive(call.toolName)) throw fault(`the tool ${quoted(call.toolName)} cannot be run here`);
      const id = `${this.trail.join('/')}/${count} ${call?.toolName ?? value}`;
      const stepsComplete = !call && (await this.think(id, value === 'STEP_ALL'));
      if (stepsComplete && readsOutput) await this.askForOutput();
      const given = call ? await this.useYielded(call, id, String(count)) : null;
      const toolResult = call ? [{ type: 'json', value: given }] : [];
      text = documentedText(call?.toolName, given);
      result = { agentState: this.state, toolResult, stepsComplete };
    }
    throw fault(`it yielded more than ${MAX_YIELDS} times`);
  }

  private get schema() {
    const { outputMode, outputSchema = { type: 'object' } } = this.agent;
    return outputMode === 'structured_output' ? outputSchema : undefined;
  }

  /** A single step cannot be held to a schema, nor can a reply that may be a written call, so it is asked afterwards. */
  private async askForOutput(): Promise<void> {
    const { schema } = this;
    if (!schema || this.output !== undefined) return;
    this.thread.add({ role: 'user', content: 'Now give your result as structured output.' });
    this.output = await this.thread.ask(`${this.trail.join('/')}/output`, { schema }, MAX_TURNS - this.turns);
  }

  /** One step of the model, or `all` until it ends its turn. Gives whether it has. */
  private async think(id: string, all: boolean): Promise<boolean> {
    const schema = all && this.crew.writtenTools(this.agent).length === 0 ? this.schema : undefined;
    do {
      if (this.turns >= MAX_TURNS)
        throw new KasiError(`${this.agent.id} needs more than ${MAX_TURNS} model steps. Give it a smaller task.`);
      const answer = await this.thread.ask(id, all ? { schema } : { turns: 1 }, MAX_TURNS - this.turns++);
      if (answer === null) return false;
      if (schema) this.output = answer;
      const { calls, words } = writtenCallsIn(asString(answer) ?? '');
      this.last = calls.length > 0 ? words : answer;
      const ends = calls.length === 0 || calls.some(({ toolName }) => toolName === 'end_turn');
      for (const [index, call] of calls.entries()) await this.useWritten(call, `${this.turns}-${index + 1}`);
      if (ends && calls.length > 0) this.last = words;
      if (ends) return true;
    } while (all);
    return false;
  }

  /** Only now, so that what the model is sent never depends on which agent was quicker. */
  private async hearStarted(id: string): Promise<void> {
    while (this.started.length > 0) {
      const reports = await allEnded(this.started.splice(0));
      this.thread.add(resultMessage('spawn_agents_async', id, reports));
      if (this.turns > 0) await this.think(`${id}/answers`, true);
      else this.last = reports;
    }
  }

  /** The host's guards see only its own tools, so no other is ever run from a reply's text. */
  private async useWritten({ toolName, input }: WrittenCall, label: string): Promise<void> {
    const id = `${this.trail.join('/')}/${label} ${toolName}`;
    const tell = (value: Json): void => this.thread.add(resultMessage(toolName || 'The call', id, value));
    // The reply holds the thought already, and the output is asked for under its schema.
    if (['end_turn', 'think_deeply', 'set_output'].includes(toolName)) return;
    if (!this.crew.writtenTools(this.agent).includes(toolName))
      return tell({
        errorMessage: 'Nothing was done: that is no well-formed call of a tool that is called in writing.',
      });
    const value = await this.use(toolName, input, id, label).catch((error: unknown) => {
      if (error instanceof BadSpawn) return { errorMessage: error.message };
      throw error;
    });
    if (!SILENT_TOOLS.includes(toolName) || asObject(value).errorMessage) tell(value);
  }

  private async useYielded(call: z.infer<typeof CALL>, id: string, label: string): Promise<Json> {
    const { toolName, includeToolCall = true, args = {}, input = args } = call;
    const value = await this.use(toolName, input, id, label);
    if (SILENT_TOOLS.includes(toolName)) return value;
    this.last = value;
    if (includeToolCall) this.thread.add(...toolMessages(toolName, id, input, value));
    return value;
  }

  /** `label` tells this call from the agent's others. */
  private async use(toolName: string, input: Json, id: string, label: string): Promise<Json> {
    const tool = PROJECT_TOOLS.get(toolName);
    if (tool) return tool(input, id, this.runner, this.crew.hooks);
    if (toolName === 'spawn_agent_inline') return this.spawnInline(input, label);
    if (toolName.startsWith('spawn_agents')) return this.spawn(input, label, toolName === 'spawn_agents');
    if (toolName === 'set_messages') {
      const { data, error } = MESSAGES.safeParse(input);
      if (error) return { errorMessage: z.prettifyError(error) };
      this.thread.replace(data.messages);
    }
    if (toolName === 'set_output') this.output = input;
    if (toolName === 'add_message' || toolName === 'think_deeply') {
      const { role, content, thought } = asObject(input);
      this.thread.add({ role: asString(role) ?? 'assistant', content: asString(content ?? thought) ?? '' });
    }
    return { message: 'Done.' };
  }

  private spawned({ agent_type: type, ...task }: z.infer<typeof SPAWNED>, label: string, inline = false): Turn {
    if (this.trail.length >= MAX_NESTING)
      throw new KasiError(`agents spawn each other more than ${MAX_NESTING} deep. Give that an end.`);
    const agent = this.crew.spawnableBy(this.agent).find(({ id }) => id === bareId(type));
    if (!agent) throw new BadSpawn(`${this.agent.id} may not spawn ${quoted(type)}: it is not in its spawnableAgents.`);
    const absent = asList(agent.inputSchema?.params?.required).filter((key) => !(String(key) in asObject(task.params)));
    if (absent.length > 0) throw new BadSpawn(`${agent.id} needs the params ${absent.join(', ')}. Give them.`);
    const { messages } = this.thread;
    const history = inline ? messages : agent.includeMessageHistory ? [historyMessage(messages)] : [];
    return new Turn(agent, { ...task, history }, [...this.trail, `${label} ${agent.id}`], this.crew, this.runner);
  }

  private async spawn(input: Json, label: string, waits: boolean): Promise<Json> {
    const { data, error } = SPAWN.safeParse(input);
    if (error) return { errorMessage: z.prettifyError(error) };
    const turns = data.agents.map((one, index) => this.spawned(one, `${label}.${index + 1}`));
    const reports = turns.map((turn) => turn.report());
    if (waits) return allEnded(reports);
    // A failure is passed on when the reports are heard.
    void Promise.allSettled(reports);
    this.started.push(...reports);
    return turns.map(({ agent, trail }) => ({ agentType: agent.id, agentId: trail.join('/'), success: true }));
  }

  /** The other agent goes on in this conversation, and whatever it makes of it stays. */
  private async spawnInline(input: Json, label: string): Promise<Json> {
    const { data, error } = SPAWNED.safeParse(input);
    if (error) return { errorMessage: z.prettifyError(error) };
    const turn = this.spawned(data, label, true);
    await turn.result();
    this.thread.replace(turn.thread.messages);
    this.last = turn.last ?? this.last;
    return { message: 'Done.' };
  }

  /** Its result, as the agent that spawned it is given it. */
  private async report(): Promise<Json> {
    const { id, displayName, outputMode = 'last_message' } = this.agent;
    const result = await this.result();
    const own = outputMode === 'all_messages' ? this.thread.messages.slice(this.task.history?.length) : result;
    return { agentType: id, agentName: displayName, value: { type: RESULT_TYPES[outputMode], value: own } };
  }
}

/** Text is the prompt. An object is the params, unless it has just `prompt` and `params`. */
function taskOf(input: Json): Task {
  if (!isObject(input)) return input === null ? {} : { prompt: asText(input) };
  const wrapped = Object.keys(input).every((key) => key === 'prompt' || key === 'params');
  return { prompt: asString(input.prompt), params: (wrapped ? input.params : input) as Json };
}

export const drive = (agent: CodebuffAgent, crew: Crew, runner: Runner): Promise<Json> =>
  new Turn(agent, taskOf(runner.input), [agent.id], crew, runner).result();
