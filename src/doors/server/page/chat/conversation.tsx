import { useEffect, useRef, useState } from 'preact/hooks';
import type { Api, StreamEvent } from '../../api';
import { CallError, call, stream } from '../client';
import { ApprovalCard } from '../parts/approval';
import { Empty, ErrorNotice } from '../parts/notice';
import { linkTo } from '../routes';
import type { Progress } from '../runs/progress';
import { unlessEnded, useProgress } from '../runs/use-progress';
import { useAction } from '../use-action';
import { useKept } from '../use-kept';
import { Composer } from './composer';
import { EndedTurn, GoingTurn } from './turns';
import { useFollowEnd } from './use-follow-end';

function waitOf({ approvals, queued }: Progress): string {
  if (approvals.length > 0) return 'Waiting for your approval above. Shift+Tab goes to it.';
  return queued ? 'Waiting for another run to end…' : 'Working…';
}

export function Conversation({ chat }: { chat: Api['GET /api/chats/:id']['answer'] }) {
  const { id: at, agent, address } = chat;
  const [turns, setTurns] = useState(chat.turns.filter(({ status }) => status !== 'running'));
  const [going, setGoing] = useState<{ text?: string }>();
  const [typed, setTyped] = useKept(`chat ${at}`, '');
  const { progress, follow } = useProgress();
  const [talking, stopping] = [useAction(), useAction()];
  const area = useRef<HTMLTextAreaElement>(null);
  const focusMessage = () => area.current?.focus({ preventScroll: true });
  useFollowEnd();

  /** A message that the server did not keep goes back into the field. */
  const attend = (text: string | undefined, turn: () => Promise<StreamEvent | undefined>) =>
    talking.run(async () => {
      setGoing({ text });
      let now = turns;
      try {
        await turn().finally(async () => {
          now = (await call('GET /api/chats/:id', { at })).turns;
        });
      } finally {
        setTurns(now);
        setGoing(undefined);
        if (text && now.length === turns.length) setTyped((since) => since || text);
      }
    });
  const say = (text: string | null) =>
    attend(text ?? undefined, () =>
      follow((signal) => stream('POST /api/chats/:id/messages', { at, body: { text }, signal })),
    );
  const send = () => {
    setTyped('');
    focusMessage();
    say(typed);
  };
  const stop = () => stopping.run(() => call('POST /api/chats/:id/cancel', { at }).finally(focusMessage));
  useEffect(() => {
    focusMessage();
    if (chat.live)
      attend(chat.turns.find(({ status }) => status === 'running')?.message ?? undefined, () =>
        follow((signal) => stream('GET /api/chats/:id/events', { at, signal })).catch(unlessEnded),
      );
    else if (chat.speaksFirst) say(null);
  }, []);

  return (
    <div class="chat stack">
      <div class="stack" role="log" aria-label="Conversation">
        {turns.length === 0 && !going && <p class="faint">Each answer's claims are checked against what it did.</p>}
        {turns.map((turn, index) => (
          <EndedTurn key={index} turn={turn} />
        ))}
        {going && <GoingTurn agent={turns.at(-1)?.agent ?? agent} text={going.text} progress={progress} />}
      </div>
      {progress.approvals.map((approval) => (
        <ApprovalCard key={approval.id} approval={approval} onDecided={focusMessage} />
      ))}
      <p class="faint small" role="status">
        {going && waitOf(progress)}
      </p>
      <ErrorNotice error={talking.error ?? (going && stopping.error)} />
      {talking.error instanceof CallError && talking.error.trust && (
        <a href={linkTo('agents', address)}>See what needs your trust</a>
      )}
      {turns.at(-1)?.ended ? (
        <Empty>This chat has ended, as its flow has.</Empty>
      ) : (
        <Composer text={typed} onInput={setTyped} onSend={send} onStop={going && stop} area={area} />
      )}
    </div>
  );
}
