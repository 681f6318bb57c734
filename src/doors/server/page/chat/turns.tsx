import type { ChatTurn } from '../../api';
import { Claims } from '../parts/claims';
import { Value } from '../parts/text';
import type { Progress } from '../runs/progress';
import { Details } from '../runs/steps';
import { dollars } from '../wording';

const Said = ({ text }: { text: string }) => (
  <div class="said">
    <h2 class="faint small">You</h2>
    <p class="prose">{text}</p>
  </div>
);

export function EndedTurn({ turn }: { turn: ChatTurn }) {
  const failure = turn.error ?? (turn.status === 'interrupted' && 'it was interrupted.');
  return (
    <article class="form">
      {turn.message !== null && <Said text={turn.message} />}
      <div class="reply tight">
        <div class="row faint small">
          <h2 dir="auto">{turn.agent}</h2>
          {turn.cost > 0 && <span class="end">{dollars(turn.cost)}</span>}
        </div>
        <Value of={turn.reply} />
        {failure && <p class="notice bad prose">No answer: {failure}</p>}
        <Claims claims={turn.claims} />
      </div>
    </article>
  );
}

export function GoingTurn({ agent, text, progress }: { agent: string; text?: string; progress: Progress }) {
  return (
    <article class="form" aria-busy="true">
      {text && <Said text={text} />}
      <div class="reply tight">
        <h2 class="faint small" dir="auto">
          {agent}
        </h2>
        <Details lines={[...progress.notes, ...progress.working.flatMap(({ details }) => details)]} />
        {progress.working.map((step) => (
          <Value key={step.id} of={step.text} />
        ))}
        {progress.working.length === 0 && <Value of={progress.ended.at(-1)?.output} />}
      </div>
    </article>
  );
}
