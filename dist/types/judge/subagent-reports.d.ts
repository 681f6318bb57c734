export interface SubagentReport {
  agent: string;
  type: string;
  /** The entry in which its caller got the report. */
  uuid: string;
  claims: Judgement[];
}

import { Judgement } from './verdicts/judge';
export { Judgement };
export {};
