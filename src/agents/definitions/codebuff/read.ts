import { isKasiError, KasiError } from '../../../base/errors';
import { isObject, type Json } from '../../../base/json';
import { checkPinned, warnOfSlip } from '../advice';
import { type Code, mayEvaluate } from '../evaluation-trust';
import type { Definition } from '../model';
import { fieldName, findingsOf, nearest, PARSING, quoted } from '../problems';
import type { Place, Reading } from '../reading';
import type { FieldPath } from '../yaml';
import { builtInFor } from './built-in-agents';
import { changeHooksIn } from './change-hooks';
import { withChild } from './child';
import { Crew } from './crew';
import { formerOf } from './former';
import { type Outline, outlineOf } from './literal';
import { definitionOf } from './map';
import { collect, isPath, type Module } from './modules';
import { bareId, hasDefaultExport, neighboursOf } from './neighbours';
import { type CodebuffAgent, DEFINITION, RULES } from './schema';

type Modules = Map<string, Module>;

/** Reports on the fields that `isKnown`: all of them once the file has run, and before that the plain ones. */
function check(value: Json, isKnown: (key: string) => boolean, { offsets }: Outline, file: Reading): void {
  const placeOf = (field: FieldPath): Place => ({
    line: file.bodyLineAt(offsets.get(String(field[0])) ?? 0),
    field: fieldName(field),
  });
  const findings = findingsOf(DEFINITION.safeParse(value, PARSING).error?.issues ?? [], DEFINITION, value);
  for (const { field, message, cure } of findings)
    if (isKnown(String(field[0]))) file.error(placeOf(field), message, cure);
  const isSound = (key: string): boolean => isKnown(key) && !findings.some(({ field }) => field[0] === key);
  const agent = value as Partial<CodebuffAgent>;
  for (const { fields, broken, message, cure } of RULES)
    if (fields.every(isSound) && broken(agent)) file.error(placeOf(fields.slice(0, 1)), message, cure);
  const unused = Object.keys(DEFINITION.shape).filter((key) => !(key in value) && !offsets.has(key));
  for (const key of [...offsets.keys()].slice(0, 200)) {
    const meant = key in DEFINITION.shape ? undefined : nearest(key, unused);
    if (meant) warnOfSlip(file, placeOf([key]), meant);
  }
  if (isSound('model')) checkPinned(file, placeOf(['model']), agent.model);
  if (!isSound('id')) return;
  const neighbours = neighboursOf(file);
  const twin = neighbours.get(agent.id ?? '');
  if (twin) file.warn(placeOf(['id']), `is also the id in ${twin}, and Codebuff refuses the second`, 'Rename one.');
  for (const reference of isSound('spawnableAgents') ? (agent.spawnableAgents ?? []) : [])
    if (
      !reference.includes('/') &&
      reference !== agent.id &&
      !neighbours.has(bareId(reference)) &&
      !builtInFor(reference)
    )
      file.warn(
        placeOf(['spawnableAgents']),
        `${quoted(reference)} is no agent in .agents`,
        'Add it, or name it as publisher/id@version.',
      );
}

