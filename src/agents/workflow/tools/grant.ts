import { KasiError } from '../../../base/errors';
import type { Agent, OwnTool } from '../../definitions';
import type { Data } from '../data';
import type { Grant } from '../grants';
import type { Run } from '../run';
import { hostName, SERVER_NAME, SERVER_RULE } from './names';

interface Serving {
  tools: OwnTool[];
  settings: Promise<object>;
}

/** Agents with the same tools get the same server, and so can share a session of the host. */
const servings = new WeakMap<Run, Serving[]>();

function serverFor(tools: OwnTool[], data: Data, run: Run): Promise<object> {
  const open = servings.get(run) ?? [];
  const same = open.find((one) => one.tools.length === tools.length && one.tools.every((tool) => tools.includes(tool)));
  if (same) return same.settings;
  const settings = import('./server').then(({ serveTools }) => serveTools(tools, data, run));
  servings.set(run, [...open, { tools, settings }]);
  return settings;
}

/** Adds the agent's own tools to what it may do. */
export async function withOwnTools(grant: Grant, { name, ownTools = [] }: Agent, data: Data, run: Run): Promise<Grant> {
  if (ownTools.length === 0) return grant;
  const names = ownTools.map((tool) => hostName(tool.name));
  const twice = names.find((one, index) => names.indexOf(one) !== index);
  if (twice) throw new KasiError(`two tools of ${name} would both be called ${twice}. Rename one.`);
  if (Object.hasOwn(grant.servers, SERVER_NAME))
    throw new KasiError(`${name} has a server called "${SERVER_NAME}", the name that its tools need. Rename it.`);
  return {
    ...grant,
    tools: grant.tools && [...new Set([...grant.tools, SERVER_RULE])],
    allow: [...grant.allow, ...names],
    servers: { ...grant.servers, [SERVER_NAME]: await serverFor(ownTools, data, run) },
  };
}
