import { homedir, tmpdir } from 'node:os';
import { basename, resolve } from 'node:path';
import { z } from 'zod';
import { asObject, asString } from '../../../base/json';
import { checkHasPrompt, checkPinned, checkSlips } from '../advice';
import type { Agent, Definition, Server } from '../model';
import { quoted } from '../problems';
import { defineFormat, SURE } from '../reader';
import type { Reading } from '../reading';
import { singleAgent } from '../single-agent';
import { envFileOf } from './agentuse-env';
import { isStoreName, storeTools } from './agentuse-store';
import { asHostVariables } from './placeholders';

const text = z.string();
const texts = z.array(text).optional();
const positive = z.number().positive().optional();
const object = z.looseObject({});
const switched = z.union([z.boolean(), object]).optional();

const common = { requiredEnvVars: texts, allowedEnvVars: texts, disallowedTools: texts, toolTimeout: positive };
const stdio = z.object({ command: text, args: texts, env: z.record(text, text).optional(), ...common });
const http = z.object({
  url: text.refine(
    (url) => /^https?:\/\//.test(url) && URL.canParse(url),
    'is not an http or https URL. Give the whole address.',
  ),
  sessionId: text.optional(),
  auth: z.object({ type: z.literal('bearer').optional(), token: text.optional() }).optional(),
  headers: z.record(text, text).optional(),
  ...common,
});
const servers = z.record(text, z.union([stdio, http])).optional();

const folders = z
  .object({ path: text.optional(), paths: texts, permissions: z.array(z.enum(['read', 'write', 'edit'])) })
  .refine(({ path, paths }) => path !== undefined || paths !== undefined, 'names no folder. Add "path" or "paths".');
const tools = z.object({
  bash: z.object({ commands: z.array(text), timeout: positive, allowedPaths: texts }).optional(),
  filesystem: z.array(folders).optional(),
  await_human: z.boolean().optional(),
  artifacts: switched,
});

const schema = z.object({
  model: text,
  name: text
    .regex(/^[a-zA-Z0-9][a-zA-Z0-9 _-]*$/, 'has the wrong form. Use letters, digits, spaces, "_" and "-".')
    .optional(),
  description: text.optional(),
  version: text.optional(),
  notes: text.optional(),
  timeout: positive,
  maxSteps: z.int().positive().optional(),
  mcpServers: servers,
  mcp_servers: servers,
  subagents: z.array(z.object({ path: text, name: text.optional(), maxSteps: z.number().optional() })).optional(),
  tools: tools.optional(),
  schedule: text.min(1).optional(),
  store: z.union([z.literal(true), text.min(1)]).optional(),
  type: z.literal('manager').optional(),
  approval: z.union([z.boolean(), z.looseObject({ timeout: text.optional() })]).optional(),
  channels: z.union([z.array(z.literal('slack')), object]).optional(),
  learning: switched,
  sandbox: z.union([z.boolean(), z.looseObject({ provider: z.literal('docker') })]).optional(),
  skills: z.union([z.enum(['auto', 'trusted']), z.array(text), object]).optional(),
  openai: object.optional(),
  anthropic: object.optional(),
  notifications: z.never('is no longer accepted. Use "channels".').optional(),
});
type Config = z.infer<typeof schema>;

const APPROVAL =
  'Before you publish, send or finalise anything, show it to the user and ask for their approval. Go on only if they give it.';

const isRemote = (path: string): boolean => /^https?:\/\//.test(path);

function scheduleOf(written: string): Definition['schedule'] {
  const [, number, unit = ''] = /^([1-9]\d{0,5})([smh])$/.exec(written.trim()) ?? [];
  if (number) return { when: { every: Number(number) * 60 ** 'smh'.indexOf(unit) }, enabled: true };
  const isCron = /^[\d*/,-]+(?:\s+[\d*/,-]+){4,5}$/.test(written.trim());
  return isCron ? { when: { cron: written.trim() }, enabled: true } : undefined;
}

