import { oneAtATime } from '../../base/one-at-a-time';
import { clip } from '../../base/words';
import { binding, loadContracts, type SpendLimit } from '../../steer/rules';
import type { Run } from './run';

interface Cap extends SpendLimit {
  path: string;
  /** The agent whose steps it covers. Absent for the whole run. */
  agent?: string;
}

/** What a model step may still spend, in dollars, and the error for when it has. */
export interface Allowance {
  left: number;
  overspent: string;
}

/** Holds a run's model steps to --max-cost and to the spend limits of the contracts that bind them. */
export class Spending {
  private caps: Cap[] = [];
  private readonly inTurn = oneAtATime();

  constructor(private readonly run: Run) {}

  /** Reads the contracts, and gives a note on each limit that cannot be kept. */
  async load(): Promise<string[]> {
    const { definition, options } = this.run;
    const names = Object.values(definition.agents).map(({ name }) => name);
    if (names.length === 0) return [];
    const { contracts, problems } = await loadContracts(options.project);
    const others = binding(contracts, names).filter(({ path }) => path !== definition.path);
    const caps = [{ path: definition.path, spend: definition.spend, agent: undefined }, ...others].flatMap(
      ({ path, spend, agent }): Cap[] => (spend ? [{ ...spend, path, agent }] : []),
    );
    this.caps = caps.filter(({ currency }) => !currency);
    const foreign = caps.flatMap(({ path, field, currency }) =>
      currency
        ? `${field} of the contract ${path} is not applied: it is in ${clip(currency, 20)}, and costs are known only in dollars. Pass --max-cost.`
        : [],
    );
    return [...foreign, ...problems.map((problem) => `not enforced: ${problem}`)];
  }

  /** Its cost must then be known apart from its caller's. */
  hasOwnLimit(agent: string): boolean {
    return this.capsOn(agent).some((cap) => cap.agent !== undefined);
  }

  /**
   * Makes a model call with the tightest allowance, if there is any. The host tells a call's cost only at its end, so
   * calls under a contract's limit take turns: side by side, each could spend all that is left.
   */
  within<T>(agent: string, call: (allowance?: Allowance) => Promise<T>): Promise<T> {
    const begin = (): Promise<T> => {
      const [tightest] = this.allowances(agent).sort((one, other) => one.left - other.left);
      return call(tightest);
    };
    return this.capsOn(agent).length === 0 ? begin() : this.inTurn(begin);
  }

  private capsOn(agent: string): Cap[] {
    return binding(this.caps, [agent]);
  }

  /** A contract limits the task, so resuming, or a chat's next turn, does not renew it, as it does --max-cost. */
  private allowances(agent: string): Allowance[] {
    const { record, options, spent } = this.run;
    const before = options.thread?.costs ?? new Map<string, number>();
    const byAll = [...before.values()].reduce((sum, cost) => sum + cost, record.cost);
    const byAgent = record.costOf(agent) + (before.get(agent) ?? 0);
    const cure = options.thread ? 'Raise it there, or start another chat.' : 'Raise it there.';
    const contracts = this.capsOn(agent).map(({ path, field, amount, agent: own }) => ({
      left: amount - (own === undefined ? byAll : byAgent),
      overspent: `the contract ${path} limits spending to $${amount} (${field}), and that was reached. ${cure}`,
    }));
    const limit = options.limits.cost;
    if (limit === undefined) return contracts;
    const overspent = `the cost limit of $${limit} was reached. Raise it with --max-cost.`;
    return [...contracts, { left: limit - spent, overspent }];
  }
}
