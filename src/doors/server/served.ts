import type { ServerSettings } from './settings';

/** What every route is given. */
export interface Served extends ServerSettings {
  token: string;
}