function checkServers(config: Config, file: Reading): void {
  const key = config.mcpServers ? 'mcpServers' : 'mcp_servers';
  if (config.mcp_servers && config.mcpServers)
    file.error(['mcp_servers'], 'is set beside mcpServers', 'Keep mcpServers.');
  else if (config.mcp_servers) file.warn(['mcp_servers'], 'is deprecated', 'Rename it mcpServers.');
  for (const [name, server] of Object.entries(config[key] ?? {})) {
    const known = Object.keys('command' in server ? stdio.shape : http.shape);
    checkSlips(file, asObject(file.source.data[key])[name], known, [key, name]);
    for (const [variable, value] of Object.entries(('env' in server && server.env) || {}))
      if (value.includes('${'))
        file.warn(
          [key, name, 'env', variable],
          'AgentUse passes this as it is written',
          'List the variable in requiredEnvVars.',
        );
  }
}

function serverOf(name: string, server: z.infer<typeof stdio | typeof http>, folder: string): Server {
  const each = (values: Record<string, string> = {}): [string, string][] =>
    Object.entries(values).map(([key, value]) => [key, asHostVariables(value)]);
  const deny = server.disallowedTools;
  if ('url' in server) {
    const headers = Object.fromEntries(each(server.headers));
    if (server.auth?.token) headers.Authorization = `Bearer ${asHostVariables(server.auth.token)}`;
    return { name, deny, transport: 'http', url: server.url, headers };
  }
  const env = Object.fromEntries([
    ...(server.allowedEnvVars ?? []).map((variable) => [variable, `\${${variable}:-}`]),
    ...(server.requiredEnvVars ?? []).map((variable) => [variable, `\${${variable}}`]),
    ...each(server.env),
  ]);
  const command = server.command.includes('/') ? resolve(folder, server.command) : server.command;
  return { name, deny, transport: 'stdio', command, args: server.args ?? [], env };
}

