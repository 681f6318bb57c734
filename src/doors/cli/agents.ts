import { relative } from 'node:path';
import type { Command } from 'commander';
import { type Listed, listAgents } from '../../agents/workflow/catalog';
import { printableLines } from '../../base/printable';
import { clip } from '../../base/words';
import { type CommonOptions, currentProject, print, warn } from './common';

function linesOf({ name, path, format, description, members, trusted, unsupported, origin }: Listed): string[] {
  const state = unsupported.length > 0 ? ', cannot run' : trusted ? '' : ', needs trust';
  return [
    `${clip(name, 80)}  ${origin === 'user' ? path : relative(process.cwd(), path)} (${format}${state})`,
    ...(description ? [`    ${clip(description, 110)}`] : []),
    ...(members.length > 0 ? [`    members: ${clip(members.join(', '), 400)}`] : []),
  ];
}

export function define(command: Command): void {
  command
    .description('list the agents that kasi run and kasi chat know by name')
    .action(async (options: CommonOptions) => {
      const found = await listAgents(currentProject());
      const text = found.agents.flatMap(linesOf).join('\n') || 'No agent, team or workflow is defined in this project.';
      print(options, found, printableLines(text));
      if (!options.json) warn(found.problems.map(({ message }) => message));
    });
}
