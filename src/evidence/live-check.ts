import { canonical } from '../base/path';
import type { Journal } from '../journal/journal';
import { Ledger } from './ledger';
import { liveDisk } from './live-disk';
import type { Case } from './verdicts/verdict';

/** A running session's record and today's files, as `agent` answers for them. */
export function liveCase(journal: Journal, project: string, cwd: string, agent?: string): Case {
  const ledger = new Ledger((fact) => journal.textOf(fact));
  for (const fact of journal.read().facts) ledger.add(fact);
  return { ledger, agent, cwd: canonical(cwd, '/'), disk: liveDisk(cwd, project) };
}
