import { isKasiError, KasiError } from '../../../base/errors';
import { isObject, type Json } from '../../../base/json';
import { checkPinned, warnOfSlip } from '../advice';
import type { Definition } from '../model';
import { fieldName, findingsOf, nearest, PARSING, quoted } from '../problems';
import type { Place, Reading } from '../reading';
import type { FieldPath } from '../yaml';
import { withChild } from './child';
import { type Outline, outlineOf } from './literal';
import { definitionOf } from './map';
import { collect, type Module } from './modules';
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
    if (!reference.includes('/') && reference !== agent.id && !neighbours.has(bareId(reference)))
      file.warn(
        placeOf(['spawnableAgents']),
        `${quoted(reference)} is no agent in .agents`,
        'Add it, or name it as publisher/id@version.',
      );
}

/** An id in quotes, or a constant that spells one, as `Agents.file_picker` does. */
const MENTION = /["'`/]([a-z0-9-]{1,100})(?=["'`@])|\.([a-z0-9]{1,50}_[a-z0-9_]{1,50})/g;

/** Adds the agents that any of the text names, and gives their files by id. One that cannot be read is left out. */
async function addSpawnable(modules: Modules, file: Reading): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  if (![...modules.values()].some(({ text }) => text.includes('spawnableAgents'))) return found;
  const neighbours = neighboursOf(file);
  for (const { text } of modules.values())
    for (const [, inQuotes, member = ''] of text.matchAll(MENTION)) {
      const id = inQuotes ?? member.replaceAll('_', '-');
      const path = neighbours.get(id);
      neighbours.delete(id);
      const grown = new Map(path === undefined ? [] : modules);
      if (path === undefined || (await collect(path, file, grown))) continue;
      for (const [name, module] of grown) modules.set(name, module);
      found.set(id, path);
    }
  return found;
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

async function teamOf(main: CodebuffAgent, paths: Map<string, string>, modules: Modules, file: Reading) {
  const team = new Map([[main.id, main]]);
  for (const { spawnableAgents = [] } of team.values())
    for (const id of spawnableAgents.map(bareId)) {
      const path = team.has(id) ? undefined : paths.get(id);
      const agent = path === undefined ? undefined : DEFINITION.safeParse(await evaluate(path, modules, file)).data;
      if (agent?.id === id) team.set(id, agent);
    }
  return team;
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
  const spawnable = await addSpawnable(modules, file);
  if (!file.mayRun([...modules].map(([name, module]) => ({ path: name, text: module.text })))) return void checkUnrun();
  const value = await evaluate(path, modules, file);
  if (typeof value === 'string') return void file.error({ line: 1 }, `cannot be evaluated: ${value}`, 'Mend its code.');
  check(value, () => true, outline, file);
  const main = DEFINITION.safeParse(value).data;
  return main && (async () => definitionOf(main, await teamOf(main, spawnable, modules, file), path));
}
