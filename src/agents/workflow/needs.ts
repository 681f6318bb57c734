import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { KasiError } from '../../base/errors';
import { findProgram } from '../../base/find-program';
import { projectOf } from '../../base/places';
import { hostVersionOf, tooOldFor } from '../../record/host/version';
import type { Agent, Definition } from '../definitions';
import { PROGRAM } from './code';
import type { Start } from './data';
import { type Environment, fileVariables } from './environment';
import { modelNeeds, modelNotes } from './model-choice';
import { agentsOf, flowOf, stepsOf } from './outline';
import { checkerOf } from './schema';
import { parseJson } from './values';

export function refuseUnsupported({ path, unsupported }: Definition): void {
  if (unsupported.length > 0)
    throw new KasiError(
      `${path}: needs what kasi run cannot do: ${unsupported.join('; ')}. Remove that, or use its own runtime.`,
    );
}

const hasPythonTool = ({ ownTools = [] }: Agent): boolean => ownTools.some(({ kind }) => kind === 'python');

const programsOf = (definition: Definition): string[] => [
  ...(agentsOf(definition).some(hasPythonTool) ? [PROGRAM.python] : []),
  ...stepsOf(definition).flatMap((step) => {
    if (step.kind === 'code') return PROGRAM[step.language];
    return 'agent' in step || step.kind === 'program' ? 'claude' : [];
  }),
];

/** Asking holds up every other run of a server, so each build of the host is asked once. */
const hostVersions = new Map<string, string | undefined>();

/** Not a refusal, since a lone agent also runs on older versions. */
function oldHostNote(): string | undefined {
  const program = findProgram('claude');
  const build = `${program} ${program && statSync(program, { throwIfNoEntry: false })?.ctimeMs}`;
  if (!hostVersions.has(build)) hostVersions.set(build, hostVersionOf(program));
  return tooOldFor('workflows', hostVersions.get(build));
}

/** What this machine lacks, each with its cure. */
export function missingNeeds(definition: Definition, env: Environment = process.env): string[] {
  const fromFile = fileVariables(definition, env);
  const steps = stepsOf(definition);
  const agents = agentsOf(definition);
  const inServers = JSON.stringify(agents.map(({ servers }) => servers)).matchAll(/\$\{(\w{1,200})\}/g);
  const variables = [
    ...agents.flatMap(({ requiredEnv = [] }) => requiredEnv),
    ...Array.from(inServers, ([, name]) => name),
  ];
  const places = steps.flatMap((step) =>
    step.kind === 'code' ? ['file' in step.source ? step.source.file : undefined, step.cwd] : [],
  );
  const lacks = [
    ...programsOf(definition)
      .filter((name) => !findProgram(name, env.PATH))
      .map((name) => `${name} is not on the PATH. Install it.`),
    ...variables
      .filter((name) => name && !env[name] && !fromFile.has(name))
      .map((name) => `${name} is not set. Set that variable.`),
    ...modelNeeds(definition, env),
    ...places.filter((path) => path && !existsSync(path)).map((path) => `${path} does not exist. Create it.`),
  ];
  return [...new Set(lacks)];
}

export function notesOf(definition: Definition, project = projectOf(dirname(definition.path))): string[] {
  const oldHost = programsOf(definition).includes('claude') && oldHostNote();
  return [...(oldHost ? [oldHost] : []), ...modelNotes(definition, project), ...(definition.notes ?? [])];
}

/** The start with the definition's own slots under it. Refuses one that the definition cannot take. */
export async function checkedStart(definition: Definition, start: Start): Promise<Start> {
  const { slots, requiredSlots = [], inputSchema } = flowOf(definition);
  const unset = requiredSlots.filter((name) => !Object.hasOwn(start.slots, name));
  if (unset.length > 0)
    throw new KasiError(`${definition.path}: needs ${unset.map((name) => `--set ${name}=<value>`).join(' ')}.`);
  if (start.input !== null && start.payload !== undefined)
    throw new KasiError('--input and --payload would each be the task, and one would be lost. Give one of them.');
  const whole = { ...start, slots: { ...slots, ...start.slots } };
  if (!inputSchema || (start.payload !== undefined && definition.trigger)) return whole;
  const misfit = await checkerOf(inputSchema);
  const { input } = start;
  // What the user typed may be meant as text or as JSON.
  const readings = [
    input,
    ...(input === null ? [{}, ''] : [typeof input === 'string' ? parseJson(input, '--input') : JSON.stringify(input)]),
  ];
  const fitting = readings.find((reading) => reading !== undefined && !misfit(reading));
  if (fitting === undefined)
    throw new KasiError(`${definition.path}: the input does not fit its schema (${misfit(input)}). Correct --input.`);
  return { ...whole, input: fitting };
}
