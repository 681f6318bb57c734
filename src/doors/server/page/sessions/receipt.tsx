import type { ReplayedTurn } from '../../../../judge/replay';
import { State } from '../parts/badge';

/** The line that the user read, which opens to the commands and files behind it. */
export function Receipt({ turn: { receipt, receiptLine } }: { turn: ReplayedTurn }) {
  if (!receiptLine) return null;
  return (
    <details class="receipt">
      <summary>
        <code>{receiptLine}</code>
      </summary>
      <ul class="tight">
        {receipt.checks.map(({ state, command }, at) => (
          <li key={at} class="claim">
            <State is={state} />
            <code class="prose">{command}</code>
          </li>
        ))}
        {[...receipt.weakened, ...receipt.changed.map((path) => ({ path, how: 'changed' }))].map(({ path, how }) => (
          <li key={how + path} class="claim">
            <State is={how} />
            <code>{path}</code>
          </li>
        ))}
      </ul>
    </details>
  );
}
