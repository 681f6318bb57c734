import { createInterface, type Key } from 'node:readline';

/** The terminal then marks where pasted text begins and ends. */
const MARK_PASTES = '\u001b[?2004h';
const STOP_MARKING = '\u001b[?2004l';

export const canEdit = (): boolean => process.stdin.isTTY && process.stderr.isTTY && process.env.TERM !== 'dumb';

/**
 * Lets a person edit a message until they press Enter. Pasted lines are all part of it, and it may be longer than a
 * terminal's own line. There is more than one if they came at once; `ended` is Ctrl-D.
 */
export function editMessage(
  prompt: string,
  history: string[],
  signal: AbortSignal,
): Promise<{ messages: string[]; ended: boolean }> {
  const editor = createInterface({ input: process.stdin, output: process.stderr, prompt, history });
  const messages: string[] = [];
  const lines: string[] = [];
  let isPasting = false;
  let ended = true;
  const onKey = (_: unknown, { name }: Key): void => {
    if (name === 'paste-start' || name === 'paste-end') isPasting = name === 'paste-start';
  };
  const finish = (): void => {
    ended = false;
    editor.close();
  };
  const show = (): void => {
    process.stderr.write(MARK_PASTES);
    editor.prompt(true);
  };
  process.stdin.on('keypress', onKey);
  signal.addEventListener('abort', finish);
  editor.on('SIGINT', () => process.emit('SIGINT')).on('SIGCONT', show);
  editor.on('line', (line) => {
    lines.push(line);
    editor.setPrompt('');
    if (isPasting) return;
    messages.push(lines.splice(0).join('\n').trimEnd());
    setImmediate(finish);
  });
  show();
  return new Promise((resolve) => {
    editor.once('close', () => {
      process.stdin.off('keypress', onKey);
      signal.removeEventListener('abort', finish);
      process.stderr.write(STOP_MARKING);
      resolve({ messages, ended });
    });
  });
}
