import { copyTranscript, type Work } from '../../record/host/joined-transcript';
import type { Speaker, Thread } from '../workflow';
import { inChats, type KeptTurn } from './store';

/** Characters. About a quarter of what a model can take. */
const MAX_RECAP = 200_000;

function textOf({ message, reply, status }: KeptTurn): string {
  const wasAnswered = status === 'done' || status === 'pending';
  return [
    message !== null && `<user>\n${message}\n</user>`,
    reply && `<assistant>\n${reply}\n</assistant>`,
    !wasAnswered && '(That turn was cut short.)',
  ]
    .filter(Boolean)
    .join('\n');
}

function recap(heading: string, turns: KeptTurn[]): string {
  const text = turns.map(textOf).join('\n');
  const start = text.length > MAX_RECAP ? '(Its start is left out.)\n' : '';
  return text && `${heading}\n${start}${text.slice(-MAX_RECAP)}\n\nThe new message:`;
}

/** A run knows what was said in its own earlier turns. */
export function threadOf(earlier: KeptTurn[], run: string, answered: (speaker: Speaker) => void): Thread {
  const turns = earlier.filter((turn) => turn.status !== 'refused' && turn.run !== run);
  const at = turns.findLastIndex(({ speaker }) => speaker);
  const speaker = turns[at]?.speaker;
  return {
    history: recap('The conversation so far:', turns),
    unheard: recap('Since your last answer:', turns.slice(at + 1)),
    works: earlier.flatMap(({ works = [] }) => works),
    speaker,
    answered,
  };
}

/** The host deletes old transcripts, and a later claim may rest on them. */
export const withCopies = (id: string, works: Work[]): Work[] =>
  works.map((work) =>
    'session' in work ? { ...work, copy: copyTranscript(work.session, inChats(id, 'evidence')) } : work,
  );
