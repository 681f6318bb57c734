import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isKasiError } from '../../../base/errors';
import { ancestors } from '../../../base/places';
import { readEnvFile, steersPrograms } from '../env-file';
import type { Agent, Definition } from '../model';
import type { Reading } from '../reading';
import { serverVariables } from '../server-variables';

const ROOT_MARKERS = ['.git', '.agentuse', 'package.json'];

const projectRootOf = (file: Reading): string =>
  ancestors(file.source.folder).find((folder) => ROOT_MARKERS.some((name) => existsSync(join(folder, name)))) ??
  file.root;

/** The `.env` at AgentUse's project root, or else beside the file, if it has a variable that a server names. */
export function envFileOf(file: Reading, agents: Agent[], notes: string[]): Definition['envFile'] {
  const wanted = serverVariables(agents);
  if (wanted.length === 0) return undefined;
  for (const root of new Set([projectRootOf(file), file.source.folder])) {
    const path = join(root, '.env');
    try {
      const values = readEnvFile(path);
      const found = wanted.filter((name) => values.has(name));
      for (const name of found.filter(steersPrograms))
        notes.push(`${name} is not taken from ${path}, as it steers programs. Set it in your shell`);
      const names = found.filter((name) => !steersPrograms(name));
      if (names.length > 0) return { path, names };
    } catch (error) {
      if (!isKasiError(error)) throw error;
      notes.push(`a .env is passed over: ${error.message}`);
    }
  }
  return undefined;
}
