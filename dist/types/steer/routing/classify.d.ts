export interface Route {
  /** Null when unsure. */
  kind: string | null;
  mode: Mode | null;
  vague: boolean;
  /** Concrete choices to offer for a vague prompt. */
  options: string[];
  /** The words that decided the kind. */
  matched: string[];
}

import { Mode } from '../../base/mode';
export { Mode };
export {};
