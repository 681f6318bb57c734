import type { Objection } from '../host/reply';

export const ask = (reason: string): Objection => ({ decision: 'ask', reason: `[kasidit] ${reason}` });
export const deny = (reason: string): Objection => ({ decision: 'deny', reason: `[kasidit] ${reason}` });
