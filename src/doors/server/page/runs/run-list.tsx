import type { RunSummary } from '../../api';
import { call } from '../client';
import { ApprovalCard } from '../parts/approval';
import { State, Unsupported } from '../parts/badge';
import { Empty, Loaded } from '../parts/notice';
import { Time } from '../parts/text';
import { focusHeading, View } from '../parts/view';
import { linkTo } from '../routes';
import { useLoad } from '../use-load';
import type { Pulse } from '../use-pulse';
import { dollars } from '../wording';

const REFRESH_MS = 3000;

function RunTable({ runs }: { runs: RunSummary[] }) {
  return (
    <table>
      <thead>
        <tr>
          <th>Agent</th>
          <th>State</th>
          <th>Started</th>
          <th class="number">Cost</th>
        </tr>
      </thead>
      <tbody>
        {runs.map(({ id, name, status, unsupported, started, cost }) => (
          <tr key={id}>
            <td>
              <a class="title" dir="auto" href={linkTo('runs', id)}>
                {name}
              </a>
            </td>
            <td>
              <State is={status} /> <Unsupported count={unsupported} />
            </td>
            <td>
              <Time at={started} />
            </td>
            <td class="number">{dollars(cost)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function RunList({ pulse }: { pulse: Pulse }) {
  const loading = useLoad(() => call('GET /api/runs'), { everyMs: REFRESH_MS });
  const onDecided = () => {
    focusHeading();
    pulse.refresh();
    loading.reload();
  };
  return (
    <View title="Runs">
      {pulse.approvals.map((approval) => (
        <ApprovalCard key={approval.id} approval={approval} onDecided={onDecided} linked />
      ))}
      <Loaded from={loading}>
        {({ runs }) =>
          runs.length > 0 ? (
            <RunTable runs={runs} />
          ) : (
            <Empty>
              Nothing has run in this project. Start one of the <a href={linkTo('agents')}>agents</a>, or use{' '}
              <code>kasi run</code>.
            </Empty>
          )
        }
      </Loaded>
    </View>
  );
}
