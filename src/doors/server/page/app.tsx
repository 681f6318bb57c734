import { useErrorBoundary } from 'preact/hooks';
import { AgentView } from './agents/agent';
import { Library } from './agents/library';
import { Builder } from './builder/builder';
import { ChatView } from './chat/chat';
import { Badge } from './parts/badge';
import { ErrorNotice } from './parts/notice';
import { ServerNotice } from './parts/server-notice';
import { View } from './parts/view';
import { linkTo, type Place, useRoute } from './routes';
import { RunView } from './runs/run';
import { RunList } from './runs/run-list';
import { SessionView } from './sessions/session';
import { SessionList } from './sessions/session-list';
import { type Pulse, usePulse } from './use-pulse';
import { counted } from './wording';

const TABS: { label: string; place: Place; holds: string[] }[] = [
  { label: 'Sessions', place: 'sessions', holds: ['sessions'] },
  { label: 'Agents', place: 'agents', holds: ['agents', 'chats', 'build'] },
  { label: 'Runs', place: 'runs', holds: ['runs'] },
];

function Routed({ place, id, pulse }: { place: string; id: string; pulse: Pulse }) {
  const [fault] = useErrorBoundary();
  if (fault)
    return (
      <View title="This view could not be shown">
        <ErrorNotice error={fault} />
      </View>
    );
  if (place === 'sessions') return id ? <SessionView id={id} /> : <SessionList />;
  if (place === 'agents') return id ? <AgentView name={id} /> : <Library />;
  if (place === 'runs') return id ? <RunView id={id} /> : <RunList pulse={pulse} />;
  if (place === 'chats' && id) return <ChatView id={id} />;
  if (place === 'build') return <Builder />;
  return <View title="No such view">Choose Sessions, Agents or Runs above.</View>;
}

export function App() {
  const { place, id } = useRoute();
  const pulse = usePulse(`${place}/${id}`);
  const waiting = pulse.approvals.length;
  return (
    <>
      <header class="bar">
        <span class="strong">Kasidit</span>
        <nav aria-label="Views">
          {TABS.map((tab) => (
            <a key={tab.place} href={linkTo(tab.place)} aria-current={tab.holds.includes(place) ? 'page' : undefined}>
              {tab.label}
            </a>
          ))}
        </nav>
        <span class="end" role="status">
          {waiting > 0 && (
            <a href={linkTo('runs')}>
              <Badge tone="wary">{counted(waiting, 'approval')} waiting</Badge>
            </a>
          )}
        </span>
      </header>
      <main class="stack">
        <ServerNotice server={pulse.server} />
        <Routed key={`${place}/${id}`} place={place} id={id} pulse={pulse} />
      </main>
    </>
  );
}
