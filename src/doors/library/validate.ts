import { resolve } from 'node:path';
import type { Validation } from '../operations/validate';
import { answerOf, argumentsOf, type CommonOptions, callerOf, check, type Path, pathOf, type Shape } from './call';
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

type Paths = Path | readonly Path[];

const SHAPE: Shape<ValidateOptions> = {
  strict: ['true or false'],
  policy: ['true or false'],
  compact: ['true or false'],
  trust: ['true or false', 'a function'],
  yes: ['true or false'],
};

/** The problems of definitions, as `kasi validate --json` prints them. Without paths, of the whole project. */
export function validate(...paths: Path[]): Promise<Validation>;
export function validate(options?: ValidateOptions): Promise<Validation>;
export function validate(paths: Paths | undefined, options?: ValidateOptions): Promise<Validation>;
export function validate(...given: (Paths | ValidateOptions | undefined)[]): Promise<Validation> {
  return answerOf(async () => {
    const [last, options] = argumentsOf<Paths, ValidateOptions>(given.at(-1), undefined);
    const caller = callerOf(options, SHAPE);
    const named = [...given.slice(0, -1), last].flatMap((one) => one ?? []);
    for (const path of named) check('each path', path, ['a path']);
    const paths = (named as Path[]).map((path) => resolve(caller.cwd, pathOf(path)));
    const consent = options.trust ? (shown: string) => askProgram(options, 'a definition', shown) : undefined;
    const { validatePaths } = await import('../operations/validate');
    return validatePaths(paths, { strict: options.strict, policy: options.policy, consent }, caller);
  });
}
