import { resolve } from 'node:path';
import type { Validation } from '../operations/validate';
import { answerOf, argumentsOf, type CommonOptions, callerOf, check, type Shape } from './call';
import { askProgram, type TrustCallback } from './trust';

export interface ValidateOptions extends CommonOptions {
  /** A warning fails a file too. */
  strict?: boolean;
  /** Add Betty's policy rules. */
  policy?: boolean;
  /** Changes nothing here, as with `--json`. */
  compact?: boolean;
  /** Let definitions that are code run, so that they can be checked: `true` with `yes`, or a callback. */
  trust?: boolean | TrustCallback;
  yes?: boolean;
}

const SHAPE: Shape<ValidateOptions> = {
  strict: ['true or false'],
  policy: ['true or false'],
  compact: ['true or false'],
  trust: ['true or false', 'a function'],
  yes: ['true or false'],
};

/** The problems of definitions, as `kasi validate --json` prints them. Without paths, of the whole project. */
export function validate(options?: ValidateOptions): Promise<Validation>;
export function validate(paths: string | string[] | undefined, options?: ValidateOptions): Promise<Validation>;
export function validate(first?: string | string[] | ValidateOptions, second?: ValidateOptions): Promise<Validation> {
  return answerOf(async () => {
    const [named = [], options] = argumentsOf<string | string[], ValidateOptions>(first, second);
    const caller = callerOf(options, SHAPE);
    check('the paths', named, ['text', 'a list of texts']);
    const paths = [named].flat().map((path) => resolve(caller.cwd, path));
    const consent = options.trust ? (shown: string) => askProgram(options, 'a definition', shown) : undefined;
    const { validatePaths } = await import('../operations/validate');
    return validatePaths(paths, { strict: options.strict, policy: options.policy, consent }, caller);
  });
}
