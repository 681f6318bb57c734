import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { isKasiError, KasiError, messageOf } from '../../base/errors';
import { clip } from '../../base/words';
import { type Definition, loadDefinition, needsTrust, type Sighting, suggest, survey } from '../definitions';
import { membersOf } from './members';
import { risksOf } from './risks';
import { type Place, requireTrust, trustDefinition } from './trust';

export interface Listed {
  name: string;
  /** Absolute. */
  path: string;
  format: string;
  description: string;
  /** The names of its team's or flow's agents, each of which can be run alone. */
  members: string[];
  /** Whether it would run without asking: it is trusted as it stands, or needs no trust. */
  trusted: boolean;
  /** What it needs that `kasi run` cannot do. */
  unsupported: string[];
  origin: Sighting['origin'];
}

/** What a name stands for. `member` goes into the run's start. */
export interface Found {
  path: string;
  member?: string;
}

interface Entry extends Sighting {
  /** Absent for a file that has errors, that is no agent or flow, or that is a program which is not trusted. */
  definition?: Definition;
  error?: string;
}

async function entryOf(sighting: Sighting, project: string): Promise<Entry> {
  if (!sighting.runnable) return sighting;
  try {
    const definition = await loadDefinition(sighting.path, project);
    return { ...sighting, name: definition.name, definition };
  } catch (error) {
    return needsTrust(error) ? sighting : { ...sighting, error: messageOf(error) };
  }
}

async function entriesOf(sightings: Sighting[], project: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const sighting of sightings) entries.push(await entryOf(sighting, project));
  return entries;
}

async function isTrusted(definition: Definition, project: string): Promise<boolean> {
  try {
    if (risksOf(definition, project).length > 0)
      await requireTrust(definition, { project, cwd: project }, () => Promise.reject(new KasiError('not trusted')));
    return true;
  } catch (error) {
    if (!isKasiError(error)) throw error;
    return false;
  }
}

const memberNames = ({ definition }: Entry): string[] =>
  definition ? membersOf(definition).map(({ name }) => name) : [];

const clash = (name: string, choices: string[]): string =>
  `"${clip(name, 80)}" is the name of ${choices.length} definitions: ${choices.join(', ')}. Give the path of one.`;

/** What can be run in a project, by name. It runs no code that the user has not trusted. */
export async function listAgents(
  project: string,
): Promise<{ agents: Listed[]; problems: { path: string; message: string }[] }> {
  const { sightings, faults } = await survey(project);
  const entries = (await entriesOf(sightings, project)).filter(({ runnable }) => runnable);
  const problems = faults.map((message) => ({ path: project, message }));
  const agents: Listed[] = [];
  for (const entry of entries) {
    const { name, path, format, origin, definition, error } = entry;
    const twins = entries.filter((other) => other.name === name && !other.error);
    const peers = twins.filter((other) => other.origin === origin).map((other) => other.path);
    const isHidden = origin === 'user' && peers.length < twins.length;
    if (error) problems.push({ path, message: error });
    if (error || isHidden) continue;
    if (peers.length > 1 && peers[0] === path) problems.push({ path, message: clash(name, peers) });
    const { description = '', unsupported = [] } = definition ?? {};
    const trusted = definition !== undefined && (await isTrusted(definition, project));
    agents.push({ name, path, format, description, members: memberNames(entry), trusted, unsupported, origin });
  }
  return { agents: agents.sort((a, b) => a.name.localeCompare(b.name)), problems };
}

const stemOf = (path: string): string => basename(path).replace(/(?:\.agent|\.afm)?\.[^.]*$/, '');

const isFile = (path: string): boolean => existsSync(path) && !statSync(path).isDirectory();

/** The ways to read a name, best first. The first that fits anything decides. */
function readingsOf(name: string): ((entry: Entry) => Found[])[] {
  const team = name.slice(0, Math.max(0, name.lastIndexOf('/')));
  const whole = (entry: Entry, fits: boolean): Found[] => (fits ? [{ path: entry.path }] : []);
  const works = (entry: Entry): boolean => entry.runnable && !entry.error;
  const isCalled = (entry: Entry, word: string): boolean => entry.name === word || stemOf(entry.path) === word;
  return [
    (entry) => whole(entry, works(entry) && entry.name === name),
    (entry) => whole(entry, entry.runnable && isCalled(entry, name)),
    (entry) =>
      team && entry.runnable && isCalled(entry, team)
        ? [{ path: entry.path, member: name.slice(team.length + 1) }]
        : [],
    (entry) => (memberNames(entry).includes(name) ? [{ path: entry.path, member: name }] : []),
  ];
}

function only(name: string, found: Found[]): Found | undefined {
  if (found.length < 2) return found[0];
  const choices = found.map(({ path, member }) => (member === undefined ? path : `${path}/${member}`));
  throw new KasiError(clash(name, choices));
}

/**
 * What the user means by a path, a name, `team/member` or a member's name. A file wins over a name, and the project's
 * agents over the user's own. `paths: false` is for a caller that may name nothing but what is listed.
 */
export async function findAgent(name: string, { project, cwd }: Place, { paths = true } = {}): Promise<Found> {
  const path = resolve(cwd, name);
  const cut = Math.max(0, name.lastIndexOf('/'));
  const teamFile = resolve(cwd, name.slice(0, cut));
  if (paths && isFile(path)) return { path };
  if (paths && isFile(teamFile)) return { path: teamFile, member: name.slice(cut + 1) };
  const { sightings, faults } = await survey(project);
  // A program's name is known from its text, and loading it would start a process.
  const loaded = sightings.filter(({ format }) => format !== 'codebuff');
  const entries = [...(await entriesOf(loaded, project)), ...sightings.filter((one) => !loaded.includes(one))];
  for (const origin of ['project', 'user'])
    for (const reading of readingsOf(name)) {
      const found = only(name, entries.filter((entry) => entry.origin === origin).flatMap(reading));
      if (found) return found;
    }
  // Loading one of these says why it cannot be run.
  const other = only(
    name,
    entries.filter((entry) => entry.name === name).map((entry) => ({ path: entry.path })),
  );
  if (other) return other;
  if (paths && existsSync(path)) return { path };
  const known = entries.flatMap((entry) => (entry.runnable ? [entry.name, ...memberNames(entry)] : []));
  const cure = suggest(name, [...new Set(known)], 'Check the path, or see the names with kasi agents.');
  throw new KasiError([`${clip(name, 300)}: no such file, and no agent has that name.`, cure, ...faults].join(' '));
}

/** For a request that the user typed. What it gives to show them names the file. */
export async function trustNamed(project: string, name: string): Promise<string> {
  if (existsSync(name) ? isFile(name) : isFile(resolve(project, name))) return trustDefinition(project, name);
  return trustDefinition(project, (await findAgent(name, { project, cwd: process.cwd() })).path);
}

/** The file, for messages: as the user typed it, if they did. */
export const shownPath = (typed: string, { path }: Found): string => (resolve(typed) === path ? typed : path);
