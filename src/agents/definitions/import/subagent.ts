import { basename, join } from 'node:path';
import { Document, visit } from 'yaml';
import { KasiError } from '../../../base/errors';
import { secretsIn } from '../../../base/secrets';
import { clip } from '../../../base/words';
import { confined } from '../../../base/write';
import { CLAUDE_AGENT, NOT_IN_PLUGINS } from '../formats/claude-agent';
import { homeOf, mend } from '../formats/claude-fields';
import { loadDefinition } from '../load';
import type { Agent, Definition, Server } from '../model';
import { claudeModel } from '../models';
import { quoted } from '../problems';
import { readSourceFile, sourceOf } from '../source';
import { agentsFolder, IMPORT_MARK, subagentName } from '../specialists';
import { type Filling, promptOf } from './prompt';
import { toolsOf } from './rights';
import { configOf, deniedOf, guardOf, serverKey, variablesOf } from './servers';

export interface Subagent {
  name: string;
  format: string;
  /** Where it belongs. */
  path: string;
  text: string;
  notCarried: string[];
}

export interface Wishes {
  name?: string;
  values?: Filling['values'];
}

/** What the model holds and a subagent cannot. */
function beyondSubagents(agent: Agent, definition: Definition): string[] {
  const others = (keys: string[] = []): string =>
    keys.map((key) => quoted(definition.agents[key]?.name ?? key)).join(', ');
  const used: [unknown, string][] = [
    [
      agent.subagents?.length,
      `its sub-agents ${others(agent.subagents)}: the Agent tool would reach any agent. Import each`,
    ],
    [agent.handoffs?.length, `its hand-offs to ${others(agent.handoffs)}. Import each`],
    [agent.timeoutSeconds, `its time limit of ${agent.timeoutSeconds} seconds`],
    [agent.asksUser, 'its questions to the user, which a subagent cannot put: kasi run waits for the answers'],
    [agent.gatedStep, `your approval before it starts, for ${quoted(agent.gatedStep)}: kasi run asks for it`],
    [agent.ownTools?.length, `its tools ${agent.ownTools?.map(({ name }) => name).join(', ')}: kasi run serves them`],
    [agent.cwd, 'its own working folder'],
    [agent.outputSchema, 'its output schema is asked for in the prompt, and not enforced'],
    [definition.flow, 'its steps: kasi run carries them out'],
    [definition.schedule, 'its schedule: kasi schedule keeps it'],
    [definition.endpoints, 'its webhooks and webchats: kasi serve serves them'],
    [definition.trigger, 'its trigger: kasi run --payload fills it in'],
  ];
  return [
    ...definition.unsupported,
    ...used.flatMap(([value, what]) => (value ? what : [])),
    ...(definition.notes ?? []),
  ];
}

/** The host ends front matter at the first "---" wherever it stands, which would drop `tools`. So that is escaped. */
function frontMatter(data: object): string {
  const document = new Document(data);
  visit(document, {
    Scalar(_, scalar) {
      if (/---|\n/.test(String(scalar.value))) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).replace(/-(?=--)/g, '\\x2d');
}

async function convert(definition: Definition, agent: Agent, name: string, filling: Filling): Promise<string> {
  const { project, lost } = filling;
  const isGated = ({ name }: Server): boolean => agent.gatedTools?.includes(`mcp__${name}`) ?? false;
  const servers = (agent.servers ?? []).filter((server) => !isGated(server));
  for (const server of (agent.servers ?? []).filter(isGated))
    lost.push(`the server ${quoted(server.name)} is withheld: each call needs your approval. kasi run asks for it`);
  const { tools, denied } = toolsOf(agent, project, lost);
  const { model, foreign } = claudeModel(agent.model);
  if (foreign) lost.push(`the model ${quoted(agent.model)} is not Claude: ${model} takes its place`);
  if (agent.skills?.length && tools && !tools.includes('Read'))
    lost.push('its skills: it has no Read tool to open them with');
  const disallowed = [...denied, ...servers.flatMap(deniedOf)];
  const guards = servers.flatMap(guardOf);
  const serverTools = servers.flatMap((server) => (server.allow ? [] : `mcp__${serverKey(server)}`));
  const listed = tools && [...tools, ...serverTools];
  const data = {
    name,
    description: clip(agent.description, 1000) || `The ${clip(agent.name, 100)} agent`,
    // An empty list gives no tools. Leaving the field out would give all.
    tools: listed?.length ? listed.join(', ') : listed,
    disallowedTools: disallowed.join(', ') || undefined,
    model,
    effort: agent.effort,
    maxTurns: agent.maxTurns,
    mcpServers:
      servers.length > 0 ? servers.map((one) => ({ [serverKey(one)]: configOf(one, project, lost) })) : undefined,
    hooks: guards.length > 0 ? { PreToolUse: guards } : undefined,
  };
  const variables = variablesOf(servers).join(', ');
  const comment = variables && `# Its servers read from your environment: ${variables}\n`;
  const prompt = await promptOf(agent, definition, filling);
  lost.push(...beyondSubagents(agent, definition));
  return `${comment}${frontMatter(data)}---\n\n${prompt}\n`;
}

/** A subagent is kept as it is, under the name that was chosen. Its front matter is written anew only if it must be. */
function copy({ path, description }: Definition, name: string, lost: string[]): string {
  const written = readSourceFile(path);
  const { body, data } = written.yaml?.fault ? sourceOf(path, mend(written)) : written;
  // Outside the plugin these would come to life.
  const ignored = homeOf(written, 'agents')?.plugin ? NOT_IN_PLUGINS.filter((key) => key in data) : [];
  lost.push(...ignored.map((key) => `${key}, which the host ignores in a plugin's agent`));
  const head = written.text.slice(written.text.indexOf('\n') + 1, written.text.length - body.length);
  if (ignored.length === 0 && data.description && /^name:.*\n(?!\n*[ \t])/m.test(head))
    return `${frontMatter({ name })}${head.replace(/^(?:name:|# Imported by kasi ).*\n/gm, '')}${body}`;
  const kept = Object.entries(data).filter(([key]) => !['name', 'description', ...ignored].includes(key));
  return `${frontMatter({ name, description, ...Object.fromEntries(kept) })}---\n${body}`;
}

/** The Claude Code subagent that a definition becomes. It never has a right that the definition lacks. */
export async function subagentOf(project: string, path: string, wishes: Wishes = {}): Promise<Subagent> {
  const definition = await loadDefinition(path, project);
  const agent = definition.main === undefined ? undefined : definition.agents[definition.main];
  if (!agent)
    throw new KasiError(`${path}: a team or a flow, which one subagent cannot be. Use kasi register or kasi run.`);
  const name = subagentName(wishes.name ?? agent.name);
  if (!name) throw new KasiError(`${path}: its name has no letter or digit. Give one with --name.`);
  const lost: string[] = [];
  const rest =
    definition.format === CLAUDE_AGENT
      ? copy(definition, name, lost)
      : await convert(definition, agent, name, { project, values: wishes.values ?? {}, lost });
  const text = `---\n${IMPORT_MARK} ${clip(basename(path), 100).replace(/-{3,}/g, '-')} (${definition.format})\n${rest}`;
  const secret = secretsIn(text).find(({ kind }) => kind === 'access token' || kind === 'private key');
  if (secret)
    throw new KasiError(`${path}: it, or a file that it pulls in, holds a secret (${secret.kind}). Remove it first.`);
  const target = confined(project, join(agentsFolder(project), `${name}.md`));
  return { name, format: definition.format, path: target, text, notCarried: [...new Set(lost)] };
}
