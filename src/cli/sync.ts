import type { Command } from 'commander';
import { sync } from '../knowledge/gravity/sync';
import { syncText } from '../knowledge/gravity/wording';
import { type CommonOptions, currentProject, print, warn } from './common';
import { readable } from './pull';

function compare(words: string[], options: CommonOptions): void {
  const report = sync(currentProject(), words.join(' ') || undefined);
  warn(report.problems.map(readable));
  print(options, report, readable(syncText(report)));
  if (report.items.some(({ state }) => state === 'conflict')) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .description('compare this project with the center, and change neither')
    .argument('[only...]', "a type (pattern, checklist, knowledge, rule) or an item's name")
    .action(compare);
}
