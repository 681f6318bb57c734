import type { Command } from 'commander';
import { loadConfig } from '../base/config';
import { readStdin } from '../base/stdin';
import { decode, MB } from '../base/text';
import { parsePrompt } from '../host/prompt';
import { hintFor, hintText } from '../routing/hint';
import { type CommonOptions, currentProject, print, warn } from './common';

const INPUT_LIMIT = 16 * MB;

export function define(command: Command): void {
  command
    .description('show the hint that a prompt would get; prints nothing when unsure')
    .argument('<prompt...>', 'the prompt, or - to read it from standard input')
    .option('--follow-up', 'treat it as a later prompt of a session')
    .allowUnknownOption()
    .action(async (parts: string[], options: CommonOptions & { followUp?: boolean }) => {
      const config = loadConfig(currentProject());
      warn(config.problems);
      const prompt = parsePrompt(parts.join(' ') === '-' ? decode(await readStdin(INPUT_LIMIT)) : parts.join(' '));
      const hint = hintFor(prompt.command ? '' : prompt.words, config.keywords, options.followUp ?? false);
      print(options, hint, hintText(hint));
    });
}