/** An id in quotes, or a constant that spells one, as `Agents.file_picker` does. */
const MENTION = /["'`/]([a-z0-9-]{1,100})(?=["'`@])|\.([a-z0-9]{1,50}_[a-z0-9_]{1,50})/g;

/** All that reading a definition may run, and the files of the agents among it, by id. */
interface Program {
  modules: Modules;
  agents: Map<string, string>;
}

const filesOf = ({ modules }: Program): Code['files'] => [...modules].map(([path, { text }]) => ({ path, text }));

/**
 * Adds the agents that any of the text names. One that cannot be read is left out. `narrow` also leaves out those that
 * only a constant names, or that import other than by path.
 */
async function withSpawnable(own: Modules, file: Reading, narrow = false): Promise<Program> {
  const [modules, agents] = [new Map(own), new Map<string, string>()];
  if (![...modules.values()].some(({ text }) => text.includes('spawnableAgents'))) return { modules, agents };
  const neighbours = neighboursOf(file);
  for (const { text } of modules.values())
    for (const [, inQuotes, member = ''] of text.matchAll(MENTION)) {
      const id = inQuotes ?? (narrow ? '' : member.replaceAll('_', '-'));
      const path = neighbours.get(id);
      neighbours.delete(id);
      const grown = new Map(path === undefined ? [] : modules);
      if (path === undefined || (await collect(path, file, grown))) continue;
      if (narrow && [...grown.values()].some(({ imports }) => !Object.keys(imports).every(isPath))) continue;
      for (const [name, module] of grown) modules.set(name, module);
      agents.set(id, path);
    }
  return { modules, agents };
}

/** Trust from version 1.0.1 covers the narrow program. It holds as long as that has every agent that can be spawned. */
async function programOf(own: Modules, file: Reading): Promise<Program> {
  const { path } = file.source;
  const isTrusted = (program: Program): boolean => mayEvaluate(file.project, { path, files: filesOf(program) });
  const whole = await withSpawnable(own, file);
  if (isTrusted(whole)) return whole;
  const narrow = await withSpawnable(own, file, true);
  const main = isTrusted(narrow) && DEFINITION.safeParse(await evaluate(path, narrow.modules, file)).data;
  if (!main) return whole;
  const members = await membersOf(main, narrow, file);
  const spawnable = [...members.values()].flatMap(({ spawnableAgents = [] }) => spawnableAgents.map(bareId));
  return spawnable.some((id) => !members.has(id) && whole.agents.has(id)) ? whole : narrow;
}

/** The default export, or why there is none. */
async function evaluate(entry: string, modules: Modules, file: Reading): Promise<Json | string> {
  const code = Object.fromEntries([...modules].map(([path, { code, imports }]) => [path, { code, imports }]));
  try {
    const value = await withChild(file.source.folder, undefined, (ask) =>
      ask({ type: 'evaluate', entry, modules: code }),
    );
    return isObject(value) ? value : 'its default export is not an object';
  } catch (error) {
    if (!isKasiError(error)) throw error;
    return error.message;
  }
}

/** The agent and all that it can come to spawn. A local agent is never replaced by ours, even one that is faulty. */
async function membersOf(main: CodebuffAgent, { modules, agents }: Program, file: Reading) {
  const members = new Map([[main.id, main]]);
  const local = async (path: string | undefined): Promise<CodebuffAgent | undefined> =>
    path === undefined ? undefined : DEFINITION.safeParse(await evaluate(path, modules, file)).data;
  for (const { spawnableAgents = [] } of members.values())
    for (const reference of spawnableAgents) {
      const id = bareId(reference);
      if (members.has(id)) continue;
      const agent = neighboursOf(file).has(id) ? await local(agents.get(id)) : builtInFor(reference);
      if (agent?.id === id) members.set(id, agent);
    }
  return members;
}

async function crewOf(main: CodebuffAgent, program: Program, file: Reading): Promise<Crew> {
  const members = await membersOf(main, program, file);
  const runsHooks = [...members.values()].some(({ toolNames = [], handleSteps = '' }) =>
    [...toolNames, handleSteps].some((text) => text.includes('run_file_change_hooks')),
  );
  return new Crew(members, runsHooks ? changeHooksIn(file.root) : []);
}

export async function readCodebuff(file: Reading): Promise<(() => Promise<Definition>) | undefined> {
  const { path, text } = file.source;
  const modules: Modules = new Map();
  const obstacle = await collect(path, file, modules);
  if (obstacle && !obstacle.ours) return void file.error(obstacle, obstacle.message, obstacle.cure);
  if (!hasDefaultExport(text))
    return void file.error({ line: 1 }, 'has no default export', 'Add "export default definition".');
  const outline = await outlineOf(path, text);
  const { known, offsets, complete } = outline;
  const checkUnrun = (): void => check(known, (key) => key in known || (complete && !offsets.has(key)), outline, file);
  if (obstacle) {
    file.warn(obstacle, `${obstacle.message}, so only plain fields were checked`, obstacle.cure);
    checkUnrun();
    return () =>
      Promise.reject(new KasiError(`${obstacle.file}:${obstacle.line}: ${obstacle.message}. ${obstacle.cure}`));
  }
  const program = await programOf(modules, file);
  if (!file.mayRun(filesOf(program))) return void checkUnrun();
  const value = await evaluate(path, program.modules, file);
  if (typeof value === 'string') return void file.error({ line: 1 }, `cannot be evaluated: ${value}`, 'Mend its code.');
  check(value, () => true, outline, file);
  const main = DEFINITION.safeParse(value).data;
  if (!main) return undefined;
  return async () => {
    const crew = await crewOf(main, program, file);
    return { ...definitionOf(main, crew, path), former: formerOf(main, crew, path) };
  };
}
