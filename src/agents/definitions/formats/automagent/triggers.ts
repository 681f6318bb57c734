import type { Definition, Endpoint } from '../../model';
import { quoted } from '../../problems';
import type { Remarks } from './agent';
import type { AgentFile } from './schema';

/** Each event is a webhook, and the first schedule is the definition's. */
export function triggersOf({ triggers = [] }: AgentFile, remarks: Remarks): Pick<Definition, 'endpoints' | 'schedule'> {
  const [cron, ...others] = triggers.flatMap(({ schedule }) => schedule ?? []);
  for (const other of others)
    remarks.notes.push(`the schedule ${quoted(other)} is left out, as only the first is kept`);
  const endpoints = triggers.flatMap(({ event, filter }): Endpoint[] =>
    event ? [{ kind: 'webhook', event, filter: filter as Endpoint['filter'] }] : [],
  );
  return {
    ...(endpoints.length > 0 && { endpoints }),
    ...(cron && { schedule: { when: { cron }, enabled: true } }),
  };
}
