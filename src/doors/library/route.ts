import { loadConfig } from '../../base/config';
import type { Hint } from '../../steer/routing/hint';
import { answerOf, type CommonOptions, callerOf, check } from './call';

export interface RouteOptions extends CommonOptions {
  /** Treat it as a later prompt of a session. */
  followUp?: boolean;
}

/** The hint that a prompt would get, as `kasi route --json` prints it. */
export function route(prompt: string | string[], options?: RouteOptions): Promise<Hint> {
  return answerOf(async () => {
    const { project } = callerOf(options ?? {}, { followUp: ['true or false'] });
    check('the prompt', prompt, ['text', 'a list of texts']);
    const { routePrompt } = await import('../operations/route');
    return routePrompt([prompt].flat().join(' '), loadConfig(project).keywords, options?.followUp);
  });
}
