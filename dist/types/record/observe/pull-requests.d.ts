/** The description that a command is about to give a pull request. */
export interface Description {
  action: 'create' | 'edit';
  body: string;
  /** Canonical: where `gh` runs. */
  cwd: string;
  /** The checks that the same command runs first. */
  pending: Checked[];
}

import { Checked } from '../journal/facts';
export { Checked };
export {};
