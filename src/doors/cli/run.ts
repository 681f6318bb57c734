import type { Command } from 'commander';
import type { Definition } from '../../agents/definitions/model';
import { shownPath } from '../../agents/workflow/catalog';
import { planText } from '../../agents/workflow/dry-run';
import type { RunResult } from '../../agents/workflow/engine';
import { prepare } from '../../agents/workflow/launch';
import { narrowed } from '../../agents/workflow/members';
import { refuseUnsupported } from '../../agents/workflow/needs';
import { describeRisks } from '../../agents/workflow/risks';
import { resumeCommand } from '../../agents/workflow/runs';
import { type Given, startOf } from '../../agents/workflow/start';
import { loadTrusting, requireWholeTrust } from '../../agents/workflow/trust';
import { asText } from '../../agents/workflow/values';
import { printableLines } from '../../base/printable';
import { count } from '../../base/words';
import { insideHost } from '../../record/host/environment';
import { couldNotRun, planOf, subjectOf } from '../operations/run';
import { Asker } from './asker';
import { currentProject, print, repeatable, warn } from './common';
import {
  approver,
  asItMayRun,
  interruptibly,
  limitsOf,
  type RunningOptions,
  report,
  withRunningOptions,
} from './running';

interface Options extends RunningOptions, Given {
  agent?: string;
  answer?: string[];
  dryRun?: boolean;
  mermaid?: boolean;
  resume?: string | true;
  strict?: boolean;
}

function showPlan(definition: Definition, project: string, options: Options): void {
  const plan = planOf(definition, project);
  const text = [
    planText(definition),
    ...(plan.trust.length > 0 ? [`Runs only with your trust:\n${describeRisks(plan.trust)}`] : []),
    ...plan.notes.map((note) => `note: ${printableLines(note)}`),
  ];
  print(options, plan, options.mermaid ? plan.mermaid : text.join('\n'));
  refuseUnsupported(definition);
}

function finish(result: RunResult, options: Options): void {
  const { ok, output, steps, id, unsupported, error, status } = result;
  const last = steps.findLast(({ kind }) => kind !== 'hold');
  const onScreen = process.stdout.isTTY && process.stderr.isTTY && last?.kind === 'say' && last.output === output;
  const text = output === null || onScreen ? '' : asText(output);
  print(options, result, text);
  const resume = `${resumeCommand(id, status, result.approval)}${result.approval ? ', in your own terminal' : ''}`;
  const tally = `${count(steps.length, 'step')}, ${count(unsupported, 'unsupported claim')}`;
  if (!ok) warn([`${error?.replace(/\.$/, '')}. To go on: ${resume}`]);
  else if (!options.json) console.error(`Done: ${tally}. Record: ${result.record}`);
  if (!ok || (options.strict && unsupported > 0)) process.exitCode = couldNotRun(result) ? 2 : 1;
}

async function run(named: string | undefined, options: Options): Promise<void> {
  const here = { project: currentProject(), cwd: process.cwd() };
  const subject = await subjectOf(named, { ...options, start: () => startOf(options) }, here);
  const { member, place } = subject;
  const { project } = place;
  const file = named && !options.resume ? shownPath(named, subject) : subject.path;
  const approve = approver(file, options);
  const definition = await loadTrusting(file, project, approve);
  if (options.dryRun || options.mermaid) return showPlan(narrowed(definition, member), project, options);
  if (options.yes && !insideHost()) await requireWholeTrust(definition, place, approve);
  const ready = await prepare(asItMayRun(definition, place, options), await subject.from(), place, approve);
  const asker = new Asker(options.answer);
  await interruptibly(async (signal) => {
    const limits = limitsOf(options);
    const running = ready.go({ limits, signal, report, answer: asker.answer, approve: asker.approve });
    finish(await running.finally(() => asker.close()), options);
    if (signal.aborted) process.exitCode = 130;
  });
}

export function define(command: Command): void {
  command
    .description("run an agent, a team or a workflow, and check each step's claims")
    .argument('[file]', 'a definition in any format that kasi validate knows; or a name, or team/member')
    .option('--agent <member>', 'run only this agent of a team or a flow')
    .option('--input <text>', 'the task, as text or JSON; - reads stdin')
    .option('--set <name=value>', 'fill a slot or a template variable (repeatable)', repeatable)
    .option('--payload <file>', "a trigger's or webhook's event; - reads stdin")
    .option('--header <name=value>', 'a header of that event (repeatable)', repeatable)
    .option('--answer <text>', 'the answer for a step that waits for one (repeatable)', repeatable)
    .option('--dry-run', 'show the plan and run nothing')
    .option('--mermaid', 'show the plan as a Mermaid chart and run nothing')
    .option('--resume [id]', "continue a run (default: the file's latest) without repeating finished steps")
    .option('--strict', 'exit 1 if a claim is unsupported');
  withRunningOptions(command).action(run);
}
