import type { BuilderQuestion } from '../../api-builder';
import { call } from '../client';
import { Button, Field, Form } from '../parts/controls';
import { ErrorNotice } from '../parts/notice';
import { useAction } from '../use-action';

interface Props {
  idea: string;
  onInput(idea: string): void;
  onQuestions(questions: BuilderQuestion[]): void;
  onByHand(): void;
}

export function Idea({ idea, onInput, onQuestions, onByHand }: Props) {
  const action = useAction();
  const ask = () =>
    action.run(async () => onQuestions((await call('POST /api/builder/questions', { body: { idea } })).questions));
  return (
    <Form onSubmit={ask}>
      <Field
        label="What should the agent do?"
        hint="A sentence or two. A model asks three questions about it, then writes a draft for you to edit."
        rows={4}
        required
        value={idea}
        onInput={onInput}
      />
      <div class="row">
        <Button primary off={action.busy}>
          Continue
        </Button>
        <Button off={action.busy} onClick={onByHand}>
          Fill in the form by hand
        </Button>
        <span class="faint" role="status">
          {action.busy && 'Asking the model…'}
        </span>
      </div>
      <ErrorNotice error={action.error} />
    </Form>
  );
}
