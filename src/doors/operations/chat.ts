import { Chat, type ChatSummary, type ChatTurn, isChatId, listChats } from '../../agents/chat';
import type { Definition } from '../../agents/definitions/model';
import { findAgent } from '../../agents/workflow/catalog';
import { equippedPart } from '../../agents/workflow/launch';
import type { Tools } from '../../agents/workflow/tools/given';
import { type Approve, loadTrusting, type Place, requireTrust } from '../../agents/workflow/trust';
import { KasiError } from '../../base/errors';

interface Wishes {
  agent?: string;
  resume?: string | boolean;
  here: Place;
}

/** Whom a chat is with, and where. `earlier` is the chat to go on with. */
interface Partner {
  file: string;
  member?: string;
  place: Place;
  earlier?: Chat;
}

export interface TurnResult extends ChatTurn {
  ok: boolean;
  /** The chat's, for `resume`. */
  id: string;
  /** The reply. */
  output: string;
}

async function targetOf(named: string, { agent, here }: Wishes): Promise<{ file: string; member?: string }> {
  const { path, member } = await findAgent(named, here);
  return { file: path, member: agent ?? member };
}

export async function chatsWith(named: string | undefined, wishes: Wishes): Promise<ChatSummary[]> {
  const target = named === undefined ? undefined : await targetOf(named, wishes);
  return listChats(wishes.here.project).filter(
    ({ file, member }) => !target || (file === target.file && member === target.member),
  );
}

async function chatToResume(named: string | undefined, wishes: Wishes): Promise<Chat | undefined> {
  const { resume } = wishes;
  if (!resume) return undefined;
  const word = resume === true ? named : resume;
  if (word !== undefined && (isChatId(word) || (named && word !== named))) {
    const chat = Chat.open(word);
    if (named && named !== word && (await targetOf(named, wishes)).file !== chat.head.file)
      throw new KasiError(`chat ${word} is with ${chat.head.file}. Leave out the agent.`);
    return chat;
  }
  const [latest] = await chatsWith(word, wishes);
  if (!latest) throw new KasiError(`no chat${word ? ` with ${word}` : ''} is kept here. Start one without --resume.`);
  return Chat.open(latest.id);
}

export async function partnerOf(named: string | undefined, wishes: Wishes): Promise<Partner> {
  const earlier = await chatToResume(named, wishes);
  const target = earlier?.head ?? (named === undefined ? undefined : await targetOf(named, wishes));
  if (!target) throw new KasiError('name an agent: kasi chat <agent>. kasi agents lists them.');
  return { file: target.file, member: target.member, place: earlier?.head ?? wishes.here, earlier };
}

/** Refuses, before any chat is kept, a definition that could not take a turn. */
export async function loadPartner(
  { file, member, place }: Partner,
  trust: Approve,
  tools?: Tools,
): Promise<Definition> {
  const definition = await loadTrusting(file, place.project, trust);
  const { unsupported } = equippedPart(definition, member, tools);
  await requireTrust({ ...definition, unsupported }, place, trust);
  return definition;
}

export const turnResult = ({ head }: Chat, turn: ChatTurn): TurnResult => ({
  ok: turn.status === 'done' || turn.status === 'pending',
  id: head.id,
  ...turn,
  output: turn.reply,
});
