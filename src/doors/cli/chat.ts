import type { Command } from 'commander';
import { Chat, type ChatSummary, deleteChat, isChatId, listChats } from '../../agents/chat';
import { findAgent } from '../../agents/workflow/catalog';
import { narrowed } from '../../agents/workflow/members';
import { startOf } from '../../agents/workflow/start';
import { loadTrusting, requireTrust } from '../../agents/workflow/trust';
import { SIZE_LIMIT } from '../../agents/workflow/values';
import { KasiError } from '../../base/errors';
import { printableLines } from '../../base/printable';
import { readStdin } from '../../base/stdin';
import { strictText } from '../../base/text';
import { Asker } from './asker';
import { converse, type Talk, takeTurn } from './chat-loop';
import { listText, recalled } from './chat-screen';
import { currentProject, print } from './common';
import { approver, type RunningOptions, withRunningOptions } from './running';

interface Options extends RunningOptions {
  agent?: string;
  message?: string;
  input?: string;
  set?: string[];
  resume?: string | true;
  list?: boolean;
  delete?: string;
  strict?: boolean;
}

async function targetOf(named: string, { agent }: Options): Promise<{ file: string; member?: string }> {
  const { path, member } = await findAgent(named, { project: currentProject(), cwd: process.cwd() });
  return { file: path, member: agent ?? member };
}

async function chatsWith(named: string | undefined, options: Options): Promise<ChatSummary[]> {
  const target = named === undefined ? undefined : await targetOf(named, options);
  return listChats(currentProject()).filter(
    ({ file, member }) => !target || (file === target.file && member === target.member),
  );
}

async function chatToResume(named: string | undefined, options: Options): Promise<Chat | undefined> {
  const { resume } = options;
  if (!resume) return undefined;
  const word = resume === true ? named : resume;
  if (word !== undefined && (isChatId(word) || (named && word !== named))) {
    const chat = Chat.open(word);
    if (named && named !== word && (await targetOf(named, options)).file !== chat.head.file)
      throw new KasiError(`chat ${word} is with ${chat.head.file}. Leave out the agent.`);
    return chat;
  }
  const [latest] = await chatsWith(word, options);
  if (!latest) throw new KasiError(`no chat${word ? ` with ${word}` : ''} is kept here. Start one without --resume.`);
  return Chat.open(latest.id);
}

async function messageIn({ message, input }: Options): Promise<string | undefined> {
  if (message !== undefined && input !== undefined) throw new KasiError('--input is --message. Give one of them.');
  const given = message ?? input;
  const text = given === '-' ? strictText(await readStdin(SIZE_LIMIT), 'stdin') : given;
  if (text?.trim() === '') throw new KasiError('the message is empty. Write something.');
  return text;
}

async function talk(named: string | undefined, options: Options): Promise<void> {
  let chat = await chatToResume(named, options);
  const target = chat?.head ?? (named === undefined ? undefined : await targetOf(named, options));
  if (!target) throw new KasiError('name an agent: kasi chat <agent>. kasi agents lists them.');
  const { file, member } = target;
  const message = await messageIn(options);
  const place = chat?.head ?? { project: currentProject(), cwd: process.cwd() };
  // Readers take paths from the working folder.
  if (place.cwd !== process.cwd()) process.chdir(place.cwd);
  const approve = approver(file, options);
  const definition = await loadTrusting(file, place.project, approve);
  narrowed(definition, member);
  await requireTrust(definition, place, approve);
  const slots = options.set && (await startOf({ set: options.set })).slots;
  const asker = new Asker();
  const started = (): Chat => (chat ??= Chat.start(definition, place, { member }));
  const setting: Talk = { definition, member, chat: started, isNew: !chat, slots, asker, options };
  if (message === undefined && process.stdin.isTTY) {
    const name = printableLines(member ?? definition.name);
    console.error(`Talking to ${name}. Ctrl-C stops a turn; Ctrl-C or Ctrl-D at the prompt leaves.`);
    if (chat) console.error(recalled(chat.turns()));
  }
  await (message === undefined ? converse(setting) : takeTurn(setting, message)).finally(() => asker.close());
  if (chat && !options.json && !chat.turns().at(-1)?.ended)
    console.error(`To go on: kasi chat --resume ${chat.head.id}`);
}

async function run(named: string | undefined, options: Options): Promise<void> {
  if (options.delete !== undefined) {
    await deleteChat(options.delete);
    return print(options, { ok: true, id: options.delete }, `Deleted chat ${options.delete}.`);
  }
  if (!options.list) return talk(named, options);
  const chats = await chatsWith(named, options);
  print(options, { chats }, listText(chats));
}

export function define(command: Command): void {
  command
    .description("talk with an agent, and check each turn's claims; the conversation is kept")
    .argument('[agent]', 'a name that kasi agents lists, team/member, or a file')
    .option('--agent <member>', 'talk with only this agent of a team or a flow')
    .option('--message <text>', 'take one turn and leave; - reads stdin')
    .option('--input <text>', 'the same as --message')
    .option('--set <name=value>', 'fill a slot or a template variable (repeatable)', (one, all: string[] = []) => [
      ...all,
      one,
    ])
    .option('--resume [id]', "continue a chat (default: the latest, or the agent's latest)")
    .option('--list', "list this project's chats, or the agent's")
    .option('--delete <id>', 'delete a chat')
    .option('--strict', 'exit 1 if a claim is unsupported');
  withRunningOptions(command).action(run);
}
