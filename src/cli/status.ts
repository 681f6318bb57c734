import type { Command } from 'commander';
import { loadConfig } from '../base/config';
import { projectOf } from '../base/places';
import { tierOf } from '../base/tier';
import { readStatusInput } from '../host/status-input';
import { Session } from '../journal/session';
import { type Status, statusLine, statusOf, statusText } from '../mission/status';
import { type CommonOptions, currentProject, optionalSession, print, warn } from './common';

function withoutSession(project: string): Status {
  const { mode, modeSource: source } = loadConfig(project);
  return { mode, source, tier: 'haiku', mission: null, claims: { checked: 0, unsupported: 0, latest: [] } };
}

function status(options: CommonOptions & { line?: boolean }): void {
  const input = options.line && !options.session ? readStatusInput() : undefined;
  const project = input?.startedIn ? projectOf(input.startedIn) : currentProject();
  const session = input?.session ? new Session(input.session, project) : optionalSession(options);
  const now = session ? statusOf(session) : withoutSession(project);
  if (input?.model && !session?.state.tier) now.tier = tierOf(input.model);
  if (!options.line) warn(loadConfig(project).problems);
  print(options, now, options.line ? statusLine(now) : statusText(now, project));
}

export function define(command: Command): void {
  command
    .description('show the mission, its failures, the tier, the mode and unsupported claims')
    .option('--line', "one line, for Claude Code's status line; reads its JSON from standard input")
    .action(status);
}
