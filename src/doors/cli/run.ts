import { createInterface, type Interface } from 'node:readline';
import type { Command } from 'commander';
import type { Definition } from '../../agents/definitions/model';
import { type Found, findAgent, shownPath } from '../../agents/workflow/catalog';
import { planMermaid, plannedSteps, planText } from '../../agents/workflow/dry-run';
import type { RunResult } from '../../agents/workflow/engine';
import { prepare } from '../../agents/workflow/launch';
import { narrowed } from '../../agents/workflow/members';
import { missingNeeds, notesOf, refuseUnsupported } from '../../agents/workflow/needs';
import { isRunId, RunRecord } from '../../agents/workflow/record';
import { describeRisks, risksOf } from '../../agents/workflow/risks';
import { type Given, repeats, startOf } from '../../agents/workflow/start';
import { loadTrusting, requireWholeTrust } from '../../agents/workflow/trust';
import { asText } from '../../agents/workflow/values';
import { KasiError } from '../../base/errors';
import { projectOf } from '../../base/places';
import { printableLines } from '../../base/printable';
import { count } from '../../base/words';
import { insideHost } from '../../record/host/environment';
import { currentProject, print, warn } from './common';
import { approver, interruptibly, limitsOf, type RunningOptions, report, withRunningOptions } from './running';

interface Options extends RunningOptions, Given {
  agent?: string;
  answer?: string[];
  dryRun?: boolean;
  mermaid?: boolean;
  resume?: string | true;
  strict?: boolean;
}

/** `--answer` first, then lines of stdin. */
class Answers {
  private reader?: Interface;
  private lines?: AsyncIterator<string>;

  constructor(private readonly given: string[]) {}

  readonly next = async (signal: AbortSignal): Promise<string | undefined> => {
    if (this.given.length > 0 || insideHost() || (!this.lines && process.stdin.readableEnded))
      return this.given.shift();
    this.reader ??= createInterface({ input: process.stdin, signal });
    this.lines ??= this.reader[Symbol.asyncIterator]();
    if (process.stdin.isTTY) process.stderr.write('> ');
    return (await this.lines.next()).value;
  };

  close(): void {
    this.reader?.close();
  }
}

function showPlan(definition: Definition, project: string, options: Options): void {
  const risks = risksOf(definition, project);
  const notes = [...notesOf(definition), ...missingNeeds(definition)];
  const { unsupported } = definition;
  const mermaid = planMermaid(definition);
  const text = [
    planText(definition),
    ...(risks.length > 0 ? [`Runs only with your trust:\n${describeRisks(risks)}`] : []),
    ...notes.map((note) => `note: ${printableLines(note)}`),
  ];
  const steps = plannedSteps(definition);
  const plan = { ok: unsupported.length === 0, output: null, steps, mermaid, trust: risks, notes };
  print(options, plan, options.mermaid ? mermaid : text.join('\n'));
  refuseUnsupported(definition);
}

async function targetOf(named: string | undefined, { agent, resume }: Options): Promise<Found | undefined> {
  if (named === undefined || (resume && isRunId(named))) return undefined;
  const found = await findAgent(named, { project: currentProject(), cwd: process.cwd() });
  return { ...found, member: agent ?? found.member };
}

async function recordToResume(
  named: string | undefined,
  target: Found | undefined,
  options: Options,
): Promise<RunRecord | undefined> {
  const { resume } = options;
  if (!resume) return undefined;
  if (resume === true && !named) throw new KasiError("name the file, or the run's id: kasi run --resume <id>.");
  const id = resume === true ? (named ?? '') : resume;
  const latestOf = resume === true ? target : named ? undefined : await targetOf(id, options);
  const record = latestOf ? RunRecord.latest(latestOf.path, latestOf.member) : RunRecord.open(id);
  const { file, start } = record.head;
  if (target && target.path !== file) throw new KasiError(`run ${record.head.id} is of ${file}. Leave out the file.`);
  const member = target?.member ?? options.agent;
  if (member !== undefined && member !== start.member)
    throw new KasiError(`run ${record.head.id} is not one of ${member} alone. Give only its id.`);
  const given = await startOf(options);
  // A finished run's input is redacted, and it is refused for being finished.
  if (record.head.status !== 'done' && !repeats(given, record.head.start))
    throw new KasiError(
      `run ${record.head.id} began with another input, which it keeps. Give the same one or none, or leave out --resume.`,
    );
  record.head.start.slots = { ...given.slots, ...record.head.start.slots };
  return record;
}

