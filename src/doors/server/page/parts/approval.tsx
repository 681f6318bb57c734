import { useState } from 'preact/hooks';
import type { OpenApproval } from '../../api';
import { call } from '../client';
import { linkTo } from '../routes';
import { useAction } from '../use-action';
import { Button, Field } from './controls';
import { ErrorNotice } from './notice';
import { Whole } from './text';

interface Props {
  approval: OpenApproval;
  /** The card is about to go, so this moves the focus. */
  onDecided(): void;
  /** With a link to the chat or run that asks. */
  linked?: boolean;
}

/** It is no form and takes no focus, so that no key meant for something else can approve. */
export function ApprovalCard({ approval, onDecided, linked }: Props) {
  const { id, agent, step, text, chat, run } = approval;
  const [reason, setReason] = useState('');
  const action = useAction();
  const decide = (approved: boolean) =>
    action.run(async () => {
      await call('POST /api/approvals/:id', { at: id, body: { approved, reason: reason.trim() || undefined } });
      onDecided();
    });
  return (
    <section class="notice wary form" aria-label="Approval">
      <div class="row">
        <h2>
          <bdi>{agent}</bdi> asks to {approval.kind === 'tool' ? 'use' : 'run the step'}{' '}
          <bdi>{approval.kind === 'tool' ? approval.tool : step}</bdi>
        </h2>
        {linked && (chat || run) && (
          <a class="end" href={chat ? linkTo('chats', chat) : linkTo('runs', run)}>
            Open the {chat ? 'chat' : 'run'}
          </a>
        )}
      </div>
      <Whole text={text} />
      <Field label="Reason (optional)" value={reason} onInput={setReason} />
      <div class="row">
        <Button off={action.busy} onClick={() => decide(false)}>
          Deny
        </Button>
        <Button off={action.busy} onClick={() => decide(true)}>
          Approve
        </Button>
      </div>
      <ErrorNotice error={action.error} />
    </section>
  );
}
