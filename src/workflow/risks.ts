import { printableLines } from '../base/printable';
import type { Agent, Definition, Server, Step } from '../definitions/model';
import { READERS } from './grants';
import { agentsOf, sketch, stepsOf } from './outline';
import { readScript } from './scripts';
import { liesWithin } from './within';

/** Something that needs the user's trust, and the code or settings behind it. */
export interface Risk {
  what: string;
  text?: string;
}

/** Tools that reach nothing beyond the conversation and the folders. */
const HARMLESS = [...READERS, 'TodoWrite'];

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
  if (step.kind === 'read' && !liesWithin(step.within, project)) return [{ what: `${who} reads in ${step.within}` }];
  const inOwnFolder = step.kind === 'write' && liesWithin(step.within, project) && !liesWithin(project, step.within);
  return step.kind === 'write' && !inOwnFolder ? [{ what: `${who} writes ${step.file}` }] : [];
}

function serverRisk(who: string, server: Server): Risk {
  const local = server.transport === 'stdio';
  const settings = Object.entries(local ? server.env : server.headers).map(([name, value]) => `${name}=${value}`);
  const what = local
    ? `starts the server ${[server.command, ...server.args].join(' ')}`
    : `calls the server ${server.url}`;
  return { what: `${who} ${what}`, text: settings.join('\n') };
}

function agentRisks({ name, tools, servers = [], folders = [], skills = [], cwd }: Agent, project: string): Risk[] {
  const who = `agent ${name}`;
  const strong = tools === 'inherit' ? [] : tools.filter((rule) => !HARMLESS.includes(rule));
  const places = [...folders, ...skills, ...(cwd ? [{ path: cwd }] : [])].map(({ path }) => path);
  const outside = places.filter((path) => !liesWithin(path, project));
  return [
    ...(strong.length > 0 ? [{ what: `${who} uses, without asking: ${strong.join(', ')}` }] : []),
    ...(outside.length > 0
      ? [{ what: `${who} reaches outside the project: ${[...new Set(outside)].join(', ')}` }]
      : []),
    ...servers.map((server) => serverRisk(who, server)),
  ];
}

export const risksOf = (definition: Definition, project: string): Risk[] => [
  ...stepsOf(definition).flatMap((step) => stepRisks(step, project)),
  ...agentsOf(definition).flatMap((agent) => agentRisks(agent, project)),
];

export const describeRisks = (risks: Risk[]): string =>
  risks
    .map(({ what, text }) =>
      printableLines([`  ${what}`, ...(text ? text.trimEnd().split('\n') : [])].join('\n    | ')),
    )
    .join('\n');