function finish(result: RunResult, options: Options): void {
  const { ok, output, steps, id, unsupported, error, status } = result;
  const last = steps.findLast(({ kind }) => kind !== 'hold');
  const onScreen = process.stdout.isTTY && process.stderr.isTTY && last?.kind === 'say' && last.output === output;
  const text = output === null || onScreen ? '' : asText(output);
  print(options, result, text);
  const resume = `kasi run --resume ${id}${status === 'pending' ? ' --answer <text>' : ''}`;
  const tally = `${count(steps.length, 'step')}, ${count(unsupported, 'unsupported claim')}`;
  if (!ok) warn([`${error?.replace(/\.$/, '')}. To go on: ${resume}`]);
  else if (!options.json) console.error(`Done: ${tally}. Record: ${result.record}`);
  if (!ok || (options.strict && unsupported > 0)) process.exitCode = ok || steps.length > 0 ? 1 : 2;
}

async function run(named: string | undefined, options: Options): Promise<void> {
  const target = await targetOf(named, options);
  const earlier = await recordToResume(named, target, options);
  const file = earlier?.head.file ?? (named && target && shownPath(named, target));
  const member = earlier ? earlier.head.start.member : target?.member;
  if (!file) throw new KasiError('name a definition to run: kasi run <file>.');
  const cwd = earlier?.head.cwd ?? process.cwd();
  const project = cwd === process.cwd() ? currentProject() : projectOf(cwd);
  // Readers take paths from the working folder.
  if (cwd !== process.cwd()) process.chdir(cwd);
  const approve = approver(file, options);
  const definition = await loadTrusting(file, project, approve);
  if (options.dryRun || options.mermaid) return showPlan(narrowed(definition, member), project, options);
  if (options.yes && !insideHost()) await requireWholeTrust(definition, { project, cwd }, approve);
  const ready = await prepare(
    definition,
    earlier ?? { ...(await startOf(options)), member },
    { project, cwd },
    approve,
  );
  const answers = new Answers(options.answer ?? []);
  await interruptibly(async (signal) => {
    const limits = limitsOf(options);
    const running = ready.go({ limits, signal, report, answer: answers.next });
    finish(await running.finally(() => answers.close()), options);
    if (signal.aborted) process.exitCode = 130;
  });
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function define(command: Command): void {
  command
    .description("run an agent, a team or a workflow, and check each step's claims")
    .argument('[file]', 'a definition in any format that kasi validate knows; or a name, or team/member')
    .option('--agent <member>', 'run only this agent of a team or a flow')
    .option('--input <text>', 'the task, as text or JSON; - reads stdin')
    .option('--set <name=value>', 'fill a slot or a template variable (repeatable)', collect)
    .option('--payload <file>', "a trigger's or webhook's event; - reads stdin")
    .option('--header <name=value>', 'a header of that event (repeatable)', collect)
    .option('--answer <text>', 'the answer for a step that waits for one (repeatable)', collect)
    .option('--dry-run', 'show the plan and run nothing')
    .option('--mermaid', 'show the plan as a Mermaid chart and run nothing')
    .option('--resume [id]', "continue a run (default: the file's latest) without repeating finished steps")
    .option('--strict', 'exit 1 if a claim is unsupported');
  withRunningOptions(command).action(run);
}
