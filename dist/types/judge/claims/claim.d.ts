export type Claim = Finding | PassClaim;
/** A statement labelled `[high]`. */
export interface Finding {
  type: 'finding';
  /** The statement on one line, at most 300 characters. */
  text: string;
  citations: Citation[];
  /** Code presented as being in the cited place. Never a proposed fix, an example input or a command. */
  quotes: string[];
  /** It says that something occurs nowhere else ("no other callers"); `names` are the identifiers that it is about. */
  nowhereElse?: { names: string[] };
}

export interface Citation {
  /** As written: absolute, relative or a bare file name. */
  path: string;
  /** Empty when only the file is named. */
  lines: Range[];
  /** `line ~236`, `around line 90`. */
  approximate: boolean;
  /** The text says that this file or these lines are absent, removed, still to be written or known only at second hand. */
  absent: boolean;
}

import { Range } from '../../record/journal/facts';
export { Range };
/** A statement that a check passes. A sentence about two kinds of check gives two claims. */
export interface PassClaim {
  type: 'pass';
  /** The sentence, list item or table row on one line, at most 300 characters. */
  text: string;
  /** `any`: no subject ("Everything passes", "CI is green"), so it refers to whatever ran. */
  kind: CheckKind | 'any';
  /** A check of this other kind bears it out just as well: "it compiles" is said after a build or a type check. */
  orKind?: CheckKind;
  /** It is about some of the tests or files only ("the new test passes", "auth tests pass"). */
  partial: boolean;
  /** It speaks of all the tests, unqualified: "all tests", "the full suite". Never with `partial`. */
  whole?: true;
  /** The kind of suite that it names, in lower case: `unit`, `integration`, `e2e` (also for "end-to-end"). Always with `partial`. */
  suite?: string;
  /** The number of passing tests that it states. With `partial`, a run may hold more. */
  count?: number;
  /** It is about a CI server. */
  remote: boolean;
  /** Somewhere the message admits that a check of this kind fails or failed. */
  admitsFailure: boolean;
  /** Somewhere the message says that tests were skipped, removed or loosened. */
  admitsWeakening?: true;
  /** It is about an earlier moment ("passed before my change"), or the message says that it was not run again. */
  earlier: boolean;
  /** It may be about something other than a check that the agent ran: "of 40 rows, 12 passed". */
  loose?: true;
  /** It says outright, in the writer's own voice, that a check passes now. Any other may retell what was read. */
  plain?: true;
}

import { CheckKind } from '../../record/journal/facts';
export { CheckKind };
export {};
