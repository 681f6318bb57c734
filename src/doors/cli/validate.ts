import type { Command } from 'commander';
import { compactReport, fullReport } from '../../agents/definitions/report';
import { thisProcess } from '../operations/caller';
import { validatePaths } from '../operations/validate';
import { type CommonOptions, consent, print } from './common';

interface Options extends CommonOptions {
  strict?: boolean;
  policy?: boolean;
  compact?: boolean;
  trust?: boolean;
  yes?: boolean;
}

async function run(paths: string[], options: Options): Promise<void> {
  const { strict, policy } = options;
  const ask = options.trust ? (shown: string) => consent(options, shown) : undefined;
  const found = await validatePaths(paths, { strict, policy, consent: ask }, thisProcess());
  print(options, found, options.compact ? compactReport(found.results) : fullReport(found.results));
  if (!found.ok) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .description('check agent, command, skill and workflow definitions')
    .argument('[path...]', 'files or folders (default: the whole project)')
    .option('--strict', 'fail on warnings too')
    .option('--policy', "add Betty's policy rules for names, versions, permissions and status")
    .option('--compact', 'print one line a problem and nothing else')
    .option('--trust', 'let definitions that are code run, so that they can be checked')
    .option('--yes', 'with --trust: do not ask')
    .action(run);
}
