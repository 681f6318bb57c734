import { z } from 'zod';
import { asList, asObject, asString, type Json } from '../../../base/json';
import { checkSlips } from '../advice';
import type { Definition } from '../model';
import { checkPolicy, SEMANTIC_VERSION, STATUSES } from '../policy';
import { quoted, suggest } from '../problems';
import { defineFormat, SURE } from '../reader';
import type { Reading } from '../reading';
import { sections, singleAgent } from '../single-agent';
import { countFields } from '../source';
import { argumentOf, callStep, type Handler, handlerIn, handlerOf, skillsOf, usageOf } from './betty-skills';

const texts = z.array(z.string());

const NOT_SEMANTIC = 'is not a semantic version. Write it as 1.0.0.';

const agentSchema = z.looseObject({
  name: z
    .string()
    .regex(/^[a-z][a-z0-9._-]*$/, 'has the wrong form. Begin with a-z, then use a-z, 0-9, ".", "_" or "-".'),
  // `1.0` is a number, and quotes would not mend it.
  version: z
    .string({ error: ({ input }) => (input === undefined ? undefined : NOT_SEMANTIC) })
    .regex(SEMANTIC_VERSION, NOT_SEMANTIC),
  description: z.string(),
  capabilities: texts.min(1),
  skills_available: texts.min(1),
  reasoning_mode: z.enum(['iterative', 'oneshot']),
  status: z.enum(STATUSES).optional(),
});
/** Documented, and never checked by Betty. */
const agentLists = z.looseObject({ tags: texts.nullish(), dependencies: texts.nullish() });

const skillSchema = z.looseObject({
  entrypoints: z.array(z.looseObject({ permissions: z.array(z.unknown()).optional() })).optional(),
});

function checkSkills(file: Reading): void {
  const wanted = asList(asObject(file.data).skills_available).slice(0, 500);
  const known = wanted.length > 0 ? skillsOf(file) : new Map<string, Json>();
  const cure = 'Enter it with kasi register <skill.yaml>.';
  if (typeof known === 'string') {
    file.error(['skills_available'], `cannot be checked: ${known}`, 'Enter each with kasi register <skill.yaml>.');
    return;
  }
  for (const [index, name] of wanted.entries())
    if (typeof name === 'string' && !known.has(name))
      file.error(
        ['skills_available', index],
        `${quoted(name)} is not in the skill registry`,
        suggest(name, [...known.keys()], cure),
      );
}

/** What `permissions` grants. A skill's script does its own work, with the user's trust. */
const GRANTS: [RegExp, string[]][] = [
  [/^(?:filesystem(?::read)?|read)$/, ['Read', 'Grep', 'Glob']],
  [/^(?:filesystem(?::write)?|write)$/, ['Edit', 'Write']],
  [/^network(?::https?|:read)?$/, ['WebFetch']],
];

function agentWith(
  skills: { name: string; handler?: Handler }[],
  agent: z.infer<typeof agentSchema>,
  file: Reading,
): Definition {
  const known = skillsOf(file);
  const about = (name: string): string =>
    [name, typeof known === 'string' ? '' : asString(known.get(name)?.description)?.trim()].filter(Boolean).join(': ');
  const scripted = skills.flatMap(({ name, handler }) => (handler ? { name, handler } : []));
  const described = skills.flatMap(({ name, handler }) => (handler ? [] : name));
  const permissions = asList(agent.permissions).map((one) => asString(one) ?? JSON.stringify(one));
  const prompt = sections([
    ['', asString(agent.system_prompt) ?? `You are ${agent.name}. ${agent.description}`],
    ['Capabilities', agent.capabilities],
    [
      'Skills (run each with Bash, starting exactly as shown)',
      scripted.map(({ name, handler }) => `${about(name)}\n  ${usageOf(handler)}`),
    ],
    ['Skills (do their work yourself, with the tools that you have)', described.map(about)],
    ['Workflow', agent.workflow_pattern],
    ['Errors', agent.error_handling],
    ['Output', agent.output],
    ['Attempts', agent.reasoning_mode === 'oneshot' ? 'Make one attempt.' : 'Check your result, and refine it.'],
  ]);
  const tools = GRANTS.flatMap(([form, granted]) => (permissions.some((one) => form.test(one)) ? granted : []));
  tools.push(...scripted.map(({ handler }) => `Bash(${handler.command}:*)`));
  const scripts = scripted.length > 0 ? scripted.map(({ handler }) => handler.path) : undefined;
  const unmapped = permissions.filter((one) => !GRANTS.some(([form]) => form.test(one)));
  const notes = [
    ...(described.length > 0
      ? [`skills are described to the agent, and their scripts are not run: ${described.join(', ')}`]
      : []),
    ...unmapped.map((one) => `the permission ${quoted(one)} matches no tool`),
  ];
  const { name, description } = agent;
  return singleAgent(
    file,
    'betty-agent',
    { name, description: description.trim(), prompt: [prompt], tools },
    { notes, scripts },
  );
}

