import { join } from 'node:path';
import { messageOf } from '../../base/errors';
import type { Definition } from '../definitions';
import { readNote } from '../workflow';

/** Not the `@` of an address, nor the `#` of a link. */
const MENTION = /(?<![\p{L}\p{N}_/&@#])([@#])([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,100})/gu;
const MAX_MENTIONS = 20;

/** The message, with the files that it mentions: `@topic` is memory/topic.md, and `#name` is knowledge/name.md. */
export function withMentions(message: string, { agents }: Definition, note: (text: string) => void): string {
  const home = Object.values(agents).find(({ notebook }) => notebook)?.notebook?.home;
  if (home === undefined) return message;
  const named = Array.from(message.matchAll(MENTION), ([, sign, word = '']) =>
    join(home, sign === '@' ? 'memory' : 'knowledge', `${word.replace(/\.$/, '').replace(/\.md$/, '')}.md`),
  );
  const files: string[] = [];
  for (const path of [...new Set(named)].slice(0, 10 * MAX_MENTIONS)) {
    try {
      const text = readNote(path);
      if (text === undefined) continue;
      note(
        files.length < MAX_MENTIONS ? `attached ${path}` : `${path} is left out: ${MAX_MENTIONS} files is the limit.`,
      );
      if (files.length < MAX_MENTIONS) files.push(`The mentioned file ${path}:\n${text.trim()}`);
    } catch (error) {
      note(messageOf(error));
    }
  }
  return [message, ...files].join('\n\n');
}
