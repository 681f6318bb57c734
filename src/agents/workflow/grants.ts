import { dirname, join } from 'node:path';
import { entriesIn } from '../../base/folder';
import { canonical, isInside } from '../../base/path';
import { rulePath } from '../../record/host/headless-settings';
import type { Agent, Server } from '../definitions';

export const READERS = ['Read', 'Grep', 'Glob'];
const EDITORS = ['Edit', 'Write', 'NotebookEdit'];
export const FILE_TOOLS = [...READERS, ...EDITORS];

/** What one agent may do, in the host's terms. */
export interface Grant {
  /** Absent: all. */
  tools?: string[];
  allow: string[];
  deny: string[];
  /** Granted, and put to the user at each call. */
  ask: string[];
  servers: Record<string, object>;
  cwd: string;
}

export const safeName = (name: string): string => name.replace(/[^\w-]/g, '_');

export const toolOf = (rule: string): string => rule.split('(')[0]?.split('__').slice(0, 2).join('__') ?? rule;

const within = (path: string, folder: string): boolean => isInside(canonical(path, '/'), canonical(folder, '/'));
const treeRules = (tool: string, path: string): string[] => [
  `${tool}(${rulePath(path)})`,
  `${tool}(${rulePath(path)}/**)`,
];

/** The host lets any agent read its working folder, so all in it that leads to no granted folder is denied. */
function fence(folder: string, granted: string[]): string[] {
  if (granted.some((path) => within(folder, path))) return [];
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!granted.some((inner) => within(inner, path))) return [`Read(${rulePath(path)})`];
    return entry.isDirectory() ? fence(path, granted) : [];
  });
}

function serverConfig({ name: _name, allow: _allow, deny: _deny, transport, ...config }: Server): object {
  return { type: transport, ...config };
}

export function grantOf(agent: Agent, startedIn: string): Grant {
  const cwd = agent.cwd ?? startedIn;
  const inherits = agent.tools === 'inherit';
  const rules = agent.tools === 'inherit' ? [] : agent.tools;
  const folders = agent.folders ?? [{ path: cwd, write: true }];
  const skills = (agent.skills ?? []).map(({ path }) => dirname(path));
  const reads = inherits || rules.some((rule) => FILE_TOOLS.includes(toolOf(rule)));
  const readable = [...(reads ? folders.map(({ path }) => path) : []), ...skills];
  const writable = rules.some((rule) => EDITORS.includes(rule)) ? folders.filter(({ write }) => write) : [];
  const servers = (agent.servers ?? []).map((server) => ({ server, tool: `mcp__${safeName(server.name)}` }));
  const tools = [...rules.map(toolOf), ...(skills.length > 0 ? ['Read'] : []), ...servers.map(({ tool }) => tool)];
  const runsCommands = tools.includes('Bash');
  return {
    tools: inherits ? undefined : [...new Set(tools)],
    allow: [
      // A bare file tool would be allowed everywhere.
      ...rules.filter((rule) => !READERS.includes(rule) && !EDITORS.includes(rule)),
      ...readable.filter((path) => !within(path, cwd)).flatMap((path) => treeRules('Read', path)),
      ...writable.flatMap(({ path }) => treeRules('Edit', path)),
      ...servers.flatMap(({ server, tool }) => server.allow?.map((name) => `${tool}__${safeName(name)}`) ?? tool),
    ],
    deny: [
      ...(agent.deniedTools ?? []),
      // A denied path is also denied to commands, which have a grant of their own.
      ...(readable.length > 0 && (reads || !runsCommands) ? fence(cwd, readable) : []),
      ...servers.flatMap(({ server, tool }) => server.deny?.map((name) => `${tool}__${name}`) ?? []),
    ],
    ask: (agent.gatedTools ?? []).map(safeName),
    servers: Object.fromEntries(servers.map(({ server }) => [safeName(server.name), serverConfig(server)])),
    cwd,
  };
}

/** A session has one set of rules, so agents can share one only if nobody's rules touch another's tools. */
export function canShareSession(grants: Grant[]): boolean {
  const touches = (rule: string, tools: string[]): boolean => {
    const family = { Read: FILE_TOOLS, Edit: EDITORS }[toolOf(rule)] ?? [toolOf(rule)];
    return family.some((tool) => tools.includes(tool));
  };
  const keeps = ({ tools, ...own }: Grant, other: Grant): boolean =>
    tools !== undefined &&
    own.cwd === other.cwd &&
    other.allow.every((rule) => own.allow.includes(rule) || !touches(rule, tools)) &&
    other.deny.every((rule) => own.deny.includes(rule) || !touches(rule, tools)) &&
    other.ask.every((rule) => own.ask.includes(rule) || !touches(rule, tools)) &&
    Object.entries(own.servers).every(
      ([name, config]) => JSON.stringify(other.servers[name] ?? config) === JSON.stringify(config),
    );
  return grants.every((own) => grants.every((other) => keeps(own, other)));
}
