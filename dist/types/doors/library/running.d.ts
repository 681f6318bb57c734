/** A promise of the result, and a stream of what happens until then. Leaving the loop early stops nothing. */
export interface Running<Result> extends Promise<Result>, AsyncIterable<RunEvent> {}

import { RunEvent } from '../../agents/workflow/events';
export { RunEvent };
export {};
