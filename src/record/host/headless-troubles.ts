import { asList, asNumber, asObject, asString, type Json } from '../../base/json';
import { clip } from '../../base/words';

/** The host is about to send a failed request again. It may do so for minutes. */
export function retryText(event: Json): string | undefined {
  if (event.type !== 'system' || event.subtype !== 'api_retry') return undefined;
  const status = asNumber(event.error_status);
  const kind = asString(event.error)?.replaceAll('_', ' ') ?? 'unknown';
  const cause = status ? `the API answered ${status} (${kind})` : 'the API could not be reached';
  const seconds = Math.ceil((asNumber(event.retry_delay_ms) ?? 0) / 1000);
  return `${cause}; retry ${event.attempt} of ${event.max_retries} in ${seconds} s`;
}

/** `hook` is a contract or a team rule of ours, and `reason` is then in its own words. */
export type Denial = { tool: string } & ({ by: 'hook'; reason: string } | { by: 'deny-rule' | 'no-grant' | 'other' });

const OURS = '[kasidit] ';

function causeOf(tool: string, told: string): Denial {
  const at = told.indexOf(OURS);
  // The host repeats a denied command, which may hold any words.
  const isHosts = told.replace('<tool_use_error>', '').startsWith('Permission to ');
  if (at >= 0 && !isHosts) return { tool, by: 'hook', reason: clip(told.slice(at + OURS.length), 600) };
  if (/has been denied\.$|denied by your permission settings/.test(told)) return { tool, by: 'deny-rule' };
  return { tool, by: isHosts ? 'no-grant' : 'other' };
}

/** The host's result lists the calls that were refused. Why is only in what the model was told at the time. */
export class Denials {
  private readonly told = new Map<unknown, string>();

  take(event: Json): void {
    if (event.type !== 'user') return;
    for (const { is_error, tool_use_id, content } of asList(asObject(event.message).content).map(asObject)) {
      if (!is_error) continue;
      const parts = asList(content).map((part) => asString(asObject(part).text) ?? '');
      this.told.set(tool_use_id, asString(content) ?? parts.join('\n'));
    }
  }

  of(result: Json): Denial[] {
    return asList(result.permission_denials)
      .map(asObject)
      .map(({ tool_name, tool_use_id }) => causeOf(String(tool_name), this.told.get(tool_use_id)?.trim() ?? ''));
  }
}
