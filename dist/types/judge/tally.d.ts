export type Totals = Record<Judgement['verdict'], number>;

import { Judgement } from './verdicts/judge';
export { Judgement };
export {};
