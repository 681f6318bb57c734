import { KasiError } from '../../base/errors';
import { asObject } from '../../base/json';
import { clip } from '../../base/words';
import { type Headless, launchOf, type Reply, ReplyReader } from '../../record/host/headless';
import { transcriptSize, type Work } from '../../record/host/joined-transcript';
import type { Json, Schema } from '../definitions';
import { lastWords } from './child';
import { Clock } from './clock';
import { serversFor } from './environment';
import { reachProvider } from './reach-provider';
import type { Conversation, Outcome } from './record';
import { refusalsOf } from './refusals';
import { Halt, type Run } from './run';
import { checkerOf, objectSchema } from './schema';
import { withScratch } from './scratch';
import type { Allowance } from './spending';
import type { Team } from './team';
import { hasTeamRules } from './team-rules';
import { ToolGate } from './tool-gate';
import { parseJson } from './values';

export interface Question {
  id: string;
  team: Team;
  message: string;
  schema?: Schema;
  conversation?: Conversation;
  /** Stop after this many without failing. */
  turns?: number;
}

async function launch(call: Headless, { id, team }: Question, run: Run): Promise<Reply & { stopped?: unknown }> {
  const reader = new ReplyReader();
  const from = transcriptSize(call.resume);
  const own = new AbortController();
  const fail = (message: string): void => own.abort(new KasiError(message));
  const onLine = (line: string): void => {
    gate?.take(line);
    for (const progress of reader.take(line)) {
      if (progress.type === 'tool' || progress.type === 'retry')
        run.options.report({ type: 'detail', id, text: progress.text });
      else if (progress.type === 'text') run.options.report({ type: 'text', id, text: progress.text });
      else if (progress.type === 'session') run.options.thread?.began({ session: progress.id, from });
      else if (progress.type === 'no-server' && Object.hasOwn(call.servers, progress.name))
        fail(`the MCP server "${progress.name}" did not start. Check its command or URL, and its variables.`);
    }
  };
  const late = (): void => fail(`it took more than the ${team.seconds} s that its definition allows.`);
  const clock = new Clock((team.seconds ?? Infinity) * 1000, late);
  const gate = call.ask?.length ? new ToolGate(id, team, run, clock, own) : undefined;
  const signal = AbortSignal.any([run.signal, own.signal]);
  const { code, stderr } = await withScratch((scratch) => {
    const { input, ...started } = launchOf(call, scratch);
    gate?.input.write(input);
    return run.children.run({
      program: 'claude',
      ...started,
      input: gate?.input ?? input,
      cwd: team.cwd,
      signal,
      onLine,
    });
  }).finally(() => {
    clock.stop();
    gate?.close();
  });
  if (!reader.reply && gate?.stopped) throw gate.stopped;
  if (!reader.reply) throw new KasiError(`claude exited with ${code} and no answer. ${lastWords(stderr)}`.trim());
  return { ...reader.reply, stopped: gate?.stopped };
}

/** A model that will not call the host's tool may still have written the JSON out. */
async function structuredOf({ structured, text }: Reply, schema: Schema): Promise<Json> {
  const given = schema.type === 'object' ? structured : asObject(structured).value;
  const fenced = text.split('```')[1]?.replace(/^json/, '') ?? '';
  const value =
    given === undefined ? (parseJson(text, 'the answer') ?? parseJson(fenced, 'the answer')) : (given as Json);
  const misfit = value === undefined ? `it is not JSON: ${clip(text, 80)}` : (await checkerOf(schema))(value);
  if (value === undefined || misfit) throw new KasiError(`the answer does not fit its schema: ${misfit}`);
  return value;
}

/** The host's figure for a conversation includes its past, and so the calls that failed after its last answer. */
const billedSoFar = ({ id, cost }: Conversation, { record, options }: Run): number =>
  Math.max(cost, record.head.billed?.[id] ?? 0, options.thread?.billed[id] ?? 0);

/** One run of headless Claude Code. */
export const ask = (question: Question, run: Run): Promise<Outcome & { work: Work }> =>
  run.spending.within(question.team.name, (allowance) => askWithin(allowance, question, run));

async function askWithin(
  allowance: Allowance | undefined,
  question: Question,
  run: Run,
): Promise<Outcome & { work: Work }> {
  const { team, message, schema, turns } = question;
  if (allowance && allowance.left <= 0) throw new Halt(allowance.overspent);
  // The host deletes old transcripts.
  const from = transcriptSize(question.conversation?.id);
  const earlier = from > 0 ? question.conversation : undefined;
  const main = { ...team.session.main, maxTurns: turns ?? team.session.main.maxTurns };
  // The host would price another model as one of Claude's.
  const { provider } = team.choice;
  const call: Headless = {
    ...team.session,
    main,
    env: { ...run.env, ...team.env },
    endpoint: await reachProvider(team.choice, run),
    servers: serversFor(team.session.servers, run.definition, run.env),
    message: message.trim() ? message : earlier ? 'Continue.' : 'Begin.',
    project: run.options.project,
    boundAs: hasTeamRules(run.options.project) ? team.name : undefined,
    schema: schema && objectSchema(schema),
    resume: earlier?.id,
    maxCost: !allowance || provider ? undefined : allowance.left,
  };
  const reply = await launch(call, question, run);
  const session = reply.session ?? '';
  const past = earlier ? billedSoFar(earlier, run) : 0;
  const cost = provider ? undefined : reply.cost - (past <= reply.cost ? past : 0);
  run.record.noteBill({ id: session, cost: reply.cost });
  run.charge(question.id, team.name, cost ?? 0);
  if (reply.stopped) throw reply.stopped;
  if (reply.ending === 'cost' && allowance) throw new Halt(allowance.overspent);
  const source = provider ? `the provider "${provider.name}" at ${provider.url}` : 'claude';
  if (reply.ending === 'error') throw new KasiError(`${source}: ${clip(reply.text, 400)}`);
  if (reply.ending === 'turns' && turns === undefined)
    throw new KasiError(`it used the ${main.maxTurns} turns that its definition allows, and had not finished.`);
  return {
    output: reply.ending === 'turns' ? null : schema ? await structuredOf(reply, schema) : reply.text,
    conversation: { id: session, cost: reply.cost },
    work: { session, from, to: transcriptSize(session) },
    model: main.model,
    cost,
    usage: reply.usage,
    denied: [...new Set(reply.denials.map(({ tool }) => tool))],
    refusals: refusalsOf(reply.denials, run.definition),
  };
}
