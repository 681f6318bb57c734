export interface Result extends Partial<PolicyResult> {
  path: string;
  format: string;
  ok: boolean;
  problems: Problem[];
}

import { PolicyResult } from './policy';
export { PolicyResult };
import { Problem } from './problems';
export { Problem };
export {};
