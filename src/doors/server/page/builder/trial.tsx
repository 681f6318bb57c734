import { useState } from 'preact/hooks';
import type { Draft } from '../../../../agents/builder/draft';
import type { RunResult } from '../../../../agents/workflow/engine';
import { CallError, call, stream } from '../client';
import { ApprovalCard } from '../parts/approval';
import { Button, Field, Form } from '../parts/controls';
import { ErrorNotice } from '../parts/notice';
import { Value } from '../parts/text';
import { TrustCard } from '../parts/trust';
import { focusHeading, Section } from '../parts/view';
import { Steps } from '../runs/steps';
import { useProgress } from '../runs/use-progress';
import { useAction } from '../use-action';

/** Runs the draft without saving it. */
export function Trial({ draft, valid }: { draft: Draft; valid: boolean }) {
  const [input, setInput] = useState('');
  const [result, setResult] = useState<RunResult>();
  const { progress, follow } = useProgress();
  const [testing, stopping] = [useAction(), useAction()];
  const test = (digest?: string) =>
    testing.run(async () => {
      setResult(undefined);
      const last = await follow((signal) =>
        stream('POST /api/builder/test', { body: { draft, input, digest }, signal }),
      );
      if (last?.type === 'result') setResult(last.result);
    });
  const stop = () => stopping.run(() => call('POST /api/runs/:id/cancel', { at: progress.run }));
  const trust = testing.error instanceof CallError ? testing.error.trust : undefined;
  return (
    <Section title="Test">
      <Form onSubmit={() => test()}>
        <Field label="A task to try it on" rows={2} required value={input} onInput={setInput} />
        <div class="row">
          <Button off={!valid || testing.busy}>Run the test</Button>
          {testing.busy && progress.run && <Button onClick={stop}>Stop</Button>}
          <span class="faint" role="status">
            {testing.busy ? 'Testing…' : result && `The test has ended: ${result.status}.`}
          </span>
        </div>
      </Form>
      {trust ? (
        <TrustCard trust={trust} grant="Trust it and run the test" onGrant={() => test(trust.digest)} />
      ) : (
        <ErrorNotice error={testing.error ?? result?.error} />
      )}
      {progress.approvals.map((approval) => (
        <ApprovalCard key={approval.id} approval={approval} onDecided={focusHeading} />
      ))}
      <Value of={result?.output} />
      {progress.ended.length + progress.working.length > 0 && (
        <Steps ended={progress.ended} working={testing.busy ? progress.working : []} />
      )}
    </Section>
  );
}
