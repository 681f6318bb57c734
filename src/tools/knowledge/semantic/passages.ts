import { basename } from 'node:path';
import { splitAfterLowerCase } from '../camel-case';

export interface Passage {
  /** The index of its first line in the note. */
  index: number;
  text: string;
}

/** In characters. A vector of more than a few sentences stands for none of them. */
const PASSAGE_LENGTH = 600;
const TITLE_LENGTH = 120;
/** About 120 KB of text. */
const MAX_PASSAGES = 200;

/** `KubePodCrashLooping` and `self_hosted` become words. */
const spaced = (name: string): string =>
  splitAfterLowerCase(name)
    .replace(/(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[_-]/gu, ' ')
    .slice(0, TITLE_LENGTH);

/** Without addresses and markup, which use up tokens and mean little. */
const prose = (line: string): string =>
  line
    .replace(/\]\([^()\s]{0,300}\)|https?:\/\/\S+|<\/?[a-z][^<>]{0,200}>|^ {0,8}(?:```|:::)\w*/g, ' ')
    .replace(/[[\]`*|#]+|[-=]{3,}/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

function titleOf(path: string, text: string): string {
  const heading = /^(?:title:|#) (.*)/m.exec(text)?.[1];
  return spaced(heading === undefined ? basename(path).slice(0, -3) : prose(heading));
}

/** A note in pieces, each under the note's title and its own heading. A row of a JSONL file has neither. */
export function passagesOf(path: string, text: string): Passage[] {
  const title = path.endsWith('.jsonl') ? '' : titleOf(path, text);
  const lines = text.split('\n');
  const start = lines[0] === '---' ? lines.indexOf('---', 1) + 1 : 0;
  const passages: Passage[] = [];
  let [heading, body, first, inCode] = ['', '', start, false];
  const finish = (): void => {
    if (body) passages.push({ index: first, text: `${[title, heading].filter(Boolean).join(': ')}\n${body}`.trim() });
    body = '';
  };
  for (let index = start; index < lines.length && passages.length < MAX_PASSAGES; index++) {
    const line = lines[index] ?? '';
    if (line.trimStart().startsWith('```')) inCode = !inCode;
    const words = prose(line);
    if (!inCode && /^#{1,6} /.test(line)) {
      finish();
      heading = spaced(words) === title ? '' : words.slice(0, TITLE_LENGTH);
      continue;
    }
    for (let at = 0; at < words.length && passages.length < MAX_PASSAGES; at += PASSAGE_LENGTH) {
      const piece = words.slice(at, at + PASSAGE_LENGTH);
      if (body.length + piece.length > PASSAGE_LENGTH) finish();
      if (!body) first = index;
      body += `${body && ' '}${piece}`;
    }
  }
  finish();
  return passages.length > 0 || !title ? passages.slice(0, MAX_PASSAGES) : [{ index: 0, text: title }];
}
