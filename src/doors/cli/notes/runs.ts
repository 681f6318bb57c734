export const RUNS: Record<string, string> = {
  runs: `
Runs are listed newest first, however they were started, and kept for 30 days. The status is done,
failed, pending (it awaits a person), running, or interrupted (its process died). What is shown is
redacted. The exit status is 0 whatever became of a run, and 2 if no run has that id.

The cost is in dollars, as Claude Code reports it, and covers failed steps, retries and every
resumption. A model step that is stopped or killed before it ends reports none.

--json prints {runs: [{id, name, file, status, started, ended, cost, unsupported}]}. With an id it
prints that run, with project, input, output, error, steps and resume (the command that goes on with
it) as well. Steps are as in kasi run, and one that failed and was resumed is there for each try.`,
};
