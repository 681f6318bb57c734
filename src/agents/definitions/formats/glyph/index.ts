import { resolve } from 'node:path';
import { z } from 'zod';
import { sourceLines } from '../../../../base/text';
import { checkPinned, checkSlips } from '../../advice';
import type { Agent, Definition, Json, Path, Step, Template } from '../../model';
import { effortOf } from '../../models';
import { quoted } from '../../problems';
import { defineFormat, SURE } from '../../reader';
import type { Place, Reading } from '../../reading';
import { templateOf } from '../placeholders';
import { type GlyphStep, readSteps, STEP_HEADING } from './steps';

const ASKS = { edit_ask: ['Write', 'Edit'], execute_ask: ['Bash'], web_ask: ['WebSearch', 'WebFetch'] };

const text = z.string().nullish();
const flag = z.boolean().nullish();
const SCHEMA = z.looseObject({
  name: z.unknown().optional(),
  description: z.unknown().optional(),
  options: z
    .strictObject({
      model: z.string().trim().min(1),
      instructions: text,
      name: text,
      cwd: text,
      allowed_tools: z
        .array(z.enum(['Read', 'Write', 'Edit', 'Glob', 'Grep', 'Bash', 'WebSearch', 'WebFetch']))
        .nullish(),
      permission: z.looseObject({ edit_ask: flag, execute_ask: flag, web_ask: flag }).nullish(),
      max_turns: z.int().positive().nullish(),
      bash_timeout_ms: z.int().positive().nullish(),
      reasoning_effort: text,
      reasoning_summary: text,
    })
    .optional(),
});
type Workflow = z.infer<typeof SCHEMA>;

const PLACEHOLDER = /\{\{([^{}]{1,200})\}\}/g;

/** What Glyph hands on from a model step, beside `message`. A step that fails ends the run, so some are constant. */
type Completion = Record<string, { literal: Json } | { path: Path }>;
const COMPLETION: Completion = {
  is_error: { literal: false },
  stop_reason: { literal: 'end_turn' },
  usage: { path: ['spent', 'usage'] },
  total_cost_usd: { path: ['spent', 'cost'] },
  extra: { literal: {} },
};
const COMPLETION_IN_101: Completion = { ...COMPLETION, usage: { literal: null }, total_cost_usd: { literal: null } };

const asJson = (field: Completion[string]): Template[number] =>
  'literal' in field ? JSON.stringify(field.literal) : { path: field.path, as: 'json', missing: 'null' };

/** Neighbouring texts are joined. */
function completionText(completion: Completion): Template {
  const fields = Object.entries(completion).flatMap(([key, field]) => [`,"${key}":`, asJson(field)]);
  const template: Template = ['{"message":', asJson({ path: ['previous'] })];
  for (const part of [...fields, '}']) {
    const last = template.at(-1);
    if (typeof part === 'string' && typeof last === 'string') template[template.length - 1] = last + part;
    else template.push(part);
  }
  return template;
}

/** `completion` is given after a model step. */
function fill(expression: string, missing: string, completion?: Completion): Template | undefined {
  const name = expression.trim();
  const [first = '', key, deeper] = name.split('.');
  if (deeper !== undefined || (key !== undefined && first !== 'step_input')) return undefined;
  if (!completion) return [{ path: name === 'step_input' ? ['previous'] : ['previous', key ?? first], missing }];
  if (name === 'step_input' || key === 'message') return [{ path: ['previous'] }];
  const field = key !== undefined && Object.hasOwn(completion, key) ? completion[key] : undefined;
  return field && [asJson(field)];
}

/** Its interpreter decodes a script, so any encoding will do here. */
function checkScript(script: string, name: string | undefined, place: Place, file: Reading): void {
  const path = file.locate(script, place);
  if (path && name && !sourceLines(path)?.some((line) => line.includes(name)))
    file.warn(place, `${quoted(script)} does not define ${quoted(name)}`, 'Mend execute.function.');
}

function check(workflow: Workflow, file: Reading): void {
  const { options } = workflow;
  if (!file.source.yaml)
    file.error({ line: 1 }, 'has no front matter', 'Open the file with a block between "---" lines.');
  checkSlips(file, workflow, ['name', 'description', 'options']);
  checkPinned(file, ['options', 'model'], options?.model);
  const steps = readSteps(file);
  const seen = new Set<string>();
  for (const [index, step] of steps.entries()) {
    const place = { line: step.line, field: `Step ${quoted(step.id)}` };
    if (seen.has(step.id)) file.warn(place, 'has the name of an earlier step', 'Rename one.');
    seen.add(step.id);
    if (step.kind === 'inline' && !step.code.trim()) file.warn(place, 'its code block is empty', 'Fill it in.');
    if (step.kind === 'artifact') file.warn(place, 'is an artifact, which cannot be run here', 'Use a code block.');
    if (step.kind === 'file') checkScript(step.file, step.function, place, file);
    if (step.kind !== 'prompt') continue;
    checkPinned(file, place, step.model);
    if (!options && !step.model) file.warn(place, 'is a prompt, but no model is named', 'Add options.model.');
    const afterModel = steps[index - 1]?.kind === 'prompt';
    for (const [written, name = ''] of step.text.matchAll(PLACEHOLDER))
      if (!fill(name, written, afterModel ? COMPLETION : undefined)) {
        const cure = afterModel ? 'After a prompt, use {{ step_input.message }}.' : 'Use a top-level key.';
        file.warn(place, `${quoted(written)} will stay in the prompt as it is`, cure);
      }
  }
}

