import type { ComponentChildren, Ref } from 'preact';
import { useId } from 'preact/hooks';

interface ButtonProps {
  /** Without it, the button submits its form. */
  onClick?(): void;
  primary?: boolean;
  /** Unlike `disabled`, it keeps the keyboard's focus. */
  off?: boolean;
  children: ComponentChildren;
}

/** A double click's second half is dropped: by then another button may lie under the pointer. */
export function Button({ onClick, primary, off, children }: ButtonProps) {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={primary ? 'primary' : undefined}
      aria-disabled={off}
      onClick={(event) => (off || event.detail > 1 ? event.preventDefault() : onClick?.())}
    >
      {children}
    </button>
  );
}

export function Form({ onSubmit, children }: { onSubmit(): void; children: ComponentChildren }) {
  return (
    <form
      class="form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}

interface FieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
  hint?: string;
  /** Makes it a text area. */
  rows?: number;
  required?: boolean;
  onKeyDown?(event: KeyboardEvent): void;
  area?: Ref<HTMLTextAreaElement>;
}

export function Field({ label, hint, rows, area, onInput, ...rest }: FieldProps) {
  const id = useId();
  const shared = {
    ...rest,
    id,
    dir: 'auto' as const,
    'aria-describedby': hint && `${id}-hint`,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {rows ? <textarea {...shared} rows={rows} ref={area} /> : <input {...shared} autocomplete="off" />}
      {hint && (
        <p id={`${id}-hint`} class="faint small">
          {hint}
        </p>
      )}
    </div>
  );
}

interface ChoiceProps extends Pick<FieldProps, 'label' | 'value' | 'onInput'> {
  options: readonly string[];
  /** The name of a first option, whose value is empty. */
  none?: string;
}

export function Choice({ label, value, onInput, options, none }: ChoiceProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onInput(event.currentTarget.value)}>
        {none && <option value="">{none}</option>}
        {options.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </div>
  );
}
