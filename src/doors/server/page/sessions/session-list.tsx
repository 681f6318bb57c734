import { useEffect } from 'preact/hooks';
import type { SessionRow } from '../../../../judge/past-sessions';
import { call } from '../client';
import { Badge, Unsupported } from '../parts/badge';
import { Empty, Loaded, Remarks } from '../parts/notice';
import { Time } from '../parts/text';
import { View } from '../parts/view';
import { linkTo } from '../routes';
import { useLoad } from '../use-load';
import { counted } from '../wording';
import { Trend } from './trend';

function Row({ session: { id, prompt, time, turns, totals } }: { session: SessionRow }) {
  return (
    <li class="row">
      <a class="title one-line" dir="auto" href={linkTo('sessions', id)}>
        {prompt || id}
      </a>
      <Unsupported count={totals.unsupported} />
      {totals.unknown > 0 && <Badge>{totals.unknown} unknown</Badge>}
      {totals.supported > 0 && <Badge tone="good">{totals.supported} supported</Badge>}
      <span class="faint small">{counted(turns, 'turn')}</span>
      <Time at={time} />
    </li>
  );
}

export function SessionList() {
  const loading = useLoad(() => call('GET /api/sessions?partial'));
  useEffect(() => {
    if (loading.value?.partial) loading.reload();
  }, [loading.value]);
  return (
    <View
      title="Sessions"
      aside={
        <span class="faint" role="status">
          {loading.value?.partial && 'Reading older sessions…'}
        </span>
      }
    >
      <Loaded from={loading}>
        {({ sessions, trend, older, partial, unread }) => (
          <>
            <Trend days={trend} />
            {sessions.length === 0 && !partial ? (
              <Empty>
                This project has no Claude Code session yet. Run <code>claude</code> in it, and each turn's receipt and
                claims will show here.
              </Empty>
            ) : (
              <ul class="divided" aria-label="Sessions">
                {sessions.map((session) => (
                  <Row key={session.id} session={session} />
                ))}
              </ul>
            )}
            {older > 0 && !partial && (
              <p class="faint small">
                Not read: {counted(older, 'older session')}. <code>kasi verify --all</code> reads them.
              </p>
            )}
            <Remarks title="Could not be read" lines={unread.map(({ id, error }) => `${id}: ${error}`)} />
          </>
        )}
      </Loaded>
    </View>
  );
}