function stepOf(
  step: GlyphStep,
  id: string,
  completion: Completion | undefined,
  file: Reading,
  unsupported: string[],
): Step[] {
  const { path, folder } = file.source;
  if (step.kind === 'prompt') {
    const prompt = templateOf(step.text, PLACEHOLDER, (name, written) => fill(name, written, completion));
    return [{ kind: 'prompt', id, agent: 'assistant', model: step.model, prompt }];
  }
  if (step.kind === 'artifact') {
    unsupported.push(`the built-in artifact ${quoted(step.name)} (step ${id})`);
    return [];
  }
  const source =
    step.kind === 'file' ? { file: resolve(folder, step.file), function: step.function } : { inline: step.code };
  if (step.kind === 'file' && !file.locate(step.file, { line: step.line }))
    unsupported.push(`the script ${quoted(step.file)}, which is missing or outside the project (step ${id})`);
  if (step.language === 'python')
    return [
      {
        kind: 'code',
        id,
        language: 'python',
        source,
        argument: completion && { record: { message: { path: ['previous'] }, ...completion } },
      },
    ];
  const env = {
    GLYPH_STEP_INPUT_JSON: completion ? completionText(completion) : [asJson({ path: ['previous'] })],
    GLYPH_STEP_ID: [step.id],
    GLYPH_WORKFLOW_DIR: [folder],
    GLYPH_WORKFLOW_PATH: [path],
  };
  return [{ kind: 'code', id, language: 'bash', source, cwd: folder, env }];
}

function definitionOf({ name, description, options }: Workflow, file: Reading, in101 = false): Definition {
  const { path, folder, stem } = file.source;
  const tools: string[] = options?.allowed_tools ?? [];
  const asked = Object.entries(ASKS)
    .flatMap(([key, covered]) => (options?.permission?.[key as keyof typeof ASKS] ? covered : []))
    .filter((tool) => tools.includes(tool));
  const unsupported: string[] = [];
  const written = readSteps(file);
  const seen = new Set<string>();
  const completion = in101 ? COMPLETION_IN_101 : COMPLETION;
  const steps = written.flatMap((step, index) => {
    const id = seen.has(step.id) ? `${step.id} (line ${step.line})` : step.id;
    seen.add(id);
    return stepOf(step, id, written[index - 1]?.kind === 'prompt' ? completion : undefined, file, unsupported);
  });
  const about = typeof description === 'string' ? description : '';
  const assistant: Agent = {
    name: options?.name ?? 'assistant',
    description: about,
    prompt: options?.instructions ? [options.instructions] : [],
    model: options?.model,
    effort: effortOf(options?.reasoning_effort),
    tools,
    gatedTools: asked.length > 0 ? asked : undefined,
    cwd: options?.cwd ? resolve(folder, options.cwd) : undefined,
    maxTurns: options?.max_turns ?? undefined,
    commandTimeoutMs: in101 ? undefined : (options?.bash_timeout_ms ?? undefined),
  };
  return {
    format: 'glyph',
    path,
    name: typeof name === 'string' && name.trim() ? name.trim() : stem,
    description: about,
    agents: written.some(({ kind }) => kind === 'prompt') ? { assistant } : {},
    flow: { steps },
    unsupported,
    notes: (['bash_timeout_ms', 'reasoning_summary'] as const)
      .filter((key) => options?.[key] && (in101 || key !== 'bash_timeout_ms'))
      .map((key) => `options.${key} is left out`),
  };
}

const map = (workflow: Workflow, file: Reading): Definition => ({
  ...definitionOf(workflow, file),
  former: () => ({ definition: definitionOf(workflow, file, true) }),
});

export const glyph = defineFormat({
  name: 'glyph',
  dialect: '1.1',
  detect({ shape, yaml, data, body, slashed }) {
    if (shape !== 'markdown' || 'chain' in data) return SURE.not;
    const options = typeof data.options === 'object' && data.options !== null && 'model' in data.options;
    if (!STEP_HEADING.test(body)) return options ? SURE.ifNamed + 1 : SURE.not;
    if ('options' in data) return SURE.certain + 1;
    return yaml && !/\/\.claude\/|\/SKILL\.md$/.test(slashed) ? SURE.likely + 1 : SURE.ifNamed - Number(Boolean(yaml));
  },
  schema: SCHEMA,
  check,
  map,
});
