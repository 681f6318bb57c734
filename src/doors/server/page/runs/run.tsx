import { call } from '../client';
import { State, Unsupported } from '../parts/badge';
import { ErrorNotice, Loaded } from '../parts/notice';
import { Time, Value } from '../parts/text';
import { Section, View } from '../parts/view';
import { useLoad } from '../use-load';
import { asText, dollars } from '../wording';
import { LiveRun } from './live-run';
import { Resume } from './resume';
import { Steps } from './steps';

/** Another process may be running or resuming it, and tells this page nothing. */
const REFRESH_MS = 5000;

export function RunView({ id }: { id: string }) {
  const loading = useLoad(() => call('GET /api/runs/:id', { at: id }), { everyMs: REFRESH_MS });
  const { value, reload } = loading;
  const state = (
    <span class="row" role="status">
      {value && <State is={value.awaits === 'slot' ? 'queued' : value.live ? 'running' : value.status} />}
      {value && <Unsupported count={value.unsupported} />}
    </span>
  );
  return (
    <View title={value ? `Run of ${value.name}` : 'Run'} aside={state}>
      <Loaded from={loading}>
        {(run) => (
          <>
            <p class="row faint small">
              <Time at={run.started} />
              <span>{dollars(run.cost)}</span>
              <code>{run.id}</code>
              <code>{run.file}</code>
            </p>
            {asText(run.input) && (
              <Section title="Input">
                <Value of={run.input} />
              </Section>
            )}
            {run.live ? (
              <LiveRun id={id} onEnd={reload} />
            ) : (
              <>
                {asText(run.output) && (
                  <Section title="Output">
                    <Value of={run.output} />
                  </Section>
                )}
                {run.question && (
                  <Section title="Question">
                    <Value of={run.question} />
                  </Section>
                )}
                {run.status === 'pending' ? <Value of={run.error} /> : <ErrorNotice error={run.error} />}
                {run.resumable && <Resume run={run} onResumed={reload} />}
                <Section title="Steps">
                  <Steps ended={run.steps} />
                </Section>
              </>
            )}
          </>
        )}
      </Loaded>
    </View>
  );
}
