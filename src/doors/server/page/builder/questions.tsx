import type { Draft } from '../../../../agents/builder/draft';
import type { BuilderQuestion } from '../../api-builder';
import { call } from '../client';
import { Button, Field, Form } from '../parts/controls';
import { ErrorNotice } from '../parts/notice';
import { useAction } from '../use-action';

export type Answered = BuilderQuestion & { answer?: string };

interface Props {
  idea: string;
  questions: Answered[];
  onInput(questions: Answered[]): void;
  onDraft(draft: Draft): void;
  onByHand(): void;
}

export function Questions({ idea, questions, onInput, onDraft, onByHand }: Props) {
  const action = useAction();
  const write = (answerTo: (one: Answered) => string) =>
    action.run(async () => {
      const answers = questions.map((one) => ({ question: one.question, answer: answerTo(one) }));
      onDraft((await call('POST /api/builder/draft', { body: { idea, answers } })).draft);
    });
  return (
    <Form onSubmit={() => write(({ answer, assumed }) => answer?.trim() || assumed)}>
      <p class="said prose">{idea}</p>
      {questions.map((one, at) => (
        <Field
          key={at}
          label={one.question}
          hint={`If left empty: ${one.assumed}`}
          rows={2}
          value={one.answer ?? ''}
          onInput={(answer) => onInput(questions.with(at, { ...one, answer }))}
        />
      ))}
      <div class="row">
        <Button primary off={action.busy}>
          Write the draft
        </Button>
        <Button off={action.busy} onClick={() => write(({ assumed }) => assumed)}>
          Skip the questions
        </Button>
        {action.error && <Button onClick={onByHand}>Fill in the form by hand</Button>}
        <span class="faint" role="status">
          {action.busy && 'Writing the draft…'}
        </span>
      </div>
      <ErrorNotice error={action.error} />
    </Form>
  );
}
