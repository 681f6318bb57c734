import { withLf } from './text';

// biome-ignore lint/suspicious/noControlCharactersInRegex: matching terminal escapes is the point
const ESCAPE = /\x1b(?:\[[0-9;?]{0,40}[A-Za-z]|\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|[()][AB0])/g;

/** Terminal output as a person saw it: no colour codes, and `\n` line ends. */
export function plainOutput(text: string): string {
  return withLf(text.includes('\x1b') ? text.replace(ESCAPE, '') : text);
}