export const bettyAgent = defineFormat({
  name: 'betty-agent',
  dialect: '1.1',
  detect(source) {
    if (source.shape !== 'data') return SURE.not;
    if (countFields(source, 'reasoning_mode', 'skills_available') > 0) return SURE.certain + 1;
    if (!/^agent\.ya?ml$/.test(source.fileName) || countFields(source, 'model', 'instructions', 'apiVersion') > 0)
      return SURE.not;
    // automagent's files have the same name, and no dot in `name`.
    const dotted = asString(source.data.name)?.includes('.');
    return countFields(source, 'version') && (dotted || countFields(source, 'capabilities')) ? SURE.likely : SURE.not;
  },
  extract(file) {
    checkSkills(file);
    return file.data;
  },
  schema: agentSchema,
  check(agent, file) {
    file.parse(agentLists, agent, 'warning');
    checkSlips(file, agent, [
      ...Object.keys({ ...agentSchema.shape, ...agentLists.shape }),
      'permissions',
      'system_prompt',
      'workflow_pattern',
    ]);
    if (!agent.description.trim()) file.warn(['description'], 'is empty', 'Say what the agent is for.');
  },
  map(agent, file) {
    const skills = agent.skills_available.map((name, index) => ({
      name,
      handler: handlerOf(file, name, ['skills_available', index]),
    }));
    const definition = agentWith(skills, agent, file);
    const former: Definition['former'] = () => ({
      definition: agentWith(
        skills.map(({ name }) => ({ name })),
        agent,
        file,
      ),
      lacks: "its skills' scripts",
    });
    return definition.scripts ? { ...definition, former } : definition;
  },
});

export const bettySkill = defineFormat({
  name: 'betty-skill',
  dialect: '1.1',
  detect(source) {
    if (source.shape !== 'data') return SURE.not;
    const marks = countFields(source, 'entrypoints', 'inputs', 'outputs', 'status');
    if (/^skill\.ya?ml$/.test(source.fileName))
      return marks > 0 ? SURE.certain : /\/skills\/[^/]+\/[^/]+$/.test(source.slashed) ? SURE.likely : SURE.ifNamed;
    const listed = Array.isArray(source.data.entrypoints) || Array.isArray(source.data.inputs);
    return listed && marks > 1 && countFields(source, 'name', 'version') === 2 ? SURE.likely + 20 : SURE.not;
  },
  // The policy is the one check that Betty's shipped skills are held to.
  extract(file) {
    checkPolicy(file, 'skill');
    return file.data;
  },
  schema: skillSchema,
  check(skill, file) {
    for (const key of ['description', 'inputs', 'outputs'])
      if (!(key in skill)) file.warn([key], 'is missing', 'Add it.');
    for (const [index, { handler }] of (skill.entrypoints ?? []).slice(0, 100).entries())
      if (typeof handler === 'string') file.locate(handler, ['entrypoints', index, 'handler']);
  },
  map(skill, file) {
    const [name, description] = [String(skill.name), asString(skill.description)?.trim() ?? ''];
    const handler = handlerIn(file, file.source.folder, skill, ['entrypoints']);
    const parameters = handler?.parameters ?? [];
    const steps = handler ? [callStep(name, handler.command, parameters.map(argumentOf))] : [];
    const requiredSlots = parameters.filter(({ required, fallback }) => required && !fallback).map((one) => one.name);
    return {
      format: 'betty-skill',
      path: file.source.path,
      name,
      description,
      agents: {},
      flow: { steps, requiredSlots },
      scripts: handler && [handler.path],
      unsupported: handler ? [] : ['a skill with no Python, Bash or JavaScript handler beside it'],
    };
  },
});
