import { stringify } from 'yaml';
import { z } from 'zod';
import { asList, asNumber, asObject, asString, isObject, type Json } from '../../../base/json';
import { MB } from '../../../base/text';
import { compileContract, type Entry, PatternBudget, spendLimitOf } from '../../../steer/rules';
import { checkPinned, checkSlips } from '../advice';
import type { Agent, Server } from '../model';
import { effortOf } from '../models';
import { quoted, valueAt } from '../problems';
import { defineFormat, SURE } from '../reader';
import type { Reading } from '../reading';
import { sections, singleAgent } from '../single-agent';
import { checkBoundAgent } from './employee-agent';
import { CONTRACT, isPlaceholder, STRICTER } from './employee-schema';

const at = (contract: Json, field: string): unknown => valueAt(contract, field.split('.'));

const textAt = (contract: Json, field: string): string | undefined =>
  isPlaceholder(at(contract, field)) ? undefined : asString(at(contract, field));

const PROMPT: [heading: string, field: string][] = [
  ['Mission', 'mission.purpose'],
  ['Objectives', 'mission.objectives'],
  ['Success criteria', 'mission.success_criteria'],
  ['Not your goals', 'mission.non_goals'],
  ['Capabilities', 'role.capabilities'],
  ['In scope (refuse whatever is not)', 'scope.in_scope'],
  ['Out of scope', 'scope.out_of_scope'],
  ['Constraints', 'scope.constraints'],
  ['Never do', 'guardrails.prohibited_actions'],
  ['Only with approval', 'guardrails.required_approval'],
  ['Data that you may use', 'permissions.data_access'],
  ['Systems that you may use', 'permissions.system_access'],
  ['Networks that you may use', 'permissions.network_access'],
  ['Principles', 'principles'],
  ['Always', 'operating_policy.always'],
  ['Avoid', 'operating_policy.avoid'],
  ['Ask first', 'operating_policy.ask_first'],
  ['Evidence required', 'operating_policy.evidence_required'],
  ['Workflows', 'workflows'],
  ['Required checks', 'verification.required_checks'],
  ['Evidence to give', 'verification.evidence'],
  ['Outputs', 'outputs'],
];

/** Here a grant spares the user's approval, so a wider word such as "terminal" does not bring these with it. */
const ONLY_BY_NAME = ['PowerShell', 'Monitor', 'LSP'];

