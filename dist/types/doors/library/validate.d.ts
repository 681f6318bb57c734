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

import { CommonOptions } from './call';
export { CommonOptions };
import { TrustCallback } from './trust';
export { TrustCallback };
/** The problems of definitions, as `kasi validate --json` prints them. Without paths, of the whole project. */
export declare function validate(...paths: Path[]): Promise<Validation>;
export declare function validate(options?: ValidateOptions): Promise<Validation>;
export declare function validate(paths: Paths | undefined, options?: ValidateOptions): Promise<Validation>;
import { Path } from './call';
export { Path };
import { Validation } from '../operations/validate';
export { Validation };
type Paths = Path | readonly Path[];

export {};