/** A pattern that is narrower than a folder cannot be kept, so it grants nothing. */
function rightsOf(config: Config, file: Reading, unsupported: string[]): Pick<Agent, 'tools' | 'folders'> {
  const places: Record<string, string> = { root: file.project, agentDir: file.source.folder, tmpDir: tmpdir() };
  const granted = new Set(
    config.tools?.bash?.commands.map((command) => (command === '*' ? 'Bash' : `Bash(${command})`)),
  );
  const reach: NonNullable<Agent['folders']> = [];
  for (const { path, paths = [], permissions } of config.tools?.filesystem ?? [])
    for (const pattern of path === undefined ? paths : [path, ...paths]) {
      const folder = pattern.replace(/(?:^|\/)\*\*(?:\/\*)?$/, '');
      if (/[*?[{]/.test(folder.replace(/\$\{(?:root|agentDir|tmpDir)\}/g, ''))) {
        unsupported.push(`file access limited to the pattern ${quoted(pattern)}`);
        continue;
      }
      const full = folder.replace(/^~/, homedir).replace(/\$\{(\w+)\}/g, (_, name: string) => places[name] ?? '');
      if (permissions.length > 0)
        reach.push({ path: resolve(file.project, full), write: permissions.some((one) => one !== 'read') });
      const names = { read: ['Read', 'Grep', 'Glob'], edit: ['Edit'], write: ['Edit', 'Write'] };
      for (const tool of permissions.flatMap((one) => names[one])) granted.add(tool);
    }
  return { tools: [...granted], folders: reach.length > 0 ? reach : undefined };
}

const stemOf = (path: string): string => basename(path).replace(/\.agentuse$/, '');

async function map(config: Config, file: Reading): Promise<Definition> {
  const name = config.name ?? stemOf(file.source.path);
  const store = config.store === true ? name : config.store;
  const needs = {
    [`the store ${quoted(store)}, whose name is a path`]: store && !isStoreName(store),
    'a Docker sandbox (sandbox)': config.sandbox,
  };
  const unsupported = Object.entries(needs).flatMap(([need, used]) => (used ? need : []));
  const left = (['channels', 'learning', 'skills', 'openai', 'anthropic'] as const).filter((key) => config[key]);
  const notes = [...left, ...(config.tools?.artifacts ? ['tools.artifacts'] : [])].map(
    (key) => `${key} is not applied`,
  );
  if (config.approval)
    notes.push('the agent is told to ask for approval: no code makes it, and the wait has no timeout');
  const agents: Record<string, Agent> = {};
  const subagents: string[] = [];
  for (const [index, sub] of (config.subagents ?? []).entries()) {
    const path = isRemote(sub.path) ? undefined : file.locate(sub.path, ['subagents', index, 'path']);
    const loaded = path ? await file.load(path, 'agentuse') : undefined;
    if (!loaded) unsupported.push(`the sub-agent ${quoted(sub.path)}, which is not a file of this project`);
    let key = (sub.name ?? stemOf(sub.path)).replaceAll('-', '_');
    if (key === name || key in agents) key = `${key}_${index + 1}`;
    const keyOf = (inner: string): string => (inner === loaded?.main ? key : `${key}_${inner}`);
    for (const [inner, agent] of Object.entries(loaded?.agents ?? {})) {
      const maxTurns = (inner === loaded?.main && sub.maxSteps) || agent.maxTurns;
      agents[keyOf(inner)] = { ...agent, name: keyOf(inner), maxTurns, subagents: agent.subagents?.map(keyOf) };
    }
    if (loaded) subagents.push(key);
    unsupported.push(...(loaded?.unsupported ?? []).map((need) => `${need}, in ${key}`));
  }
  const all = Object.entries(config.mcpServers ?? config.mcp_servers ?? {});
  const agent: Agent = {
    name,
    description: config.description ?? '',
    prompt: [file.source.body.trim(), ...(config.approval ? [`\n\n${APPROVAL}`] : [])],
    asksUser: Boolean(config.approval || config.tools?.await_human) || undefined,
    model: config.model.replace(/^((?:anthropic|openai|openrouter):[^:]+):.*/, '$1'),
    maxTurns: Number(process.env.MAX_STEPS) || (config.maxSteps ?? 100),
    timeoutSeconds: config.timeout,
    servers: all.map(([key, server]) => serverOf(key, server, file.source.folder)),
    requiredEnv: all.flatMap(([, server]) => server.requiredEnvVars ?? []),
    subagents,
    ownTools: store ? storeTools(file.project, store, name) : undefined,
    ...rightsOf(config, file, unsupported),
  };
  const schedule = config.schedule ? scheduleOf(config.schedule) : undefined;
  const envFile = envFileOf(file, [agent, ...Object.values(agents)], notes);
  const definition = singleAgent(file, 'agentuse', agent, { agents, unsupported, notes, schedule });
  if (!envFile) return definition;
  const former: Definition['former'] = () => ({ definition, lacks: `the variables in ${envFile.path}` });
  return { ...singleAgent(file, 'agentuse', agent, { agents, unsupported, notes, schedule, envFile }), former };
}

export const agentUse = defineFormat({
  name: 'agentuse',
  dialect: '1.2',
  detect({ fileName, data, shape }) {
    if (fileName.endsWith('.agentuse')) return SURE.certain + 9;
    const ownModel = /^(?:anthropic|openai|openrouter):/.test(asString(data.model) ?? '');
    return shape === 'markdown' && ownModel && !('tools' in data && 'name' in data) ? SURE.ifNamed + 7 : SURE.not;
  },
  schema,
  check(config, file) {
    const { fileName, data } = file.source;
    if (!fileName.endsWith('.agentuse'))
      file.error({ line: 1 }, 'has the wrong extension', 'Rename it to end in .agentuse.');
    checkHasPrompt(file);
    checkSlips(file, data, Object.keys(schema.shape));
    checkSlips(file, data.tools, Object.keys(tools.shape), ['tools']);
    checkPinned(file, ['model'], config.model);
    checkServers(config, file);
    if (config.schedule && !scheduleOf(config.schedule))
      file.warn(['schedule'], 'is neither an interval nor a cron expression', 'Write it as "5m" or "0 9 * * *".');
    for (const [index, { path }] of (config.subagents ?? []).entries())
      if (!isRemote(path)) file.link(path, ['subagents', index, 'path']);
  },
  map,
});
