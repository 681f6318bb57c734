import { asNumber, asString } from '../../../base/json';

/** The most that one run may cost. */
export interface SpendLimit {
  field: string;
  amount: number;
  /** Absent for dollars. */
  currency?: string;
}

const FIELDS = ['guardrails.max_spend_per_task', 'economy.budget_limit'];

/** No currency, the dollar, and the coins that are pegged to it. */
const DOLLARS = ['', '$', 'USD', 'USDC', 'USDT'];

/** The lower of a contract's two limits. `at` gives a field's value. */
export function spendLimitOf(at: (field: string) => unknown): SpendLimit | undefined {
  const named = asString(at('economy.currency'))?.trim().toUpperCase() ?? '';
  const limits = FIELDS.flatMap((field) => {
    const amount = asNumber(at(field));
    if (amount === undefined || !Number.isFinite(amount)) return [];
    // Nothing is nothing in any currency.
    const isDollars = DOLLARS.includes(named) || amount <= 0;
    return { field, amount: Math.max(amount, 0), currency: isDollars ? undefined : named };
  });
  return limits.sort((one, other) => one.amount - other.amount)[0];
}
