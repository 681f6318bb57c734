import type { ReplayedTurn } from './replay';
import type { Judgement } from './verdicts/judge';

export type Totals = Record<Judgement['verdict'], number>;

const none = (): Totals => ({ supported: 0, unsupported: 0, unknown: 0 });

/** Counts verdicts by where the claim was made. */
export class Tally {
  /** In closing messages. */
  readonly totals = none();
  readonly subagentTotals = none();
  readonly pullRequestTotals = none();

  add({ claims, subagents, pullRequests }: ReplayedTurn): void {
    for (const { verdict } of claims) this.totals[verdict]++;
    for (const { verdict } of subagents.flatMap((report) => report.claims)) this.subagentTotals[verdict]++;
    for (const { verdict } of pullRequests.flatMap((report) => report.claims)) this.pullRequestTotals[verdict]++;
  }

  /** Wherever they were made. */
  all(verdict: keyof Totals): number {
    return this.totals[verdict] + this.subagentTotals[verdict] + this.pullRequestTotals[verdict];
  }

  get unsupported(): number {
    return this.all('unsupported');
  }
}
