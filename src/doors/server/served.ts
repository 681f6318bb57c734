import type { Automations } from './automations';
import type { Jobs } from './jobs';
import type { OnceOnly } from './once-only';
import type { ServerSettings } from './settings';

/** What every route is given. */
export interface Served extends ServerSettings {
  token: string;
  jobs: Jobs;
  automations: Automations;
  onceOnly: OnceOnly;
}
