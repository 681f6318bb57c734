import type { Action, Agent, Definition, Jump, Request, Step, Template } from '../../model';
import { effortOf } from '../../models';
import { quoted } from '../../problems';
import { paragraphs } from '../placeholders';
import { withConstants } from './constants';
import { distinct, flatten, MODEL_STEPS, type Placed, withMembers } from './flatten';
import { lastingOf } from './lasting';
import type { Call, HikariFlow, HikariRequest, Structure } from './schema';
import { conditionsOf, dataOf, placeholdersIn, plainText, schemaOf, slotName, textOf, withExamples } from './values';

/** What the steps of one flow share, and add to as they are mapped. */
interface Scope {
  structure: Structure;
  targets: Set<string>;
  agents: Record<string, Agent>;
  required: Set<string>;
}

type Mapped = Action & Pick<Step, 'save' | 'hold' | 'next' | 'miss'>;

function jumpOf({ goto, action }: HikariFlow, { step, first }: Placed, { targets }: Scope): Jump {
  if (goto === undefined) return action === 'repeat' && first ? { goto: [first] } : 'next';
  if (targets.has(plainText(goto)) || placeholdersIn(goto).length > 0) return { goto: textOf(goto) };
  return { fail: `step ${step.id} goes to ${quoted(goto)}, which is no step to go to` };
}

/** A constant that Hikari's server would supply has to come from `--set`. */
function constantOf(name: string, { structure: { constants = {} }, required }: Scope): Template {
  if (Object.hasOwn(constants, name)) return textOf(constants[name] ?? '');
  required.add(name);
  return [{ path: ['slots', name] }];
}

function callOf(call: Call, id: string, scope: Scope, prefixKey?: string) {
  const { prompts = [] } = call;
  // The documented extractor and validator have neither field, and would have nothing to look at.
  const bare = prefixKey && !call.prompts && !call.memory;
  const memory: NonNullable<Call['memory']> = bare ? [{ selector: 'all' }] : (call.memory ?? []);
  const effort = effortOf(call['reasining-effort']);
  const agent = effort ? `${scope.structure.id}-${effort}` : scope.structure.id;
  scope.agents[agent] = { name: agent, description: '', prompt: [], tools: [], effort };
  const prefix = prefixKey && !call['skip-prefix'] ? scope.structure.constants?.[prefixKey] : undefined;
  const system = prompts.map(({ constant, system = '' }) =>
    constant === undefined ? textOf(system) : constantOf(constant, scope),
  );
  const messages = prompts.map(({ user = '', 'a-i': own }) =>
    own === undefined ? textOf(user) : ['You said: ', ...textOf(own)],
  );
  const all = memory.some(({ selector }) => selector === 'all');
  return {
    agent,
    model: call.model ?? undefined,
    system: paragraphs([textOf(prefix ?? ''), ...system]),
    prompt: paragraphs(messages),
    memory:
      memory.length > 0
        ? {
            from: all ? ('all' as const) : memory.map(({ from }) => from ?? id),
            limit: call['memory-limit'] ?? undefined,
          }
        : undefined,
  };
}

const requestOf = ({ url, method, headers = [], body, 'response-path': select }: HikariRequest): Request => ({
  url: [url],
  method,
  headers: Object.fromEntries(headers.map(({ key, value }) => [key, textOf(value)])),
  body: body === undefined || body === null ? undefined : dataOf(body),
  select: select ?? undefined,
});

function modelActionOf(placed: Placed, scope: Scope): Mapped | undefined {
  const { id, llm, summarizer, validator, extractor } = placed.step;
  if (llm)
    return {
      kind: 'prompt',
      ...callOf(llm, id, scope),
      hold: llm.hold,
      save: llm.store ? slotName(llm.store.slot) : undefined,
    };
  if (summarizer) {
    const call = callOf(summarizer, id, scope, 'SUMMARIZER_PREFIX');
    return { kind: 'summarise', ...call, slot: 'summary', append: summarizer.type !== 'replace' };
  }
  if (validator) {
    const goals = validator.goals.map(({ name, goal, examples }) => ({ name, goal: withExamples(goal, examples) }));
    return {
      kind: 'validate',
      ...callOf(validator, id, scope, 'VALIDATOR_PREFIX'),
      goals,
      need: validator.type ?? 'all',
    };
  }
  if (!extractor) return undefined;
  const values = extractor.values.map((value) => ({
    slot: slotName(value.target.slot),
    description: withExamples(value.description, value.examples),
    schema: schemaOf(value),
  }));
  return { kind: 'extract', ...callOf(extractor, id, scope, 'EXTRACTOR_PREFIX'), values };
}

