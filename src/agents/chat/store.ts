import { randomBytes } from 'node:crypto';
import { existsSync, rmSync, statSync } from 'node:fs';
import { KasiError } from '../../base/errors';
import { namesIn } from '../../base/folder';
import { parseObject } from '../../base/json';
import { appendJsonl, readJsonl } from '../../base/jsonl';
import { inCenter } from '../../base/places';
import { redact } from '../../base/redact';
import { readSource } from '../../base/text';
import { clip, timestamp } from '../../base/words';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../../base/write';
import type { Judgement } from '../../judge';
import type { Work } from '../../record/host/joined-transcript';
import type { Json } from '../definitions';
import { deleteRun, type Refusal, type Speaker, type Thread } from '../workflow';
import { whileWriting, writerOf } from './writer';

export interface ChatHead {
  id: string;
  /** The agent's. */
  name: string;
  file: string;
  member?: string;
  project: string;
  cwd: string;
  /** Given to each of its runs, as by `--set`. */
  slots: Record<string, Json>;
  started: string;
}

export interface ChatTurn {
  /** From 1. */
  turn: number;
  /** Null where a flow speaks first. */
  message: string | null;
  reply: string;
  /** Who replied. After a hand-off it is not the agent that the chat began with. */
  agent: string;
  /** `pending` waits for the next message. `refused` never began, as for want of trust. */
  status: 'running' | 'done' | 'pending' | 'failed' | 'interrupted' | 'refused';
  /** The flow has reached its end, and takes no more messages. */
  ended?: boolean;
  claims: Judgement[];
  /** How many of them were unsupported. */
  unsupported: number;
  /** The tool calls that were refused, if any, each with what refused it. */
  refusals?: Refusal[];
  /** Dollars. */
  cost: number;
  /** The id of its run. */
  run?: string;
  time: string;
  error?: string;
}

/** With what only the next turn needs. */
export interface KeptTurn extends ChatTurn {
  speaker?: Speaker;
  works?: Work[];
  /** What its run had cost by then, by the agent's name. */
  costs?: Record<string, number>;
  billed?: Thread['billed'];
  slots?: Record<string, Json>;
}

export interface ChatSummary extends ChatHead {
  /** The start of its first message. */
  title: string;
  turns: number;
  updated: string;
}

export const inChats = (...parts: string[]): string => inCenter('chats', ...parts);

export const isChatId = (text: string): boolean => /^\d{8}-[0-9a-f]{6}$/.test(text);

const logOf = (id: string): string => inChats(id, 'turns.jsonl');

export function createHead(head: Omit<ChatHead, 'id' | 'started'>): ChatHead {
  const day = new Date().toISOString().slice(0, 10).replaceAll('-', '');
  const whole = { id: `${day}-${randomBytes(3).toString('hex')}`, ...head, started: timestamp() };
  if (existsSync(inChats(whole.id))) return createHead(head);
  ensurePrivateFolder(inChats());
  ensurePrivateFolder(inChats(whole.id));
  writeAtomic(inChats(whole.id, 'chat.json'), `${JSON.stringify(whole)}\n`, OWNER_ONLY);
  return whole;
}

export function readHead(id: string): ChatHead | undefined {
  const head = isChatId(id) ? parseObject(readSource(inChats(id, 'chat.json')) ?? '') : undefined;
  return head?.id === id && typeof head.file === 'string' ? (head as unknown as ChatHead) : undefined;
}

/** Only ever appends. A turn's later line replaces its earlier one, so a killed writer loses only the line in hand. */
export const keepTurn = (id: string, turn: KeptTurn): void => appendJsonl(logOf(id), [turn]);

export function readTurns(id: string): KeptTurn[] {
  const isGoing = writerOf(inChats(id)) !== undefined;
  const rows = readJsonl(logOf(id)).rows.filter(({ turn }) => typeof turn === 'number') as unknown as KeptTurn[];
  const turns = [...new Map(rows.map((row) => [row.turn, row])).values()];
  const wasCutOff = (turn: KeptTurn): boolean => turn.status === 'running' && !(isGoing && turn === turns.at(-1));
  return turns.map((turn) => (wasCutOff(turn) ? { ...turn, status: 'interrupted' } : turn));
}

/** The start of the first message, redacted: a list is shown more freely than a chat. */
export const titleOf = (turns: ChatTurn[]): string =>
  clip(redact(turns.find(({ message }) => message)?.message?.slice(0, 1000) ?? ''), 80);

/** A project's chats, the one that was used last first. */
export function listChats(project: string): ChatSummary[] {
  return namesIn(inChats())
    .flatMap((id) => {
      const head = readHead(id);
      if (head?.project !== project) return [];
      const turns = readTurns(id);
      const updated = statSync(existsSync(logOf(id)) ? logOf(id) : inChats(id)).mtime.toISOString();
      return { ...head, title: titleOf(turns), turns: turns.length, updated };
    })
    .sort((a, b) => b.updated.localeCompare(a.updated));
}

export const noSuchChat = (id: string): KasiError =>
  new KasiError(`no chat ${clip(id, 80)} is kept in ${inChats()}. See kasi chat --list.`);

/** Its runs go with it, as they hold its messages too. */
export async function deleteChat(id: string): Promise<void> {
  if (!readHead(id)) throw noSuchChat(id);
  await whileWriting(inChats(id), async () => {
    for (const { run } of readTurns(id)) if (run) deleteRun(run);
    rmSync(inChats(id), { recursive: true });
  });
}
