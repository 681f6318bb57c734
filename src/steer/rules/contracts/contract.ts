import type { CheckKind } from '../../../record/journal/facts';
import type { Glob } from '../glob';
import type { SpendLimit } from './spend';

/** What code can recognise in an entry. */
export type Target =
  | { type: 'tools'; tools: string[] }
  | { type: 'command'; words: string[] }
  | { type: 'path'; globs: Glob[] }
  | { type: 'check'; kind: CheckKind };

export const FIELDS = [
  'permissions.tool_access',
  'guardrails.prohibited_actions',
  'guardrails.required_approval',
  'scope.out_of_scope',
  'verification.required_checks',
  'scope.in_scope',
  'scope.constraints',
  'mission.non_goals',
] as const;
export type Field = (typeof FIELDS)[number];

export interface Entry {
  field: Field;
  text: string;
  /** Absent when only a model can judge it: it is then advice. */
  target?: Target;
  /** Its pattern took too long to compile. */
  slow?: true;
}

/** An employee.md, compiled. It must survive JSON. */
export interface Contract {
  path: string;
  role: string;
  /** `identity.agent_id`. */
  id?: string;
  status: string;
  maxSeconds?: number;
  spend?: SpendLimit;
  entries: Entry[];
}

type Enforced = Entry & { target: Target };

export const enforced = ({ entries }: Contract, field: Field): Enforced[] =>
  entries.filter((entry): entry is Enforced => entry.field === field && entry.target !== undefined);
