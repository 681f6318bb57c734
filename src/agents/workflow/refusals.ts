import { redact } from '../../base/redact';
import type { Denial } from '../../record/host/headless-troubles';
import type { Definition } from '../definitions';

/** A tool call that was refused, and what refused it. */
export interface Refusal {
  tool: string;
  reason: string;
}

function reasonOf(denial: Denial, { format, path }: Definition): string {
  const source = format === 'employee-md' ? `the contract ${path}` : path;
  switch (denial.by) {
    case 'hook':
      return redact(denial.reason);
    case 'deny-rule':
      return `denied by ${source}, or by a deny rule in your settings`;
    case 'no-grant':
      return `not granted by ${source}`;
    case 'other':
      return 'not allowed by you, or by one of your hooks';
  }
}

/** Each tool and reason once. */
export function refusalsOf(denials: Denial[], definition: Definition): Refusal[] | undefined {
  const all = denials.map((denial) => ({ tool: denial.tool, reason: reasonOf(denial, definition) }));
  const distinct = new Map(all.map((refusal) => [`${refusal.tool} ${refusal.reason}`, refusal]));
  return distinct.size > 0 ? [...distinct.values()] : undefined;
}
