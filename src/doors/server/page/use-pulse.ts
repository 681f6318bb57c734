import type { OpenApproval } from '../api';
import { CallError, call } from './client';
import { useLoad } from './use-load';

const PULSE_MS = 2000;

export interface Pulse {
  /** `restarted`: a server answers, and refuses this page's token. */
  server: 'there' | 'gone' | 'restarted';
  approvals: OpenApproval[];
  refresh(): void;
}

/** Polled, since a browser allows six connections to a server, and a stream in each tab would use them up. */
export function usePulse(view: string): Pulse {
  const { value, error, reload } = useLoad(() => call('GET /api/approvals'), { everyMs: PULSE_MS, key: view });
  const status = error instanceof CallError ? error.status : undefined;
  if (status === 0 || status === 401)
    return { server: status === 0 ? 'gone' : 'restarted', approvals: [], refresh: reload };
  return { server: 'there', approvals: value?.approvals ?? [], refresh: reload };
}
