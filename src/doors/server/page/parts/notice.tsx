import type { ComponentChildren } from 'preact';
import type { Loading } from '../use-load';
import { Button } from './controls';
import { Section } from './view';

export function ErrorNotice({ error }: { error?: Error | string }) {
  if (!error) return null;
  return (
    <p class="notice bad prose" role="alert">
      <strong>Error: </strong>
      {typeof error === 'string' ? error : error.message}
    </p>
  );
}

export const Empty = ({ children }: { children: ComponentChildren }) => <p class="empty">{children}</p>;

/** Nothing, if there are no lines. */
export function Remarks({ title, lines }: { title: string; lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <Section title={title}>
      <ul class="notice wary tight small">
        {lines.map((line) => (
          <li key={line} class="prose">
            {line}
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function Loaded<Value>({ from, children }: { from: Loading<Value>; children(value: Value): ComponentChildren }) {
  const { value, error, reload } = from;
  return (
    <>
      {error && (
        <div class="tight">
          <ErrorNotice error={error} />
          <div>
            <Button onClick={reload}>Try again</Button>
          </div>
        </div>
      )}
      {value !== undefined && children(value)}
      {value === undefined && !error && (
        <p class="faint" role="status">
          Loading…
        </p>
      )}
    </>
  );
}
