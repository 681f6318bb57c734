import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { asList, asObject, asString, type Json, parseObject } from '../../base/json';
import { inProject } from '../../base/places';
import { singleQuoted } from '../../base/shell-quote';
import { MB, readEnds, sourceLines } from '../../base/text';
import { clip } from '../../base/words';

export interface Specialist {
  name: string;
  description: string;
  /** How the model starts it. */
  dispatch: string;
}

/** Opens the comment that `kasi import` leaves in a subagent's front matter. */
export const IMPORT_MARK = '# Imported by kasi from';

export const REGISTRY_LIMIT = 16 * MB;

const MAX_SPECIALISTS = 20;
const MAX_FILES = 1000;

export const agentsFolder = (project: string): string => join(project, '.claude', 'agents');

/** The name that an agent has once it is a subagent. */
export const subagentName = (name: string): string =>
  (
    name
      .slice(0, 64)
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  ).join('-');

const asSubagent = (name: string, description: string): Specialist => ({
  name,
  description,
  dispatch: `the Agent tool, with subagent_type ${JSON.stringify(name)}`,
});

function imported(project: string): Specialist[] {
  let files: string[];
  try {
    files = readdirSync(agentsFolder(project)).filter((name) => name.endsWith('.md'));
  } catch {
    return [];
  }
  return files
    .sort()
    .slice(0, MAX_FILES)
    .flatMap((file) => {
      const head = readEnds(join(agentsFolder(project), file), 4096) ?? '';
      if (!head.slice(0, 100).includes(IMPORT_MARK)) return [];
      const field = (key: string): string =>
        new RegExp(`^${key}: (.*)`, 'm')
          .exec(head)?.[1]
          ?.trim()
          .replace(/^(["'])(.*)\1$/, '$2') ?? '';
      return field('name') ? asSubagent(field('name'), field('description')) : [];
    });
}

function registryEntries(project: string): Json[] {
  const text = sourceLines(inProject(project, 'registry', 'agents.json'), REGISTRY_LIMIT)?.join('\n') ?? '';
  return asList(parseObject(text)?.agents).map(asObject);
}

export const registeredPaths = (project: string): string[] =>
  registryEntries(project).flatMap(({ path, status }) =>
    typeof path === 'string' && status !== 'archived' ? resolve(project, path) : [],
  );

function registered(project: string): Specialist[] {
  return registryEntries(project).flatMap(({ name, description, path, format, status }) => {
    if (typeof name !== 'string' || typeof path !== 'string' || status === 'archived') return [];
    const full = resolve(project, path);
    if (full.length > 500 || /\p{Cc}/u.test(full) || !existsSync(full)) return [];
    const about = asString(description) ?? '';
    if (format === 'claude-agent' && path.startsWith('.claude/agents/')) return asSubagent(name, about);
    const dispatch = `the Bash tool: kasi run ${singleQuoted(full)} --input '<the brief>'`;
    return { name, description: about, dispatch };
  });
}

/** The user's own agents that `/kasi-multi` may pick. A hook calls this: it uses no package, and never throws. */
export function extraSpecialists(project: string): Specialist[] {
  const byName = new Map<string, Specialist>();
  for (const one of [...imported(project), ...registered(project)])
    if (one.name.length <= 64 && !/\p{Cc}/u.test(one.name) && !byName.has(subagentName(one.name)))
      byName.set(subagentName(one.name), { ...one, description: clip(one.description, 160) });
  return [...byName.values()].slice(0, MAX_SPECIALISTS);
}
