import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { z } from 'zod';
import { asList, asObject } from '../../../base/json';
import { inPlugin } from '../../../base/places';
import { shellWord } from '../../../base/shell-quote';
import { checkSlips } from '../advice';
import type { Definition, Step, Template } from '../model';
import { quoted } from '../problems';
import { defineFormat, SURE } from '../reader';
import type { Reading } from '../reading';
import { callStep, folderOf, handlerOf } from './betty-skills';
import { templateOf } from './placeholders';

const stepFields = z.looseObject({
  skill: z.string().optional(),
  agent: z.string().optional(),
  args: z.array(z.string()).max(200).optional(),
  input: z.string().nullish(),
  required: z.boolean().optional(),
});
const step = stepFields.refine(
  ({ skill, agent }) => (skill === undefined) !== (agent === undefined),
  'must do exactly one thing. Give it "skill" or "agent".',
);
const schema = z.looseObject({
  name: z.string().optional(),
  description: z.string().nullish(),
  fail_fast: z.boolean().optional(),
  steps: z.array(step).min(1).max(200),
});
type Workflow = z.infer<typeof schema>;

/** Betty's own skills that `kasi` also has. They stand in where the project lacks the script. */
const OUR_COMMANDS = new Map([
  ['hook.register', 'rules register'],
  ['agent.define', 'register'],
  ['skill.define', 'register'],
  ['policy.enforce', 'validate --policy'],
  ['workflow.validate', 'validate'],
]);

const VARIABLE = /\$\{(\w{1,200}(?::-[^{}]{0,2000})?)\}/g;

function filledIn(text: string, required: Set<string>): Template {
  return templateOf(text, VARIABLE, (written) => {
    const [name = '', ...fallback] = written.split(':-');
    if (fallback.length === 0) required.add(name);
    return { path: ['slots', name], missing: fallback.length > 0 ? fallback.join(':-') : undefined };
  });
}

function agentFileOf(file: Reading, name: string, index: number): string | undefined {
  const folder = folderOf(file, 'agents', name);
  const path = folder && join(folder, 'agent.yaml');
  return path && existsSync(path) ? file.locate(path, ['steps', index, 'agent']) : undefined;
}

function check({ steps }: Workflow, file: Reading): void {
  for (const [index, one] of steps.entries()) {
    const { skill, agent } = one;
    checkSlips(file, one, Object.keys(stepFields.shape), ['steps', index]);
    if (agent !== undefined && !agentFileOf(file, agent, index))
      file.warn(['steps', index, 'agent'], `${quoted(agent)} is no agent here`, 'Add agents/<name>/agent.yaml.');
    if (skill !== undefined && !OUR_COMMANDS.has(skill) && !handlerOf(file, skill, ['steps', index, 'skill']))
      file.warn(['steps', index, 'skill'], `${quoted(skill)} has no script here`, 'Add it under skills/<name>/.');
  }
}

/** With `fail_fast: false` every step runs, and this one then fails the run if that step did not succeed. */
const failureOf = ({ id }: Step): Step => ({
  id: `${id} failed`,
  kind: 'value',
  value: { path: ['steps', id] },
  when: [{ path: ['steps', id, 'exit_code'], test: 'differs', value: 0 }],
  next: { fail: `step "${id}" failed, and the others ran.` },
});

async function map(workflow: Workflow, file: Reading): Promise<Definition> {
  const [steps, failures]: [Step[], Step[]] = [[], []];
  const [required, scripts, notes] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const agents: Definition['agents'] = {};
  const unsupported: string[] = [];
  for (const [index, { skill = '', agent, args = [], input, required: needed }] of workflow.steps.entries()) {
    const id = `${index + 1} ${agent ?? skill}`;
    if (agent !== undefined) {
      const path = agentFileOf(file, agent, index);
      const loaded = path ? await file.load(path, 'betty-agent') : undefined;
      if (!loaded) unsupported.push(`the agent ${quoted(agent)}, which is not a file of this project`);
      Object.assign(agents, loaded?.agents);
      for (const script of loaded?.scripts ?? []) scripts.add(script);
      for (const note of loaded?.notes ?? []) notes.add(note);
      const prompt = input ? filledIn(input, required) : [{ path: ['previous'] }];
      if (loaded) steps.push({ id, kind: 'prompt', agent: loaded.name, prompt });
      continue;
    }
    const handler = handlerOf(file, skill, ['steps', index, 'skill']);
    const ours = OUR_COMMANDS.get(skill);
    if (handler) scripts.add(handler.path);
    else if (ours) notes.add(`${skill} has no script here, so kasi ${ours} runs in its place`);
    else {
      unsupported.push(`the skill ${quoted(skill)}, which has no script in this project`);
      continue;
    }
    const command = handler?.command ?? `node ${shellWord(inPlugin('bin', 'kasi'))} ${ours}`;
    const values = args.map((text) => ({ value: filledIn(text, required) }));
    const goesOn = needed === false || (workflow.fail_fast === false && !needed);
    const call: Step = { ...callStep(id, command, values), miss: goesOn ? 'next' : undefined };
    steps.push(call);
    if (goesOn && needed !== false) failures.push(failureOf(call));
  }
  const { path } = file.source;
  return {
    format: 'betty-workflow',
    path,
    name: workflow.name ?? basename(path, extname(path)),
    description: workflow.description?.trim() ?? '',
    agents,
    flow: { steps: [...steps, ...failures], requiredSlots: [...required] },
    scripts: [...scripts],
    unsupported,
    notes: [...notes],
  };
}

export const bettyWorkflow = defineFormat({
  name: 'betty-workflow',
  dialect: '1.1',
  detect({ shape, data, slashed }) {
    if (shape !== 'data') return SURE.not;
    const steps = asList(data.steps).map(asObject);
    if (steps.some((one) => 'skill' in one && 'args' in one)) return SURE.likely + 20;
    const calls = steps.some((one) => 'skill' in one || 'agent' in one);
    // Other tools have lists of steps too, so in a folder only Betty's place for them counts.
    if (!calls) return SURE.not;
    return /\/workflows\/[^/]+\.ya?ml$/.test(slashed) ? SURE.likely : SURE.ifNamed;
  },
  schema,
  check,
  map,
});
