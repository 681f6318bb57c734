import { basename } from 'node:path';
import type { Command } from 'commander';
import { stepText } from '../../agents/workflow/progress';
import { listRuns, type RunDetail, type RunSummary, runDetail } from '../../agents/workflow/runs';
import { asText } from '../../agents/workflow/values';
import { printable, printableLines } from '../../base/printable';
import { clip, count } from '../../base/words';
import { type CommonOptions, currentProject, print } from './common';
import { whole } from './running';
import { table } from './table';

interface Options extends CommonOptions {
  all?: boolean;
  limit?: number;
}

/** How many runs the table shows unless --limit is given. */
const ROWS = 20;

const dollars = (cost: number): string => `$${cost >= 1 || cost === 0 ? cost.toFixed(2) : Number(cost.toPrecision(2))}`;

function listText(runs: RunSummary[], { all, limit = ROWS }: Options): string {
  if (runs.length === 0)
    return all ? 'No runs are on record.' : 'No runs of this project are on record. --all shows those of others.';
  const rows = runs.slice(0, limit).map(({ id, name, file, status, started, cost, unsupported }) => {
    const cells = [id, clip(name, 40), status, started, dollars(cost), String(unsupported)];
    return [...cells, all ? file : basename(file)].map(printable);
  });
  return [
    table([['run', 'name', 'status', 'started', 'cost', 'unsupported', 'file'], ...rows]),
    ...(runs.length > limit ? [`${runs.length - limit} older not shown: raise --limit.`] : []),
  ].join('\n');
}

function detailText(run: RunDetail): string {
  const row = (label: string, text: string | undefined): string[] =>
    text ? [`${label}: ${printableLines(text).replaceAll('\n', '\n  ')}`] : [];
  const tally = `${dollars(run.cost)}, ${count(run.unsupported, 'unsupported claim')}`;
  return [
    `${printable(run.name)}: ${run.status}, ${tally}`,
    ...row('File', run.file),
    ...row('Started', run.started),
    ...row('Ended', run.ended ?? undefined),
    ...row('Input', run.input === null ? undefined : clip(asText(run.input), 200)),
    ...run.steps.map(stepText),
    ...row('Output', run.output === null ? undefined : asText(run.output).trimEnd()),
    ...row('Question', run.question),
    ...row('Error', run.error),
    ...row('To go on', run.resume),
  ].join('\n');
}

function runs(id: string | undefined, options: Options): void {
  if (id !== undefined) {
    const run = runDetail(id);
    print(options, run, detailText(run));
  } else {
    const found = listRuns(options.all ? undefined : currentProject(), options.limit);
    print(options, { runs: found }, listText(found, options));
  }
}

export function define(command: Command): void {
  command
    .description("list the project's runs, or show one run's steps, verdicts and cost")
    .argument('[id]', 'a run to show')
    .option('--all', 'list the runs of every project')
    .option('--limit <n>', `list only the newest n (default: ${ROWS}, and all with --json)`, whole)
    .action(runs);
}
