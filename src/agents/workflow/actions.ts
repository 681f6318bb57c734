import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { KasiError } from '../../base/errors';
import { canonical } from '../../base/path';
import { liesWithin, linkedTo } from '../../base/real-path';
import { readText } from '../../base/text';
import { clip } from '../../base/words';
import { confined, writeAtomic } from '../../base/write';
import { search } from '../../tools/knowledge';
import type { Step } from '../definitions';
import { extract, summarise, validate } from './analyse';
import { runCode } from './code';
import type { Data } from './data';
import { callHttp, callSse } from './http';
import { counted } from './lasting-slots';
import type { Outcome } from './record';
import type { Run } from './run';
import { underTeamRules } from './team-rules';
import { asText, evaluate, render, SIZE_LIMIT } from './values';

function read(name: string, { within, orText }: Extract<Step, { kind: 'read' }>, cwd: string): string {
  const path = [cwd, within].map((folder) => resolve(folder, name)).find((one) => name.trim() && existsSync(one));
  const mistyped = !path && !/\s/.test(name) && liesWithin(resolve(cwd, name), within) && !liesWithin(cwd, within);
  if (orText && !mistyped && !(path && statSync(path).isFile())) return name;
  if (!path) throw new KasiError(`${clip(name, 200)}: no such file. Name one in ${within}.`);
  if (!liesWithin(path, within)) throw new KasiError(`${path}: lies outside ${within}. Move it there.`);
  return readText(path, SIZE_LIMIT) ?? '';
}

async function retrieve(query: string, limit: number, project: string): Promise<Outcome> {
  if (!query.trim() || limit < 1) return { output: [] };
  const { results } = await search(query, { limit: String(limit) }, project);
  return { output: results.map(({ path, snippet }) => ({ path, snippet })) };
}

const landing = (path: string, run: Run): string => linkedTo(path, run.options.project) ?? canonical(path, '/');

/** The steps that are one piece of work. */
export async function act(
  step: Exclude<Step, { kind: 'parallel' | 'program' | 'prompt' }>,
  data: Data,
  run: Run,
): Promise<Outcome> {
  switch (step.kind) {
    case 'extract':
      return extract(step, data, run);
    case 'validate':
      return validate(step, data, run);
    case 'summarise':
      return summarise(step, data, run);
    case 'code':
      return runCode(step, data, run);
    case 'http':
      return callHttp(step, data, run.signal);
    case 'sse':
      return callSse(step, data, run.signal);
    case 'retrieve':
      return retrieve(await render(step.query, data), step.limit, run.options.project);
    case 'say': {
      const text = await render(step.text, data);
      run.options.report({ type: 'message', text });
      return { output: text };
    }
    case 'value':
      return { output: await evaluate(step.value, data) };
    case 'count': {
      const before = data.slots[step.slot] ?? 0;
      if (typeof before !== 'number') throw new KasiError(`the slot "${step.slot}" does not hold a number.`);
      const count = counted(run, step.slot, before);
      return { output: count, slots: { [step.slot]: count } };
    }
    case 'read':
      run.unmoved(step.within);
      return { output: read(await render(step.file, data), step, run.cwd) };
    case 'write':
      await underTeamRules({ tool: 'Write', type: 'edit', paths: [landing(step.file, run)] }, run, () =>
        writeAtomic(confined(step.within, run.unmoved(step.file)), asText(data.previous)),
      );
      return { output: data.previous };
  }
}
