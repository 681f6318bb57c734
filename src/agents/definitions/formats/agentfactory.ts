import { z } from 'zod';
import { asList, asObject, isObject } from '../../../base/json';
import { checkPinned, checkSlips } from '../advice';
import type { Agent, Reference, Server } from '../model';
import type { OwnTool } from '../own-tools';
import { quoted } from '../problems';
import { defineFormat, SURE } from '../reader';
import type { Reading } from '../reading';
import { sections, singleAgent } from '../single-agent';
import { eventReference, serverOf, skillsOf, withVariables } from './afm-shared';
import { AUTHENTICATION, isRestTool, restToolOf, variablesOf } from './agentfactory-rest';
import { endpointsOf } from './endpoints';

const text = z.string().nullish();
const numeric = (type: z.ZodType<number>): z.ZodType<number | undefined> =>
  z
    .preprocess((value) => (typeof value === 'string' && /^\d+(?:\.\d+)?$/.test(value) ? Number(value) : value), type)
    .optional();

const tool = z.object({
  name: z.string(),
  description: text.catch(undefined),
  transport: z.object({
    type: z.string().default('http'),
    url: text,
    command: text,
    args: z.array(z.string()).nullish(),
  }),
  authentication: AUTHENTICATION.nullish(),
  env: z.record(z.string(), z.string()).nullish(),
  tool_filter: z.object({ allow: z.array(z.string()).optional(), deny: z.array(z.string()).optional() }).nullish(),
  query_params: z.unknown().optional(),
});

const schema = z.object({
  spec_version: text,
  name: z.string().optional(),
  description: text,
  version: text,
  license: text,
  author: text,
  max_iterations: numeric(z.int()),
  execution_mode: z.string().optional(),
  output_format: z.string().optional(),
  model: z.object({
    provider: z.string().optional(),
    name: z.string().optional(),
    temperature: numeric(z.number()),
    base_url: text,
    authentication: z.object({ type: z.string().optional(), api_key: text }).nullish(),
  }),
  interfaces: z
    .array(
      z.object({
        type: z.string().optional(),
        prompt: text,
        exposure: z
          .object({ http: z.object({ path: text }).nullish() })
          .nullish()
          .catch(undefined),
        // A secret that cannot be read is an empty one, which lets nobody in.
        subscription: z
          .object({ protocol: text.catch(undefined), topic: text.catch(undefined), secret: text.catch('') })
          .nullish()
          .catch(undefined),
      }),
    )
    .optional(),
  tools: z.unknown().optional(),
  skills: z.array(z.object({ type: z.string().optional(), path: text, url: text })).optional(),
  memory: z.object({ type: z.string().optional() }).optional(),
});

/** The body is cut at `---` lines, and only a heading that opens a piece counts. */
function piecesOf(body: string): Map<string, string> {
  return new Map(
    body.split(/\n-{3,}\n/).flatMap((piece): [string, string][] => {
      const [, title, rest = ''] = /^#[ \t](.*)\n([\s\S]*)/.exec(piece.trim()) ?? [];
      return title ? [[title.trim().toLowerCase(), rest]] : [];
    }),
  );
}

/** Its parser takes any tools at all, so a misfit is a warning. */
function serversOf(tools: unknown, file: Reading): (Server | OwnTool | string)[] {
  const field = Array.isArray(tools) ? ['tools'] : ['tools', 'mcp'];
  return asList(Array.isArray(tools) ? tools : asObject(tools).mcp).map((written, index) => {
    const one = file.parse(tool, written, 'warning', [...field, index]);
    if (!one) return `the tool at ${field.join('.')}[${index}], which is not well formed`;
    if (isRestTool(one)) return restToolOf(one);
    const allow = one.tool_filter?.allow?.length ? one.tool_filter.allow : undefined;
    const transport = { ...one.transport, env: one.env, authentication: one.authentication };
    return serverOf({ name: one.name, transport, tool_filter: { ...one.tool_filter, allow } });
  });
}

function lenientReference(expression: string): Reference | undefined {
  const reference = eventReference(expression);
  return reference && { ...reference, missing: '' };
}

export const agentFactory = defineFormat({
  name: 'agentfactory',
  dialect: '1.1',
  detect({ shape, data, body }) {
    if (shape !== 'markdown') return SURE.not;
    const headed = /^# (?:role|instructions) *$/im.test(body);
    if ('spec_version' in data && (headed || isObject(data.model))) return SURE.likely + 20;
    return headed && (isObject(data.model) || 'execution_mode' in data) ? SURE.likely + 5 : SURE.not;
  },
  schema,
  check(spec, file) {
    const { data, body, bodyLine } = file.source;
    checkSlips(file, data, Object.keys(schema.shape));
    checkPinned(file, ['model', 'name'], spec.model.name);
    file.parse(z.enum(['sequential', 'agentic']).optional(), spec.execution_mode, 'warning', ['execution_mode']);
    const pieces = piecesOf(body);
    if (!pieces.has('role') && !pieces.has('instructions'))
      file.warn({ line: bodyLine }, 'has no prompt', 'Begin the body with "# Role".');
    serversOf(spec.tools, file);
    skillsOf(spec.skills, file);
  },
  map(spec, file) {
    const pieces = piecesOf(file.source.body);
    const example = pieces
      .get('output schema')
      ?.split(/```(?:json)?\n?/)[1]
      ?.trim();
    const format = example
      ? `Answer in JSON shaped like this example:\n${example}`
      : spec.output_format && `Answer in ${spec.output_format}.`;
    const mapped = serversOf(spec.tools, file);
    const servers = mapped.filter((one) => typeof one !== 'string' && 'transport' in one);
    const ownTools = mapped.filter((one) => typeof one !== 'string' && 'kind' in one);
    const rounds = spec.max_iterations ?? 5;
    const roundsWithoutTools = spec.execution_mode === 'agentic' ? rounds : 1;
    const named = ['Role', 'Instructions', 'Enforcement'].map((title): [string, unknown] => [
      title,
      pieces.get(title.toLowerCase()),
    ]);
    const agent: Agent = {
      name: spec.name ?? file.source.stem,
      description: spec.description ?? '',
      prompt: [sections([...named, ['Output', format]])],
      model: spec.model.name?.includes('${') ? undefined : spec.model.name,
      modelProvider: spec.model.provider,
      tools: [],
      maxTurns: servers.length + ownTools.length > 0 || spec.skills?.length ? Math.max(rounds, 3) : roundsWithoutTools,
      servers,
      ...(ownTools.length > 0 && { ownTools, requiredEnv: variablesOf(ownTools) }),
      skills: skillsOf(spec.skills, file),
    };
    const prompt = spec.interfaces?.find(({ type }) => type === 'webhook')?.prompt;
    const remote = (spec.skills ?? []).flatMap(({ path, url }) =>
      url && !path ? `the remote skill ${quoted(url)}` : [],
    );
    const left = {
      'model.temperature': spec.model.temperature,
      'model.base_url': spec.model.base_url,
      memory: spec.memory,
    };
    return singleAgent(file, 'agentfactory', agent, {
      trigger: prompt ? withVariables(prompt, lenientReference) : undefined,
      endpoints: endpointsOf(spec.interfaces, lenientReference),
      unsupported: [...mapped.filter((server) => typeof server === 'string'), ...remote],
      notes: Object.entries(left).flatMap(([field, value]) => (value === undefined ? [] : `${field} is not applied`)),
    });
  },
});
