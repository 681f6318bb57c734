import { type Code, trustEvaluation } from '../../agents/definitions/evaluation-trust';
import { asRow, policyTotals, relativeTo } from '../../agents/definitions/report';
import { type Result, validate } from '../../agents/definitions/validate';
import { KasiError } from '../../base/errors';
import { insideHost } from '../../record/host/environment';
import type { Caller } from './caller';

export interface Validation {
  ok: boolean;
  results: Result[];
  /** With `policy`, Betty's totals. */
  [total: string]: unknown;
}

interface Wishes {
  strict?: boolean;
  policy?: boolean;
  /** Lets definitions that are code run. Returns only with the user's consent. */
  consent?(shown: string): Promise<void>;
}

export async function validatePaths(paths: string[], wishes: Wishes, { project, cwd }: Caller): Promise<Validation> {
  const { strict, policy, consent } = wishes;
  if (consent && insideHost())
    throw new KasiError('only the user grants trust. Run kasi validate --trust in your own terminal.');
  const ask = async (code: Code): Promise<void> => {
    const files = code.files.map(({ path }) => `  ${asRow(path)}`).join('\n');
    await consent?.(`These files will run on your machine, with your rights:\n${files}`);
    trustEvaluation(project, code);
  };
  const onUntrusted = consent && ask;
  const found = await validate(paths.length > 0 ? paths : [project], { project, strict, policy, onUntrusted });
  const results = found.map((result) => relativeTo(cwd, result));
  return { ok: results.every((result) => result.ok), ...(policy && policyTotals(results)), results };
}
