export interface RouteOptions extends CommonOptions {
  /** Treat it as a later prompt of a session. */
  followUp?: boolean;
}

import { CommonOptions } from './call';
export { CommonOptions };
/** The hint that a prompt would get, as `kasi route --json` prints it. */
export declare function route(prompt: string | string[], options?: RouteOptions): Promise<Hint>;
import { Hint } from '../../steer/routing/hint';
export { Hint };
export {};
