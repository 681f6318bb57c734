import { useState } from 'preact/hooks';
import type { AgentDetail } from '../../api';
import { call, runBegunBy, stream } from '../client';
import { Button, Choice, Field, Form } from '../parts/controls';
import { ErrorNotice } from '../parts/notice';
import { goTo } from '../routes';
import { useAction } from '../use-action';

/** Begins a chat or a run. */
export function Start({ agent }: { agent: AgentDetail }) {
  const [input, setInput] = useState('');
  const [member, setMember] = useState('');
  const [slots, setSlots] = useState(new Map<string, string>());
  const action = useAction();
  const chat = () =>
    action.run(async () => {
      const body = { agent: agent.address, member: member || undefined, set: Object.fromEntries(slots) };
      const { id } = await call('POST /api/chats', { body });
      goTo('chats', id);
    });
  const run = () =>
    action.run(async () => {
      const body = { input: input || undefined, agent: member || undefined, set: Object.fromEntries(slots) };
      goTo('runs', await runBegunBy(stream('POST /api/agents/:name/runs', { at: agent.address, body })));
    });
  return (
    <Form onSubmit={run}>
      {agent.members.length > 0 && (
        <Choice label="Member" none="All of it" options={agent.members} value={member} onInput={setMember} />
      )}
      {agent.requiredSlots.map((slot) => (
        <Field
          key={slot}
          label={slot}
          required
          value={slots.get(slot) ?? ''}
          onInput={(value) => setSlots(new Map(slots).set(slot, value))}
        />
      ))}
      <div>
        <Button primary off={action.busy} onClick={chat}>
          Start a chat
        </Button>
      </div>
      <Field label="Input for one run" rows={3} value={input} onInput={setInput} />
      <div class="row">
        <Button off={action.busy}>Run once</Button>
        <span class="faint" role="status">
          {action.busy && 'Starting…'}
        </span>
      </div>
      <ErrorNotice error={action.error} />
    </Form>
  );
}
