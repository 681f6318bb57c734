import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isKasiError, messageOf } from '../../base/errors';
import { asObject, asString } from '../../base/json';
import { hostHome } from '../../base/places';
import { candidatesIn } from './candidates';
import { idOf } from './codebuff/neighbours';
import { detect, readDefinitionFile } from './inspect';
import { SURE } from './reader';
import { readSourceEnds, type Source } from './source';
import { registeredPaths } from './specialists';

/** A definition's file, as far as it can be known without loading it. */
export interface Sighting {
  path: string;
  format: string;
  /** The name that it seems to have. Loading it may tell better. */
  name: string;
  /** False for a skill, a hook and the like. */
  runnable: boolean;
  origin: 'project' | 'user';
}

/** Of a larger file only the ends are looked at: lock files and translations take long to parse. */
const READ_WHOLE = 64 * 1024;
/** A server answers other requests between so many files. */
const BATCH = 200;

const userFolders = (): string[] => [
  join(hostHome(), 'agents'),
  ...['agents', 'tasks', 'triggers'].map((folder) => join(homedir(), '.yapflows', folder)),
];

const nameOf = ({ shape, path, data, stem }: Source): string =>
  (shape === 'code' ? idOf(path) : (asString(data.name) ?? asString(asObject(data.structure).id))) || stem;

function sight(path: string, least: number, origin: Sighting['origin']): Sighting | undefined {
  try {
    const source = statSync(path).size > READ_WHOLE ? readSourceEnds(path) : readDefinitionFile(path);
    const format = detect(source, least);
    return format && { path, format: format.name, name: nameOf(source), runnable: !format.inert, origin };
  } catch {
    // Nothing shows that it is a definition. Named by its path, it gets its error.
    return undefined;
  }
}

/** The definitions that are registered, those in the project's folders, and the user's own. Nothing is run. */
export async function survey(project: string): Promise<{ sightings: Sighting[]; faults: string[] }> {
  const faults: string[] = [];
  const filesIn = (folder: string): string[] => {
    try {
      return existsSync(folder) ? candidatesIn(folder) : [];
    } catch (error) {
      if (!isKasiError(error)) throw error;
      faults.push(messageOf(error));
      return [];
    }
  };
  const groups: [paths: string[], least: number, origin: Sighting['origin']][] = [
    [registeredPaths(project), SURE.ifNamed, 'project'],
    [filesIn(project), SURE.weak, 'project'],
    [userFolders().flatMap(filesIn), SURE.weak, 'user'],
  ];
  const byRealPath = new Map<string, Sighting>();
  for (const [paths, least, origin] of groups)
    for (const [index, path] of paths.entries()) {
      if (index % BATCH === BATCH - 1) await setImmediate();
      const sighting = sight(path, least, origin);
      if (sighting && !byRealPath.has(realpathSync(path))) byRealPath.set(realpathSync(path), sighting);
    }
  return { sightings: [...byRealPath.values()], faults };
}
