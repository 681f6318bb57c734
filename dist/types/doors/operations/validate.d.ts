export interface Validation {
  ok: boolean;
  results: Result[];
  /** With `policy`, Betty's totals. */
  [total: string]: unknown;
}

import { Result } from '../../agents/definitions/validate';
export { Result };
export {};
