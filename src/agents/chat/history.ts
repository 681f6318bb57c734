import { copyTranscript, transcriptSize, type Work } from '../../record/host/joined-transcript';
import type { Thread } from '../workflow';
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

/** Work that was cut short reaches to where its session's next begins. */
const bounded = (works: Work[]): Work[] =>
  works.map((work, at) => {
    if (!('session' in work) || work.to !== undefined) return work;
    const next = works.slice(at + 1).find((other) => 'session' in other && other.session === work.session);
    return { ...work, to: next && 'from' in next ? next.from : transcriptSize(work.session) || undefined };
  });

function costsOf(turns: KeptTurn[]): Map<string, number> {
  const byRun = new Map(turns.flatMap(({ run, costs }) => (costs ? [[run, costs]] : [])));
  const sums = new Map<string, number>();
  for (const [agent, cost] of [...byRun.values()].flatMap((costs) => Object.entries(costs)))
    sums.set(agent, (sums.get(agent) ?? 0) + cost);
  return sums;
}

/** A run knows what was said and spent in its own earlier turns. */
export function threadOf(earlier: KeptTurn[], run: string): Omit<Thread, 'answered' | 'began'> {
  const turns = earlier.filter((turn) => turn.status !== 'refused' && turn.run !== run);
  const at = turns.findLastIndex(({ speaker }) => speaker);
  const speaker = turns[at]?.speaker;
  return {
    history: recap('The conversation so far:', turns),
    unheard: recap('Since your last answer:', turns.slice(at + 1)),
    works: bounded(earlier.flatMap(({ works = [] }) => works)),
    speaker,
    costs: costsOf(turns),
    billed: Object.assign({}, ...turns.map(({ billed }) => billed)),
  };
}

/** Adds a piece of work to a turn's list. One that has ended takes the place of its beginning. */
export function withWork(works: Work[], work: Work): Work[] {
  const isSame = (other: Work): boolean =>
    'from' in other && 'from' in work && other.session === work.session && other.from === work.from;
  return works.some(isSame) ? works.map((other) => (isSame(other) ? work : other)) : [...works, work];
}

/** The host deletes old transcripts, and a later claim may rest on them. */
export const withCopies = (id: string, works: Work[]): Work[] =>
  works.map((work) =>
    'session' in work ? { ...work, copy: copyTranscript(work.session, inChats(id, 'evidence')) } : work,
  );
