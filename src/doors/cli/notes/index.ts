import type { Command } from 'commander';
import { AGENTS } from './agents';
import { CHAT } from './chat';
import { CODE } from './code';
import { KNOWLEDGE } from './knowledge';
import { MISSIONS } from './missions';
import { REVIEWS } from './reviews';
import { RUNS } from './runs';
import { SERVE } from './serve';
import { SETUP } from './setup';

/** By the words after `kasi`, such as `ui parity`. */
export const NOTES: Record<string, string> = {
  ...MISSIONS,
  ...REVIEWS,
  ...CODE,
  ...KNOWLEDGE,
  ...AGENTS,
  ...RUNS,
  ...CHAT,
  ...SERVE,
  ...SETUP,
};

/** A command's notes end its `--help`, and that of each subcommand below it. */
export function addNotes(command: Command, above: string[] = []): void {
  for (const sub of command.commands) {
    const words = [...above, sub.name()];
    const notes = NOTES[words.join(' ')];
    if (notes) sub.addHelpText('afterAll', `\nNotes on kasi ${words.join(' ')}:${notes.replace(/\n(?=.)/g, '\n  ')}`);
    addNotes(sub, words);
  }
}