function rulesOf({ text, target }: Entry): string[] {
  if (target?.type === 'tools')
    return target.tools.filter((tool) => target.tools.length === 1 || !ONLY_BY_NAME.includes(tool));
  if (target?.type === 'command') return [`Bash(${target.words.join(' ')}:*)`];
  return target?.type === 'path' ? [`Edit(${text.replaceAll('`', '')})`] : [];
}

/** The team rules' own reading of the entries, so that a contract means the same wherever it binds. */
function rightsOf(contract: Json, file: Reading): Pick<Agent, 'tools' | 'deniedTools'> & { unmatched: string[] } {
  const access = asList(at(contract, 'permissions.tool_access'));
  // Everyday names such as "terminal" are read only in a list that also names one of the host's tools.
  const permissions = { tool_access: ['Read', ...access] };
  const text = stringify({
    lifecycle: { status: 'active' },
    permissions,
    guardrails: contract.guardrails,
    scope: contract.scope,
  });
  const { entries } = compileContract(text, file.source.path, { project: file.root, budget: new PatternBudget() });
  const granted = entries.filter(({ field }) => field === 'permissions.tool_access').slice(1);
  const denied = entries.filter(({ field }) => field !== 'permissions.tool_access');
  const unread = denied.filter(({ field, target }) => field.startsWith('guardrails') && target?.type === 'path');
  return {
    tools: [...new Set(granted.flatMap(rulesOf))],
    deniedTools: [...denied.flatMap(rulesOf), ...unread.flatMap(rulesOf).map((rule) => rule.replace('Edit', 'Read'))],
    unmatched: granted.flatMap(({ text: name, target }) => (target ? [] : name)),
  };
}

const serversOf = (contract: Json): Server[] =>
  asList(at(contract, 'integration.mcp_servers')).flatMap((server): Server[] => {
    const { name, endpoint } = asObject(server);
    return typeof name === 'string' && typeof endpoint === 'string' && /^https?:\/\//.test(endpoint)
      ? [{ name, transport: 'http', url: endpoint, headers: {} }]
      : [];
  });

export const employee = defineFormat({
  name: 'employee-md',
  dialect: '1.1',
  sizeLimit: 10 * MB,
  detect({ data, shape, fileName, yaml }) {
    const spec = asObject(data.spec);
    if (spec.kind === 'agent-employment' || spec.name === 'employee.md') return SURE.certain + 2;
    if ('role' in data && 'lifecycle' in data && (shape === 'data' || isObject(data.role))) return SURE.certain;
    if (/(?:^|\.)employee\.md$/.test(fileName)) return yaml ? SURE.likely + 20 : SURE.ifNamed + 5;
    const section = 'level' in asObject(data.role) || 'status' in asObject(data.lifecycle);
    return shape === 'data' && section ? (fileName.endsWith('.md') ? SURE.likely : SURE.ifNamed) : SURE.not;
  },
  extract(file) {
    const { shape, yaml, bodyLine } = file.source;
    if (shape === 'data') return file.data;
    const message = yaml ? 'a closing "---" begins a second YAML document' : 'not YAML';
    file.error(
      { line: Math.max(bodyLine - 1, 1) },
      message,
      'A contract is wholly YAML: turn any notes into # comments.',
    );
    return yaml && file.data;
  },
  schema: CONTRACT,
  // The parsed value has stand-ins for placeholders, so the contract is taken as it was written.
  async check(_, file) {
    const contract = asObject(file.data);
    file.parse(STRICTER, contract, 'warning');
    checkSlips(file, contract, Object.keys(CONTRACT.shape));
    for (const [name, schema] of Object.entries(CONTRACT.shape)) {
      const section: unknown = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
      if (section instanceof z.ZodObject) checkSlips(file, contract[name], Object.keys(section.shape), [name]);
    }
    checkPinned(file, ['ai_settings', 'model_preference'], textAt(contract, 'ai_settings.model_preference'));
    await checkBoundAgent(file);
  },
  map(_, file) {
    const contract = asObject(file.data);
    const title = textAt(contract, 'role.title') ?? 'agent';
    const role = [textAt(contract, 'role.level'), title].filter(Boolean).join(' ');
    const known = PROMPT.filter(([, field]) => !isPlaceholder(at(contract, field)));
    const prompt = sections([
      ['', `You are ${textAt(contract, 'identity.display_name') ?? 'an agent'}, employed as: ${role}.`],
      ...known.map(([heading, field]): [string, unknown] => [heading, at(contract, field)]),
    ]);
    const { unmatched, ...rights } = rightsOf(contract, file);
    const status = textAt(contract, 'lifecycle.status');
    const agent: Agent = {
      name: textAt(contract, 'identity.agent_id') ?? title,
      description: textAt(contract, 'identity.description') ?? textAt(contract, 'mission.purpose') ?? role,
      prompt: [prompt],
      model: textAt(contract, 'ai_settings.model_preference'),
      effort: effortOf(at(contract, 'ai_settings.reasoning_effort')),
      timeoutSeconds: asNumber(at(contract, 'guardrails.max_execution_time')) || undefined,
      servers: serversOf(contract),
      ...rights,
    };
    const spend = spendLimitOf((field) => at(contract, field));
    const hasWages = Object.keys(asObject(contract.economy)).some(
      (key) => key !== 'budget_limit' && key !== 'currency',
    );
    const left = [
      'ai_settings.generation_params',
      'ai_settings.tools_enabled',
      'protocols',
      'delegation',
      'compliance',
      'integration.apis',
      'integration.webhooks',
    ];
    const lacks = unmatched.map((name) => `permissions.tool_access: ${quoted(name)} matches no tool`);
    const notApplied = (fields: string[]): string[] =>
      fields.filter((field) => at(contract, field) !== undefined).map((field) => `${field} is not applied`);
    return singleAgent(file, 'employee-md', agent, {
      unsupported: status === 'suspended' || status === 'terminated' ? [`a contract whose status is ${status}`] : [],
      spend,
      notes: [
        ...lacks,
        ...(hasWages ? ['economy is not applied, apart from its budget_limit'] : []),
        ...notApplied(left),
      ],
      formerNotes: [...lacks, ...notApplied(['economy', 'guardrails.max_spend_per_task', ...left])],
    });
  },
});
