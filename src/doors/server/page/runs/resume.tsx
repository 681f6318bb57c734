import { useState } from 'preact/hooks';
import type { ServedRun } from '../../api';
import { runBegunBy, stream } from '../client';
import { Button, Field, Form } from '../parts/controls';
import { ErrorNotice } from '../parts/notice';
import { focusHeading } from '../parts/view';
import { useAction } from '../use-action';

export function Resume({ run, onResumed }: { run: ServedRun; onResumed(): void }) {
  const [answer, setAnswer] = useState('');
  const action = useAction();
  const asks = run.awaits === 'answer';
  const resume = () =>
    action.run(async () => {
      await runBegunBy(stream('POST /api/runs/:id/resume', { at: run.id, body: asks ? { answer } : {} }));
      focusHeading();
      onResumed();
    });
  return (
    <Form onSubmit={resume}>
      {asks && <Field label="Your answer" rows={2} required value={answer} onInput={setAnswer} />}
      <div class="row">
        <Button primary off={action.busy}>
          Resume
        </Button>
        <span class="faint small">
          Steps that are done will not run again.{run.awaits === 'approval' && ' It will ask for your approval anew.'}
        </span>
      </div>
      <ErrorNotice error={action.error} />
    </Form>
  );
}
