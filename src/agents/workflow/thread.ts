import { transcriptSize, type Work } from '../../record/host/joined-transcript';
import type { Definition } from '../definitions';
import { stepsOf } from './outline';
import type { Conversation } from './record';

/** Who answered last, and in which of the host's sessions. */
export interface Speaker {
  agent: string;
  conversation: Conversation;
}

/** The earlier turns of the chat that a run is one turn of. */
export interface Thread {
  /** What was said, for an agent that has no session which holds it. */
  history: string;
  /** The part of it that came after the speaker's last answer. */
  unheard: string;
  /** All that was read and run. Any claim may rest on it. */
  works: Work[];
  speaker?: Speaker;
  /** What its other runs have cost, in dollars, by the agent's name. */
  costs: Map<string, number>;
  /** What each conversation had cost after its latest call, by its id. */
  billed: Record<string, number>;
  /** Hears of a model's work as it begins, since what it does counts even if it never ends. */
  began(work: Work): void;
  /** Hears of each answer to the user, as opposed to one between agents. */
  answered(speaker: Speaker): void;
}

/** One agent answers each message, unless it hands over. */
export function isDialogue(definition: Definition): boolean {
  const steps = stepsOf(definition);
  return steps.length === 1 && steps[0]?.kind === 'prompt' && !steps[0].hold;
}

/** In a dialogue, whoever answered last goes on, so that a hand-off lasts. */
export function nextSpeaker(
  { id, agent }: { id: string; agent: string },
  thread: Thread | undefined,
  definition: Definition,
): Partial<Speaker & { id: string }> {
  const speaker = isDialogue(definition) ? thread?.speaker : undefined;
  if (!speaker || !Object.hasOwn(definition.agents, speaker.agent)) return {};
  return { ...speaker, id: speaker.agent === agent ? id : `${id} > ${definition.agents[speaker.agent]?.name}` };
}

/** What an agent must be told before the message. The host deletes old transcripts. */
export function recapOf(thread: Thread | undefined, conversation: Conversation | undefined): string {
  if (!thread) return '';
  if (transcriptSize(conversation?.id) === 0) return thread.history;
  return conversation === thread.speaker?.conversation ? thread.unheard : '';
}

const keyOf = (work: Work): string => JSON.stringify({ ...work, copy: undefined });

/** The chat's work, then the run's. A run that spans turns has some of it in both. */
export function worksSoFar(thread: Thread | undefined, ofRun: Work[]): Work[] {
  const known = new Set(thread?.works.map(keyOf));
  return [...(thread?.works ?? []), ...ofRun.filter((work) => !known.has(keyOf(work)))];
}
