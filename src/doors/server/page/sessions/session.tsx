import type { ReplayedTurn } from '../../../../judge/replay';
import { call } from '../client';
import { Claims } from '../parts/claims';
import { Empty, Loaded } from '../parts/notice';
import { Time } from '../parts/text';
import { View } from '../parts/view';
import { useLoad } from '../use-load';
import { counted } from '../wording';
import { Receipt } from './receipt';

function Turn({ turn, number }: { turn: ReplayedTurn; number: number }) {
  const elsewhere = [
    ...turn.subagents.map(({ claims }) => ({ where: "In a subagent's report", claims })),
    ...turn.pullRequests.map(({ claims }) => ({ where: 'In a pull request', claims })),
  ].filter(({ claims }) => claims.length > 0);
  const isTalk = !turn.receiptLine && turn.claims.length + elsewhere.length === 0;
  return (
    <li class="form">
      <div class="row">
        <h2>Turn {number}</h2>
        <Time at={turn.time} />
        {isTalk && <span class="faint small">No change, check or claim</span>}
      </div>
      {turn.prompt && <p class="said prose">{turn.prompt}</p>}
      <Receipt turn={turn} />
      <Claims claims={turn.claims} />
      {elsewhere.map(({ where, claims }, at) => (
        <div key={at} class="tight">
          <h3 class="faint small">{where}</h3>
          <Claims claims={claims} />
        </div>
      ))}
    </li>
  );
}

export function SessionView({ id }: { id: string }) {
  return (
    <View title="Session" aside={<code class="faint">{id}</code>}>
      <Loaded from={useLoad(() => call('GET /api/sessions/:id', { at: id }))}>
        {({ turns, skipped }) => (
          <>
            {skipped > 0 && <p class="notice wary">{counted(skipped, 'line')} of the transcript could not be read.</p>}
            {turns.length === 0 && <Empty>No turn of this session has ended.</Empty>}
            <ol class="divided roomy">
              {turns.map((turn, at) => (
                <Turn key={at} turn={turn} number={at + 1} />
              ))}
            </ol>
          </>
        )}
      </Loaded>
    </View>
  );
}
