import type { Command } from 'commander';
import { Chat, deleteChat } from '../../agents/chat';
import { startOf } from '../../agents/workflow/start';
import { SIZE_LIMIT } from '../../agents/workflow/values';
import { KasiError } from '../../base/errors';
import { printableLines } from '../../base/printable';
import { readStdin } from '../../base/stdin';
import { strictText } from '../../base/text';
import { thisProcess } from '../operations/caller';
import { chatsWith, loadPartner, partnerOf } from '../operations/chat';
import { Asker } from './asker';
import { converse, type Talk, takeTurn } from './chat-loop';
import { listText, recalled } from './chat-screen';
import { print, repeatable } from './common';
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

async function messageIn({ message, input }: Options): Promise<string | undefined> {
  if (message !== undefined && input !== undefined) throw new KasiError('--input is --message. Give one of them.');
  const given = message ?? input;
  const text = given === '-' ? strictText(await readStdin(SIZE_LIMIT), 'stdin') : given;
  if (text?.trim() === '') throw new KasiError('the message is empty. Write something.');
  return text;
}

async function talk(named: string | undefined, options: Options): Promise<void> {
  const partner = await partnerOf(named, { ...options, here: thisProcess() });
  const { file, member, place } = partner;
  let chat = partner.earlier;
  const message = await messageIn(options);
  const definition = await loadPartner(partner, approver(file, options));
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
  const chats = await chatsWith(named, { ...options, here: thisProcess() });
  print(options, { chats }, listText(chats));
}

export function define(command: Command): void {
  command
    .description("talk with an agent, and check each turn's claims; the conversation is kept")
    .argument('[agent]', 'a name that kasi agents lists, team/member, or a file')
    .option('--agent <member>', 'talk with only this agent of a team or a flow')
    .option('--message <text>', 'take one turn and leave; - reads stdin')
    .option('--input <text>', 'the same as --message')
    .option('--set <name=value>', 'fill a slot or a template variable (repeatable)', repeatable)
    .option('--resume [id]', "continue a chat (default: the latest, or the agent's latest)")
    .option('--list', "list this project's chats, or the agent's")
    .option('--delete <id>', 'delete a chat')
    .option('--strict', 'exit 1 if a claim is unsupported');
  withRunningOptions(command).action(run);
}
