import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { type Draft, draftFrom } from '../../agents/builder/draft';
import { type Preview, previewOf, save } from '../../agents/builder/preview';
import { loadDefinition } from '../../agents/definitions/load';
import type { Definition, Json } from '../../agents/definitions/model';
import { sentenceOf } from '../../agents/definitions/problems';
import { inPlugin } from '../../base/places';
import { insideHost } from '../../record/host/environment';
import { addressOf } from './addresses';
import { bodyOf } from './body';
import { Refusal } from './refusal';
import type { Served } from './served';
import { answerWith, startRun } from './start-run';
import { refuseUntrusted } from './trust';

const text = z.string().default('');
const idea = z.string().trim().min(1, 'is empty');
const draft = z.strictObject({
  name: text,
  description: text,
  format: z.enum(['claude-agent', 'afm']).default('claude-agent'),
  model: text,
  tools: z.array(z.string()).default([]),
  role: text,
  instructions: text,
  limits: text,
  answer: text,
});
const QUESTIONS = z.strictObject({ idea });
const ANSWERS = z.strictObject({
  idea,
  answers: z.array(z.strictObject({ question: z.string(), answer: z.string() })).default([]),
});
const DRAFT = z.strictObject({ draft });
const TEST = z.strictObject({ draft, input: text, digest: z.string().optional(), stream: z.boolean().optional() });

/** Runs one of our own agents, which have no tools. Its answer is of use only to the client that waits for it. */
async function consult(name: string, input: string, c: Context, served: Served): Promise<Json> {
  const definition = await loadDefinition(inPlugin('skills', 'kasidit', 'builder', `${name}.yaml`));
  const job = await startRun(served, definition, { input, slots: {} });
  c.req.raw.signal.addEventListener('abort', () => job.stopper.abort());
  const { ok, output, error } = await job.done;
  if (!ok) throw new Refusal(502, `the model gave no ${name}: ${error} Try again, or fill in the form yourself.`);
  return output;
}

async function accepted(one: Draft, project: string): Promise<{ preview: Preview; definition: Definition }> {
  const { preview, definition } = await previewOf(one, project);
  if (definition) return { preview, definition };
  const errors = preview.problems.filter(({ severity }) => severity === 'error');
  throw new Refusal(422, `${preview.path}: ${errors.map(sentenceOf).join(' ')}`);
}

export function builderRoutes(served: Served): Hono {
  const { place } = served;
  return new Hono()
    .post('/api/builder/questions', async (c) => {
      const output = await consult('questions', bodyOf(c, QUESTIONS).idea, c, served);
      return c.json(output as object);
    })
    .post('/api/builder/draft', async (c) => {
      const body = bodyOf(c, ANSWERS);
      const answers = body.answers.map(({ question, answer }) => `Question: ${question}\nAnswer: ${answer}`);
      return c.json({ draft: draftFrom(await consult('draft', [body.idea, ...answers].join('\n\n'), c, served)) });
    })
    .post('/api/builder/preview', async (c) => c.json((await previewOf(bodyOf(c, DRAFT).draft, place.project)).preview))
    .post('/api/builder/test', async (c) => {
      const body = bodyOf(c, TEST);
      const { definition } = await accepted(body.draft, place.project);
      if (body.digest !== undefined && !insideHost()) await refuseUntrusted(definition, place, body.digest);
      return answerWith(c, await startRun(served, definition, { input: body.input, slots: {} }), body.stream);
    })
    .post('/api/builder/save', async (c) => {
      const { preview, definition } = await accepted(bodyOf(c, DRAFT).draft, place.project);
      save(preview, place.project);
      const { name, path } = definition;
      return c.json({ ok: true, name, address: addressOf(name, path), path: preview.path });
    });
}
