import type { Command } from 'commander';
import { subagentOf } from '../../agents/definitions/import/subagent';
import { pathFrom } from '../../agents/definitions/paths';
import { asRow } from '../../agents/definitions/report';
import { KasiError } from '../../base/errors';
import { readSource } from '../../base/text';
import { writeAtomic } from '../../base/write';
import { type CommonOptions, consent, currentProject, print, repeatable } from './common';

interface Options extends CommonOptions {
  name?: string;
  set?: string[];
  force?: boolean;
  yes?: boolean;
}

function assignment(written: string): [string, unknown] {
  const at = written.indexOf('=');
  if (at < 1) throw new KasiError('--set takes name=value.');
  const [name, text] = [written.slice(0, at), written.slice(at + 1)];
  try {
    return [name, JSON.parse(text)];
  } catch {
    return [name, text];
  }
}

async function run(file: string, options: Options): Promise<void> {
  const project = currentProject();
  const values = Object.fromEntries((options.set ?? []).map(assignment));
  const { name, format, path, text, notCarried } = await subagentOf(project, file, { name: options.name, values });
  const shown = pathFrom(process.cwd(), path);
  const old = readSource(path);
  const written = old !== text;
  if (written && old !== undefined && !options.force)
    throw new KasiError(`${shown}: exists, and was left as it is. Choose another --name, or replace it with --force.`);
  const losses = notCarried.length > 0 ? ['Not carried over:', ...notCarried.map((one) => `- ${asRow(one)}`)] : [];
  if (written) {
    await consent(options, [`This ${old === undefined ? 'writes' : 'replaces'} ${shown}:`, text, ...losses].join('\n'));
    writeAtomic(path, text);
  }
  const outcome = written ? `written. From the next session, Claude Code can dispatch "${name}"` : 'already up to date';
  print(
    options,
    { ok: true, name, format, path: shown, written, notCarried },
    [`${shown}: ${outcome}.`, ...losses].join('\n'),
  );
}

export function define(command: Command): void {
  command
    .description('write an agent of any known format into .claude/agents/ as a subagent')
    .argument('<file>', 'the definition')
    .option('--name <name>', "the subagent's name (default: the agent's own)")
    .option('--set <name=value>', 'a value for its prompt, as JSON or text; may be repeated', repeatable)
    .option('--force', 'replace a subagent of that name')
    .option('--yes', 'write without asking')
    .action(run);
}
