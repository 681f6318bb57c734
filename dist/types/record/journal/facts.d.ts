/** First and last line, counted from 1, both included. */
export type Range = [from: number, to: number];

import { CheckKind } from '../../base/check-kinds';
export { CheckKind };
/** A test run, build, lint or type check ended, or something that could be one. */
export interface Checked {
  t: 'checked';
  kind: CheckKind;
  /** `not-run`: it never got going (a mistyped command, a missing script, the wrong folder). */
  outcome: 'pass' | 'fail' | 'unknown' | 'not-run';
  /** The one command that ran the check, without wrappers and pipes. */
  command: string;
  /** The folder that it ran in. */
  cwd: string;
  /** The files, packages or name filters that narrowed it. Absent for a whole run. */
  only?: string[];
  /** The tests, files or tasks that its options leave out, each as its option and value: `--deselect test_a.py::test_b`. */
  excluded?: string[];
  /** What shows the outcome: a summary line, or `exit 0`. */
  proof: string;
  passed?: number;
  /** With an unknown outcome: the tests that passed in each project or package whose summary shows. */
  parts?: number[];
  failed?: number;
  skipped?: number;
  /** The runner started and ran no test: none was found, or all were skipped. The outcome is `not-run`. */
  empty?: true;
  /** It is only a guess that the command includes this kind of check. */
  guess?: true;
  /** It failed because a server that it needs was not reachable. */
  serverDown?: true;
  /** It ran on a CI server, on what was pushed. */
  remote?: true;
  /** The background task that ran it. A later fact with the same task tells how it ended. */
  task?: string;
  /** Read from a saved log: it tells how an earlier run ended, and is no run itself. */
  fromLog?: true;
}

export {};
