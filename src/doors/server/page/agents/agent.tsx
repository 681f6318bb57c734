import { ChatList } from '../chat/chat-list';
import { call } from '../client';
import { ErrorNotice, Loaded, Remarks } from '../parts/notice';
import { TrustCard } from '../parts/trust';
import { focusHeading, Section, View } from '../parts/view';
import { useAction } from '../use-action';
import { useLoad } from '../use-load';
import { Automations } from './automations';
import { Labels } from './labels';
import { Start } from './start';

export function AgentView({ name }: { name: string }) {
  const loading = useLoad(() => call('GET /api/agents/:name', { at: name }));
  const { value, reload } = loading;
  const trusting = useAction();
  // After a refusal too: the file may have changed since it was shown.
  const grant = (digest: string) =>
    trusting.run(() =>
      call('POST /api/agents/:name/trust', { at: name, body: { digest } }).then(focusHeading).finally(reload),
    );
  const labels = (
    <span class="row" role="status">
      {value && <Labels agent={value} />}
    </span>
  );
  return (
    <View title={value?.name ?? 'Agent'} aside={labels}>
      <Loaded from={loading}>
        {({ trust, ...agent }) => (
          <div class="with-side">
            <div class="stack">
              <div>
                <p class="prose">{agent.description}</p>
                <code class="faint">{agent.path}</code>
              </div>
              {trust && (
                <TrustCard
                  key={trust.digest}
                  trust={trust}
                  grant={agent.trusted ? 'Trust it to start by itself' : 'Trust it'}
                  onGrant={() => grant(trust.digest)}
                />
              )}
              <ErrorNotice error={trusting.error} />
              <Remarks title="Not supported" lines={agent.unsupported} />
              {agent.trusted && agent.unsupported.length === 0 && <Start agent={agent} />}
              <Automations automations={agent.automations} />
              {agent.plan && (
                <Section title="What it does">
                  <pre>{agent.plan}</pre>
                </Section>
              )}
              <Remarks title="Notes" lines={agent.notes} />
            </div>
            <ChatList file={agent.path} />
          </div>
        )}
      </Loaded>
    </View>
  );
}
