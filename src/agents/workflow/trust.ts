import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { KasiError } from '../../base/errors';
import { isLinkedIntoTools } from '../../base/real-path';
import { readTrust, writeTrust } from '../../steer/rules';
import { type Code, type Definition, loadDefinition, needsTrust, trustEvaluation } from '../definitions';
import { covered, readingsOf, withNote, withNotesInPrompts } from './former-readings';
import { refuseUnsupported } from './needs';
import { linksOf } from './places';
import { describeRisks, type Risk, risksOf } from './risks';
import { scriptsOf } from './scripts';
import { startsUnattended, unattendedRisks } from './unattended';

/** Returns only if the user trusts what it is shown. */
export type Approve = (shown: string) => Promise<void>;

export interface Place {
  project: string;
  cwd: string;
}

/** Each file that is a program stops the loading once. */
const MAX_PROGRAMS = 200;

const keyOf = ({ path }: Definition): string => `run:${path}`;

/** Prompts count too: they steer the tools that were trusted. */
const digestOf = (definition: Definition, scripts: Record<string, string>): string =>
  createHash('sha256')
    .update(JSON.stringify([covered(definition), scripts]))
    .digest('hex');

/** Records up to version 1.0.1 name no links. They cover any but one into a place such as .git, which was never shown. */
function coversLinks(judged: string | undefined, links: Map<string, string>, project: string): boolean {
  if (judged !== undefined) return judged === JSON.stringify([...links]);
  return ![...links.keys()].some((path) => isLinkedIntoTools(path, project));
}

const codeRisks = ({ files }: Code): Risk[] =>
  files.map(({ path, text }) => ({ what: `reading it runs ${path}`, text }));

export async function loadTrusting(file: string, project: string, approve: Approve): Promise<Definition> {
  for (let tries = 0; tries < MAX_PROGRAMS; tries++) {
    try {
      return await loadDefinition(file, project);
    } catch (error) {
      if (!needsTrust(error)) throw error;
      await approve(describeRisks(codeRisks(error.code)));
      trustEvaluation(project, error.code);
    }
  }
  throw new KasiError(`${file}: its code keeps changing, so it cannot be trusted.`);
}

/** What a trust record holds. */
export const contentOf = (
  definition: Definition,
  { project, cwd }: Place,
  scripts = scriptsOf(definition, cwd),
): string => `${digestOf(definition, scripts)}\n${JSON.stringify([...linksOf(definition, project)])}`;

/** Tells whether the file's trust record is of a reading. Undefined if it has none. */
function recordOf(
  definition: Definition,
  { project }: Place,
  scripts: Record<string, string>,
): ((read: Definition) => boolean) | undefined {
  const [digest, judged] = readTrust(project)[keyOf(definition)]?.content.split('\n') ?? [];
  if (digest === undefined) return undefined;
  const hasSameLinks = coversLinks(judged, linksOf(definition, project), project);
  return (read) => hasSameLinks && digestOf(read, scripts) === digest;
}

/** Asks for trust if the definition needs it and lacks it as it now stands. Gives the code files that were judged. */
export async function requireTrust(
  definition: Definition,
  place: Place,
  approve: Approve,
  unattended = false,
): Promise<Record<string, string>> {
  refuseUnsupported(definition);
  const risks = risksOf(definition, place.project);
  if (unattended && risks.length === 0) risks.push(...unattendedRisks(definition));
  const scripts = scriptsOf(definition, place.cwd);
  if (risks.length === 0) return scripts;
  const isTrusted = recordOf(definition, place, scripts) ?? (() => false);
  const readings = readingsOf(definition, unattended);
  if (!readings.some(isTrusted)) {
    // A record in an older form is rewritten: so that the next note does not void it, and the next edit does.
    const former = definition.former?.();
    const isAsBefore = former && !former.lacks && readingsOf(former.definition, unattended).some(isTrusted);
    const older = isAsBefore ? definition : readings.find((read) => isTrusted(withNotesInPrompts(read)));
    const content = contentOf(older ?? definition, place, scripts);
    if (!older) await approve(describeRisks(risks));
    writeTrust(place.project, { [keyOf(definition)]: { content } });
  }
  return scripts;
}

/** For when nobody can be asked. What ran in version 1.0.1 runs on as it did, until its new power is trusted. */
export function withinTrust(definition: Definition, place: Place): Definition {
  const former = definition.former?.();
  if (!former?.lacks || definition.unsupported.length > 0) return definition;
  const mayRun = (one: Definition): boolean => {
    const isTrusted = recordOf(one, place, scriptsOf(one, place.cwd));
    return isTrusted ? readingsOf(one, false).some(isTrusted) : risksOf(one, place.project).length === 0;
  };
  if (!mayRun(former.definition) || mayRun(definition)) return definition;
  const cure = `add --yes in your own terminal, or type /kasi-run trust ${definition.path}`;
  return withNote(former.definition, `it runs without ${former.lacks}, for want of your trust. To give it, ${cure}`);
}

/** A schedule starts only what is trusted to start by itself, or needs no trust. `whole` asks it of the latter too. */
export async function requireTrustToSchedule(
  task: Definition,
  place: Place,
  approve: Approve,
  whole = false,
): Promise<void> {
  await requireTrust(task, place, approve, whole || risksOf(task, place.project).length > 0);
}

/** For starting unattended too, which needs trust even if it only reads. */
export async function requireWholeTrust(definition: Definition, place: Place, approve: Approve): Promise<void> {
  await requireTrust(definition, place, approve, startsUnattended(definition));
}

/** For a request that the user typed. Gives what to show them. */
export async function trustDefinition(project: string, file: string): Promise<string> {
  const shown: string[] = [];
  const approve: Approve = async (text) => void shown.push(text);
  // A hook works in the session's folder, which is where `kasi run` will look for the file and its scripts.
  const cwd = existsSync(file) ? process.cwd() : project;
  const definition = await loadTrusting(resolve(cwd, file), project, approve);
  await requireWholeTrust(definition, { project, cwd }, approve);
  if (shown.length === 0) return `${file} needs no more trust than it has.`;
  return `Trusted, as it stands now: ${file}\n${shown.reverse().join('\n')}`;
}
