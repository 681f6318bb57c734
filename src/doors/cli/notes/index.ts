import type { Command } from 'commander';
import { AGENTS } from './agents';
import { BACKEND } from './backend';
import { CHAT } from './chat';
import { DOCS } from './docs';
import { GRAPH } from './graph';
import { KNOWLEDGE } from './knowledge';
import { MISSIONS } from './missions';
import { OPS } from './ops';
import { REVIEWS } from './reviews';
import { RUNS } from './runs';
import { SERVE } from './serve';
import { SETUP } from './setup';
import { STRUC } from './struc';
import { UI } from './ui';

/** By the words after `kasi`, such as `ui parity`. */
export const NOTES: Record<string, string> = {
  ...MISSIONS,
  ...REVIEWS,
  ...GRAPH,
  ...STRUC,
  ...BACKEND,
  ...OPS,
  ...UI,
  ...DOCS,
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
