import { printableLines } from '../../base/printable';
import { liesWithin, linkedTo, realPath, steersTools } from '../../base/real-path';
import type { Agent, Definition, OwnTool, Server, Step } from '../definitions';
import { READERS } from './grants';
import { noteFolders } from './notebook';
import { agentsOf, sketch, stepsOf } from './outline';
import { placesOfAgent } from './places';
import { readScript } from './scripts';
import { unattendedRisks } from './unattended';

/** Something that needs the user's trust, and the code or settings behind it. */
export interface Risk {
  what: string;
  text?: string;
}

/** Tools that reach nothing beyond the conversation and the folders. */
const HARMLESS = [...READERS, 'TodoWrite'];

function shown(path: string, project: string): string {
  const real = linkedTo(path, project);
  return real ? `${path} (a link to ${real})` : path;
}

/** A plain file in a folder below the project. A link could make that any folder, the source code's included. */
function isOwnOutput({ file, within }: Extract<Step, { kind: 'write' }>, project: string): boolean {
  const inOwnFolder = liesWithin(within, project) && !liesWithin(project, within);
  return inOwnFolder && !linkedTo(file, project) && !steersTools(realPath(file), realPath(project));
}

function stepRisks(step: Step, project: string): Risk[] {
  const who = `step ${step.id}`;
  if (step.kind === 'program') return [{ what: `${who} runs a program`, text: step.source }];
  if (step.kind === 'code') {
    const { source, language } = step;
    if ('inline' in source) return [{ what: `${who} runs ${language}`, text: source.inline }];
    return [{ what: `${who} runs ${source.file}`, text: readScript(source.file) }];
  }
  if (step.kind === 'http' || step.kind === 'sse') {
    const headers = Object.entries(step.headers).map(([name, value]) => `${name}: ${sketch(value)}`);
    const text = [...headers, ...(step.body ? [JSON.stringify(step.body)] : [])].join('\n');
    return [{ what: `${who} calls ${step.method} ${sketch(step.url)}`, text }];
  }
  if (step.kind === 'read' && !liesWithin(step.within, project))
    return [{ what: `${who} reads in ${shown(step.within, project)}` }];
  if (step.kind !== 'write' || isOwnOutput(step, project)) return [];
  return [{ what: `${who} writes ${shown(step.file, project)}` }];
}

function serverRisk(who: string, server: Server): Risk {
  const local = server.transport === 'stdio';
  const settings = Object.entries(local ? server.env : server.headers).map(([name, value]) => `${name}=${value}`);
  const what = local
    ? `starts the server ${[server.command, ...server.args].join(' ')}`
    : `calls the server ${server.url}`;
  return { what: `${who} ${what}`, text: settings.join('\n') };
}

function toolRisks(who: string, tool: OwnTool): Risk[] {
  const has = `${who} has the tool ${tool.name}, which`;
  if (tool.kind === 'function') return [];
  if (tool.kind === 'python') return [{ what: `${has} runs ${tool.function} in ${tool.file}`, text: tool.source }];
  const sent = Object.entries({ ...tool.query, ...tool.defaults, Authorization: tool.authorization?.value });
  const text = sent.flatMap(([name, value]) => (value ? `${name}=${sketch(value)}` : [])).join('\n');
  return [{ what: `${has} calls GET ${sketch(tool.url)}`, text }];
}

function agentRisks(agent: Agent, project: string): Risk[] {
  const { name, tools, servers = [] } = agent;
  const who = `agent ${name}`;
  const strong = tools === 'inherit' ? [] : tools.filter((rule) => !HARMLESS.includes(rule));
  const asked = strong.filter((rule) => agent.gatedTools?.includes(rule));
  const unasked = strong.filter((rule) => !asked.includes(rule));
  const places = placesOfAgent(agent);
  const listed = (paths: string[]): string => paths.map((path) => shown(path, project)).join(', ');
  const outside = places.filter((path) => !liesWithin(path, project));
  const linked = places.filter((path) => strong.length > 0 && !outside.includes(path) && linkedTo(path, project));
  return [
    ...(unasked.length > 0 ? [{ what: `${who} uses, without asking: ${unasked.join(', ')}` }] : []),
    ...(asked.length > 0 ? [{ what: `${who} uses, with your approval of each call: ${asked.join(', ')}` }] : []),
    ...(outside.length > 0 ? [{ what: `${who} reaches outside the project: ${listed(outside)}` }] : []),
    ...(linked.length > 0 ? [{ what: `${who} works in ${listed(linked)}` }] : []),
    ...servers.map((server) => serverRisk(who, server)),
    ...(agent.ownTools ?? []).flatMap((tool) => toolRisks(who, tool)),
  ];
}

/** A reference has this form in every template, wherever in the definition that lies. */
const VARIABLE_REFERENCE = /"path":\["env","(\w{1,200})"/g;

function variableRisks(definition: Definition): Risk[] {
  const names = new Set(Array.from(JSON.stringify(definition).matchAll(VARIABLE_REFERENCE), ([, name]) => name));
  return names.size > 0 ? [{ what: `it reads your variables ${[...names].join(', ')}` }] : [];
}

const envFileRisks = ({ envFile }: Definition, project: string): Risk[] =>
  envFile ? [{ what: `its servers get ${envFile.names.join(', ')} from ${shown(envFile.path, project)}` }] : [];

/** Its own notes and slots need no trust, but what they hold steers it, and can be carried away. */
function keepingRisks(definition: Definition, project: string): Risk[] {
  const folders = [...new Set(agentsOf(definition).flatMap((agent) => noteFolders(agent, project)))];
  const slots = [...new Set(Object.values(definition.flow?.lasting ?? {}).map(({ slot }) => slot))];
  return [
    ...(folders.length > 0
      ? [{ what: `it keeps notes, which this trust does not cover, in ${folders.join(', ')}` }]
      : []),
    ...(slots.length > 0 ? [{ what: `it uses the kept slots ${slots.join(', ')}` }] : []),
  ];
}

export function risksOf(definition: Definition, project: string): Risk[] {
  const risks = [
    ...stepsOf(definition).flatMap((step) => stepRisks(step, project)),
    ...agentsOf(definition).flatMap((agent) => agentRisks(agent, project)),
    ...envFileRisks(definition, project),
    ...(definition.scripts ?? []).map((path) => ({ what: `it runs ${shown(path, project)}`, text: readScript(path) })),
  ];
  // A variable is at risk only where something could carry it away.
  return risks.length > 0
    ? [...risks, ...unattendedRisks(definition), ...variableRisks(definition), ...keepingRisks(definition, project)]
    : [];
}

export const describeRisks = (risks: Risk[]): string =>
  risks
    .map(({ what, text }) =>
      printableLines([`  ${what}`, ...(text ? text.trimEnd().split('\n') : [])].join('\n    | ')),
    )
    .join('\n');
