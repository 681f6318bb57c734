import { join } from 'node:path';
import { isKasiError } from '../../../base/errors';
import { markedFolder, readEnvFile, serverVariables, steersPrograms } from '../env-file';
import type { Agent, Definition } from '../model';
import type { Reading } from '../reading';

const ROOT_MARKERS = ['.git', '.agentuse', 'package.json'];

const projectRootOf = (file: Reading): string => markedFolder(file.source.folder, ROOT_MARKERS) ?? file.root;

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
