import type { Ref } from 'preact';
import { Button, Field, Form } from '../parts/controls';

interface Props {
  text: string;
  onInput(text: string): void;
  onSend(): void;
  /** Given while a turn is going on. */
  onStop?(): void;
  area: Ref<HTMLTextAreaElement>;
}

/** An input method ends a word with Enter too. */
const sends = ({ key, shiftKey, isComposing }: KeyboardEvent): boolean => key === 'Enter' && !shiftKey && !isComposing;

export function Composer({ text, onInput, onSend, onStop, area }: Props) {
  const send = () => {
    if (text.trim() && !onStop) onSend();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!sends(event)) return;
    event.preventDefault();
    send();
  };
  return (
    <Form onSubmit={send}>
      <Field label="Message" rows={3} value={text} onInput={onInput} onKeyDown={onKeyDown} area={area} />
      <div class="row">
        <Button primary off={Boolean(onStop)}>
          Send
        </Button>
        {onStop && <Button onClick={onStop}>Stop</Button>}
        <span class="faint small end">Enter sends. Shift+Enter starts a new line.</span>
      </div>
    </Form>
  );
}
