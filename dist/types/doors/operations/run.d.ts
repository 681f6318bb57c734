/** What a dry run gives. */
export interface Plan {
  ok: boolean;
  output: null;
  steps: { id: string; kind: string; status: 'pending'; summary: string }[];
  mermaid: string;
  /** What would need trust. */
  trust: Risk[];
  notes: string[];
}

import { Risk } from '../../agents/workflow/risks';
export { Risk };
export {};
