import type { Definition } from '../../agents/definitions/model';
import { type Found, findAgent } from '../../agents/workflow/catalog';
import type { Start } from '../../agents/workflow/data';
import { planMermaid, plannedSteps } from '../../agents/workflow/dry-run';
import type { RunResult } from '../../agents/workflow/engine';
import { missingNeeds, notesOf } from '../../agents/workflow/needs';
import { isRunId, RunRecord } from '../../agents/workflow/record';
import { type Risk, risksOf } from '../../agents/workflow/risks';
import { repeats } from '../../agents/workflow/start';
import type { Place } from '../../agents/workflow/trust';
import { KasiError } from '../../base/errors';
import { projectOf } from '../../base/places';

interface Wishes {
  agent?: string;
  resume?: string | boolean;
  /** Called once at most, as it may read standard input. */
  start(): Promise<Start>;
}

/** What is to run, and where. A resumed run goes on where it began. */
export interface Subject extends Found {
  place: Place;
  from(): Promise<Start | RunRecord>;
}

/** What a dry run gives. */
export interface Plan {
  ok: boolean;
  output: null;
  steps: { id: string; kind: string; status: 'pending'; summary: string }[];
  mermaid: string;
  /** What would need trust. */
  trust: Risk[];
  notes: string[];
}

async function targetOf(named: string | undefined, wishes: Wishes, place: Place): Promise<Found | undefined> {
  if (named === undefined || (wishes.resume && isRunId(named))) return undefined;
  const found = await findAgent(named, place);
  return { ...found, member: wishes.agent ?? found.member };
}

async function recordToResume(
  named: string | undefined,
  target: Found | undefined,
  wishes: Wishes,
  place: Place,
): Promise<RunRecord> {
  const { resume } = wishes;
  const id = typeof resume === 'string' ? resume : named;
  if (!id) throw new KasiError("name the file, or the run's id: kasi run --resume <id>.");
  const latestOf = resume === true ? target : named ? undefined : await targetOf(id, wishes, place);
  const record = latestOf ? RunRecord.latest(latestOf.path, latestOf.member) : RunRecord.open(id);
  const { file, start } = record.head;
  if (target && target.path !== file) throw new KasiError(`run ${record.head.id} is of ${file}. Leave out the file.`);
  const member = target?.member ?? wishes.agent;
  if (member !== undefined && member !== start.member)
    throw new KasiError(`run ${record.head.id} is not one of ${member} alone. Give only its id.`);
  const given = await wishes.start();
  // A finished run's input is redacted, and it is refused for being finished.
  if (record.head.status !== 'done' && !repeats(given, record.head.start))
    throw new KasiError(
      `run ${record.head.id} began with another input, which it keeps. Give the same one or none, or leave out --resume.`,
    );
  record.head.start.slots = { ...given.slots, ...record.head.start.slots };
  return record;
}

/** `named` is a file, an agent's name or, with `resume`, a run's id. */
export async function subjectOf(named: string | undefined, wishes: Wishes, here: Place): Promise<Subject> {
  const target = await targetOf(named, wishes, here);
  if (wishes.resume) {
    const record = await recordToResume(named, target, wishes, here);
    const { file, cwd, start } = record.head;
    const place = cwd === here.cwd ? here : { cwd, project: projectOf(cwd) };
    return { path: file, member: start.member, place, from: async () => record };
  }
  if (!target) throw new KasiError('name a definition to run: kasi run <file>.');
  return { ...target, place: here, from: async () => ({ ...(await wishes.start()), member: target.member }) };
}

export const planOf = (definition: Definition, project: string): Plan => ({
  ok: definition.unsupported.length === 0,
  output: null,
  steps: plannedSteps(definition) as Plan['steps'],
  mermaid: planMermaid(definition),
  trust: risksOf(definition, project),
  notes: [...notesOf(definition), ...missingNeeds(definition)],
});

/** It failed before its first step: the command exits with 2. */
export const couldNotRun = ({ ok, steps }: RunResult): boolean => !ok && steps.length === 0;
