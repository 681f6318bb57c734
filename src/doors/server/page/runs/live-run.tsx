import { useEffect } from 'preact/hooks';
import { call, stream } from '../client';
import { ApprovalCard } from '../parts/approval';
import { Button } from '../parts/controls';
import { ErrorNotice } from '../parts/notice';
import { focusHeading, Section } from '../parts/view';
import { useAction } from '../use-action';
import { Details, Steps } from './steps';
import { unlessEnded, useProgress } from './use-progress';

/** A run that this server has in hand. */
export function LiveRun({ id, onEnd }: { id: string; onEnd(): void }) {
  const { progress, follow } = useProgress();
  const [reading, cancelling] = [useAction(), useAction()];
  useEffect(() => {
    const events = (signal: AbortSignal) => stream('GET /api/runs/:id/events', { at: id, signal });
    reading.run(() => follow(events).catch(unlessEnded).finally(onEnd));
  }, []);
  const cancel = () => cancelling.run(() => call('POST /api/runs/:id/cancel', { at: id }).then(focusHeading));
  return (
    <>
      <div class="row">
        <Button off={cancelling.busy} onClick={cancel}>
          Cancel the run
        </Button>
        {progress.queued && <span class="faint">It waits for another run to end.</span>}
      </div>
      <ErrorNotice error={cancelling.error ?? reading.error} />
      {progress.approvals.map((approval) => (
        <ApprovalCard key={approval.id} approval={approval} onDecided={focusHeading} />
      ))}
      <Section title="Steps">
        <Steps ended={progress.ended} working={progress.working} />
        <Details lines={progress.notes} />
      </Section>
    </>
  );
}
