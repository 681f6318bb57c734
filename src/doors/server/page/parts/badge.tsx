import type { ComponentChildren } from 'preact';

const SIGNS = { good: '✓', bad: '✗', wary: '!', busy: '…', plain: '' };

export type Tone = keyof typeof SIGNS;

const TONES = new Map<string, Tone>(
  Object.entries({
    good: ['supported', 'done', 'pass', 'on'],
    bad: ['unsupported', 'failed', 'fail'],
    wary: ['interrupted', 'pending', 'waiting', 'stale', 'partial'],
    busy: ['running', 'queued'],
  }).flatMap(([tone, words]) => words.map((word) => [word, tone as Tone] as const)),
);

/** Colour only repeats what the words say. */
export function Badge({ tone = 'plain', children }: { tone?: Tone; children: ComponentChildren }) {
  return (
    <span class={`badge ${tone}`}>
      {SIGNS[tone] && <span aria-hidden="true">{SIGNS[tone]} </span>}
      {children}
    </span>
  );
}

/** A verdict, or the state of a run, a check or a schedule. */
export const State = ({ is }: { is: string }) => <Badge tone={TONES.get(is)}>{is}</Badge>;

export const Unsupported = ({ count }: { count: number }) =>
  count > 0 ? <Badge tone="bad">{count} unsupported</Badge> : null;
