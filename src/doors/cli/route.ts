import type { Command } from 'commander';
import { loadConfig } from '../../base/config';
import { messageOf } from '../../base/errors';
import { readStdin } from '../../base/stdin';
import { decode, MB, strictText } from '../../base/text';
import { hintText } from '../../steer/routing/hint';
import { routePrompt } from '../operations/route';
import { type CommonOptions, currentProject, print, warn } from './common';

const INPUT_LIMIT = 16 * MB;

/** A pasted log may hold stray bytes, so the rest of such a prompt is still routed. */
async function pipedPrompt(): Promise<string> {
  const bytes = await readStdin(INPUT_LIMIT);
  try {
    return strictText(bytes, 'stdin');
  } catch (error) {
    warn([messageOf(error)]);
    return decode(bytes);
  }
}

export function define(command: Command): void {
  command
    .description('show the hint that a prompt would get; prints nothing when unsure')
    .argument('<prompt...>', 'the prompt, or - to read it from standard input')
    .option('--follow-up', 'treat it as a later prompt of a session')
    .allowUnknownOption()
    .action(async (parts: string[], options: CommonOptions & { followUp?: boolean }) => {
      const config = loadConfig(currentProject());
      warn(config.problems);
      const typed = parts.join(' ');
      const hint = routePrompt(typed === '-' ? await pipedPrompt() : typed, config.keywords, options.followUp);
      print(options, hint, hintText(hint));
    });
}