function actionOf(placed: Placed, scope: Scope): Mapped {
  const { message, retriever, counter, flow, 'api-call': api, 'sse-call': sse, 'set-slot': set } = placed.step;
  const thought = modelActionOf(placed, scope);
  if (thought) return thought;
  if (message) return { kind: 'say', text: textOf(message.message), hold: message.hold };
  if (counter) return { kind: 'count', slot: slotName(counter.slot) };
  if (api) return { kind: 'http', ...requestOf(api), save: slotName(api.target.slot) };
  if (sse) return { kind: 'sse', ...requestOf(sse), save: sse.store ? slotName(sse.store.slot) : undefined };
  if (retriever) {
    const query = [{ path: ['slots', slotName(retriever.query)], missing: '' }];
    return { kind: 'retrieve', query, limit: retriever.limit ?? 4, save: slotName(retriever.target.slot) };
  }
  if (set?.values.length) {
    const sets = set.values.map(({ path, value }) => ({
      kind: 'value' as const,
      value: dataOf(value),
      save: slotName(path),
    }));
    // As branches, so that every value and the step's conditions see the slots as they were.
    const branches = sets.map((one, index) => [{ ...one, id: `${placed.step.id} (${index + 1})` }]);
    return (sets.length === 1 && sets[0]) || { kind: 'parallel', branches };
  }
  if (placed.members.length > 0)
    return { kind: 'parallel', branches: distinct(placed.members).map((one) => [stepOf(one, scope)]) };
  return { kind: 'value', value: { path: ['previous'] }, next: flow && jumpOf(flow, placed, scope) };
}

function stepOf(placed: Placed, scope: Scope): Step {
  const { id, validator, extractor, 'api-call': api } = placed.step;
  const fork = validator ?? extractor ?? api;
  const action = actionOf(placed, scope);
  return {
    ...action,
    id,
    when: placed.conditions.length > 0 ? conditionsOf(placed.conditions) : undefined,
    retries: action.kind === 'parallel' ? undefined : 1,
    ...(fork && { next: jumpOf(fork.success, placed, scope), miss: jumpOf(fork.fail, placed, scope) }),
  };
}

export function map(structure: Structure, path: string): Definition {
  const placed = distinct(flatten(structure.action, []));
  const required = new Set((structure.slots ?? []).map(({ name }) => slotName({ name })));
  const scope: Scope = { structure, targets: new Set(placed.map(({ step }) => step.id)), agents: {}, required };
  const plain = placed.map((one) => stepOf(one, scope));
  const steps = withConstants(plain, structure.constants);
  const all = withMembers(placed).map(({ step }) => step);
  const shared = withMembers(placed.flatMap(({ members }) => members)).filter(({ step }) => scope.targets.has(step.id));
  const speaks = all.some(({ message, llm }) => message ?? llm);
  const notesWith = (more: Record<string, boolean>): string[] =>
    Object.entries({
      'temperatures are left out': all.some((step) =>
        MODEL_STEPS.some((kind) => typeof step[kind]?.temperature === 'number'),
      ),
      ...more,
      'retrievers search this project with kasi search': all.some(({ retriever }) => retriever),
    }).flatMap(([note, applies]) => (applies ? [note] : []));
  const definition: Definition = {
    format: 'hikari',
    path,
    name: structure.id,
    description: '',
    agents: scope.agents,
    flow: {
      steps,
      requiredSlots: [...required],
      lasting: lastingOf(structure, steps),
      output: speaks ? { path: ['said'] } : undefined,
    },
    unsupported: shared.map(({ step }) => `the id ${quoted(step.id)} both inside and outside a combined step`),
    notes: notesWith({}),
  };
  // Kept slots and constants are the user's data and the file's, and reach only the addresses that were trusted.
  const former: Definition['former'] = () => {
    const notes = notesWith({
      'global, module and session slots last for one run': /"(?:global|module|session)\./.test(JSON.stringify(plain)),
      '{{name}} reads a slot, never the constant of that name': placeholdersIn(structure.action).some((name) =>
        Object.hasOwn(structure.constants ?? {}, name),
      ),
    });
    return { definition: { ...definition, flow: { ...definition.flow, steps: plain, lasting: undefined }, notes } };
  };
  return { ...definition, former };
}
