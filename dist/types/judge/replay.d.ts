export interface ReplayedTurn {
  /** The turn's last assistant text entry. */
  uuid: string;
  time?: string;
  /** The start of what the user asked. */
  prompt: string;
  /** Those of the closing message. */
  claims: Judgement[];
  subagents: SubagentReport[];
  pullRequests: PullRequestReport[];
  receipt: ReceiptJson;
  /** The receipt as the user would have read it. Empty after talk. */
  receiptLine: string;
}

import { Judgement } from './verdicts/judge';
export { Judgement };
import { SubagentReport } from './subagent-reports';
export { SubagentReport };
export interface PullRequestReport {
  /** The entry that holds the command. */
  uuid: string;
  action: Description['action'];
  claims: Judgement[];
}

import { Description } from '../record/observe/pull-requests';
export { Description };
import { ReceiptJson } from './receipt/receipt';
export { ReceiptJson };
export {};
