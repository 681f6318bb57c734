import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, firstLineOf, messageOf } from '../../../base/errors';
import { parseObject } from '../../../base/json';
import { repairAdvice } from '../../../base/packages';
import { inCenter, inPlugin } from '../../../base/places';
import { readSource, readText } from '../../../base/text';
import { fingerprint } from '../../../base/words';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../../../base/write';
import type { Session } from '../../../record/journal/session';
import { PatternBudget, slowPattern } from '../pattern-budget';
import { contractPaths } from '../places';
import type { Contract, Entry } from './contract';

export interface Binding extends Contract {
  /** The agent that it binds. Absent for the whole session. */
  agent?: string;
}

/** Compiling needs YAML, so a hook does it only when the text has changed. */
async function compiled(path: string, project: string, budget: PatternBudget): Promise<Contract> {
  const text = readText(path) ?? '';
  const cache = inCenter('cache', `contract-4-${fingerprint(path)}.json`);
  const saved = parseObject(readSource(cache) ?? '');
  if (saved?.text === text) return saved.contract as Contract;
  const contract = (await import('./compile')).compileContract(text, path, { project, budget });
  // A busy machine may be why a pattern was cut off, so it is tried again.
  if (contract.entries.some(({ slow }) => slow)) return contract;
  try {
    ensurePrivateFolder(dirname(cache));
    writeAtomic(cache, JSON.stringify({ text, contract }), OWNER_ONLY);
  } catch {
    // It is compiled again next time.
  }
  return contract;
}

/** Narrower than `agentNames`: an agent in one user's home must not change whom a team's contract binds. */
const hasSharedAgentFile = (name: string, project: string): boolean =>
  /^[\w-]+$/.test(name) &&
  [inPlugin('agents'), join(project, '.claude', 'agents')].some((folder) => existsSync(join(folder, `${name}.md`)));

function agentOf({ path, id = '' }: Contract, project: string): string | undefined {
  const name = id.replace(/^kasidit:/, '');
  if (hasSharedAgentFile(name, project)) return name;
  const byPath = basename(path).replace(/[.-]?employee\.md$/, '') || basename(dirname(path));
  return byPath === '.kasidit' || byPath === 'agents' ? undefined : byPath;
}

function problemOf(error: unknown, path: string): string {
  if (codeOf(error) === 'MODULE_NOT_FOUND')
    return `${path}: reading it needs a package that is missing. ${repairAdvice()}`;
  return messageOf(error).includes(path) ? messageOf(error) : `${path}: ${firstLineOf(error)}`;
}

/** One line for a contract, however many there are. */
export function slowProblems(path: string, [first, ...more]: Entry[]): string[] {
  return first ? [`${path}: ${slowPattern(first.text)}${more.length > 0 ? ` So were ${more.length} more.` : ''}`] : [];
}

export async function loadContracts(project: string): Promise<{ contracts: Binding[]; problems: string[] }> {
  const contracts: Binding[] = [];
  const problems: string[] = [];
  const budget = new PatternBudget();
  for (const path of contractPaths(project)) {
    try {
      const contract = await compiled(path, project, budget);
      problems.push(
        ...slowProblems(
          path,
          contract.entries.filter(({ slow }) => slow),
        ),
      );
      contracts.push({ ...contract, agent: agentOf(contract, project) });
    } catch (error) {
      problems.push(problemOf(error, path));
    }
  }
  return { contracts, problems };
}

/** The session's contract binds its subagents too, or a dispatch would be a way round it. */
export const binding = <T extends { agent?: string }>(contracts: T[], agentTypes: (string | undefined)[]): T[] =>
  contracts.filter(({ agent }) => !agent || agentTypes.some((type) => type?.replace(/^.*:/, '') === agent));

/** Each problem is told once a session. */
export const problemNews = (problems: string[], session: Session): string[] =>
  problems
    .filter((problem) => session.firstTime(`contract ${fingerprint(problem)}`))
    .map((problem) => `[kasidit] Not enforced: ${problem}`);
