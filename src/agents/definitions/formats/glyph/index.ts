import { resolve } from 'node:path';
import { z } from 'zod';
import { sourceLines } from '../../../../base/text';
import { checkPinned, checkSlips } from '../../advice';
import type { Agent, Definition, Json, Step, Template, Value } from '../../model';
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

/** What Glyph hands on from a model step, beside `message`. A step that fails ends the run, so these are constant. */
const COMPLETION: Record<string, Json> = {
  is_error: false,
  stop_reason: 'end_turn',
  usage: null,
  total_cost_usd: null,
  extra: {},
};
const COMPLETION_VALUE: Value = {
  record: {
    message: { path: ['previous'] },
    ...Object.fromEntries(Object.entries(COMPLETION).map(([key, literal]) => [key, { literal }])),
  },
};

function fill(expression: string, missing: string, afterModel: boolean): Template | undefined {
  const name = expression.trim();
  const [first = '', key, deeper] = name.split('.');
  if (deeper !== undefined || (key !== undefined && first !== 'step_input')) return undefined;
  if (!afterModel) return [{ path: name === 'step_input' ? ['previous'] : ['previous', key ?? first], missing }];
  if (name === 'step_input' || key === 'message') return [{ path: ['previous'] }];
  return key !== undefined && Object.hasOwn(COMPLETION, key) ? [JSON.stringify(COMPLETION[key])] : undefined;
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
      if (!fill(name, written, afterModel)) {
        const cure = afterModel ? 'After a prompt, use {{ step_input.message }}.' : 'Use a top-level key.';
        file.warn(place, `${quoted(written)} will stay in the prompt as it is`, cure);
      }
  }
}

function stepOf(step: GlyphStep, id: string, afterModel: boolean, file: Reading, unsupported: string[]): Step[] {
  const { path, folder } = file.source;
  if (step.kind === 'prompt') {
    const prompt = templateOf(step.text, PLACEHOLDER, (name, written) => fill(name, written, afterModel));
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
    return [{ kind: 'code', id, language: 'python', source, argument: afterModel ? COMPLETION_VALUE : undefined }];
  const previous = { path: ['previous'], as: 'json' as const, missing: 'null' };
  const env = {
    GLYPH_STEP_INPUT_JSON: afterModel
      ? ['{"message":', previous, `,${JSON.stringify(COMPLETION).slice(1)}`]
      : [previous],
    GLYPH_STEP_ID: [step.id],
    GLYPH_WORKFLOW_DIR: [folder],
    GLYPH_WORKFLOW_PATH: [path],
  };
  return [{ kind: 'code', id, language: 'bash', source, cwd: folder, env }];
}

function map({ name, description, options }: Workflow, file: Reading): Definition {
  const { path, folder, stem } = file.source;
  const tools: string[] = options?.allowed_tools ?? [];
  const asked = Object.entries(ASKS)
    .flatMap(([key, covered]) => (options?.permission?.[key as keyof typeof ASKS] ? covered : []))
    .filter((tool) => tools.includes(tool));
  const unsupported: string[] = [];
  const written = readSteps(file);
  const seen = new Set<string>();
  const steps = written.flatMap((step, index) => {
    const id = seen.has(step.id) ? `${step.id} (line ${step.line})` : step.id;
    seen.add(id);
    return stepOf(step, id, written[index - 1]?.kind === 'prompt', file, unsupported);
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
      .filter((key) => options?.[key])
      .map((key) => `options.${key} is left out`),
  };
}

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
