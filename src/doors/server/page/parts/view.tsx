import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';

/** For when the element that had the focus is gone. */
export const focusHeading = (): void => document.querySelector('h1')?.focus({ preventScroll: true });

interface Props {
  title: string;
  /** Beside the title. */
  aside?: ComponentChildren;
  children?: ComponentChildren;
}

export function View({ title, aside, children }: Props) {
  useLayoutEffect(() => {
    scrollTo(0, 0);
    focusHeading();
  }, []);
  useEffect(() => {
    document.title = `${title} · Kasidit`;
  }, [title]);
  return (
    <>
      <div class="row">
        <h1 tabIndex={-1} dir="auto">
          {title}
        </h1>
        {aside}
      </div>
      {children}
    </>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="tight" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
