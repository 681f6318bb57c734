/** `evidence` says, in a line, what the verdict rests on. */
export type Verdict =
  | { verdict: 'supported' | 'unknown'; reason: null; evidence: string }
  | { verdict: 'unsupported'; reason: Reason; evidence: string };

export type Reason =
  | 'no-such-file'
  | 'line-out-of-range'
  | 'not-read'
  | 'line-not-seen'
  | 'stale-read'
  | 'quote-mismatch'
  | 'no-search'
  | 'no-evidence'
  | 'no-run'
  | 'run-failed'
  | 'run-stale'
  | 'push-failed'
  | 'no-such-commit'
  | 'no-label';

export {};
