import { randomUUID } from 'node:crypto';
import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { Chat, ChatBusy, leads, listChats, titleOf } from '../../agents/chat';
import type { Definition, Json } from '../../agents/definitions/model';
import { withKeptSlots } from '../../agents/workflow/lasting-slots';
import { narrowed } from '../../agents/workflow/members';
import { flowOf } from '../../agents/workflow/outline';
import { asText } from '../../agents/workflow/values';
import { isKasiError } from '../../base/errors';
import { asObject } from '../../base/json';
import { clip } from '../../base/words';
import { addressOf, lookUp } from './addresses';
import type { ChatDetail, ChatTurn } from './api';
import { bodyOf } from './body';
import { streamFeed } from './feed';
import type { Job, Work } from './jobs';
import { Refusal } from './refusal';
import type { Served } from './served';
import { answerWith } from './start-run';
import { readDefinition, trustedDefinition, withoutConsent } from './trust';
import { payloadOf } from './webhook';

const START = z.strictObject({
  agent: z.string(),
  member: z.string().optional(),
  set: z.record(z.string(), z.custom<Json>()).optional(),
});
const MESSAGE = z.strictObject({ text: z.string().nullable(), stream: z.boolean().optional() });

/** Another project's chat is as unknown as one that never was. */
function ownChat(id: string, { place }: Served): Chat {
  try {
    const chat = Chat.open(id);
    if (chat.head.project === place.project) return chat;
  } catch (error) {
    if (!isKasiError(error)) throw error;
  }
  throw new Refusal(404, `this project has no chat ${clip(id, 80)}. GET /api/chats lists them.`);
}

function detailOf(chat: Chat): ChatDetail {
  const { id, name, file, started } = chat.head;
  const turns = chat.turns();
  const updated = turns.at(-1)?.time ?? started;
  return { id, agent: name, address: addressOf(name, file), file, title: titleOf(turns), updated, turns };
}

/** A chat can still be read when its file cannot. */
const isLed = ({ head }: Chat): Promise<boolean> =>
  readDefinition(head.file, head)
    .then((definition) => leads(definition, head.member))
    .catch(() => false);

/** No message can fill a slot, so a chat that lacked one could never take a turn. */
function refuseUnsetSlots(definition: Definition, given: Record<string, Json>, project: string): void {
  const { slots } = withKeptSlots(definition, { input: null, slots: given }, project);
  const unset = (flowOf(definition).requiredSlots ?? []).filter((name) => !Object.hasOwn(slots, name));
  if (unset.length > 0)
    throw new Refusal(
      400,
      `${definition.name} needs a value for ${unset.join(', ')}. Fill that in, or send it in "set".`,
    );
}

async function say(chat: Chat, text: string | null, served: Served): Promise<Job<ChatTurn>> {
  const { head } = chat;
  if (text?.trim() === '') throw new Refusal(400, 'the message is empty. Write something.');
  const definition = await trustedDefinition(head.file, head);
  const last = chat.turns().at(-1);
  if (last?.ended) throw new Refusal(409, `chat ${head.id} has ended, as its flow has. Start another.`);
  const trust = async (shown: string): Promise<void> =>
    withoutConsent(await readDefinition(head.file, head), head)(shown);
  const work: Work<ChatTurn> = {
    agent: head.name,
    chat: head.id,
    go: (options, slot) =>
      chat.say(text, { ...options, trust, after: slot }).catch((error: unknown) => {
        throw error instanceof ChatBusy ? new Refusal(409, error.message) : error;
      }),
    last: (turn) => ({ type: 'turn', turn }),
  };
  return served.jobs.accept(async () => work, definition.stickySession);
}

/** A declared webchat. Requests with one `X-Session-Id` share a chat, and one without it is told its id. */
export async function webchat(c: Context, definition: Definition, served: Served): Promise<Response> {
  const { place, onceOnly, token } = served;
  await trustedDefinition(definition.path, place);
  const sent = payloadOf(c, token);
  const text = asText((asObject(sent).message as Json | undefined) ?? sent);
  if (text.trim() === '') throw new Refusal(400, 'the message is empty. Send {"message": "…"}.');
  const session = c.req.header('x-session-id') || randomUUID();
  const start = async (): Promise<string> => Chat.start(definition, place).head.id;
  const { id } = await onceOnly.idFor([definition.path, 'webchat', session], start);
  c.header('X-Session-Id', session);
  return answerWith(c, await say(ownChat(id, served), text, served));
}

export function chatRoutes(served: Served): Hono {
  const { place, jobs } = served;
  const liveTurn = (id: string): Job => {
    const job = jobs.find(ownChat(id, served).head.id);
    if (!job) throw new Refusal(409, `chat ${id} is not in the middle of a turn here. Read it, or send a message.`);
    return job;
  };
  return new Hono()
    .get('/api/chats', (c) => {
      const all = listChats(place.project);
      return c.json({
        chats: all.map(({ id, name, file, title, updated }) => ({
          id,
          agent: name,
          address: addressOf(name, file),
          file,
          title,
          updated,
        })),
      });
    })
    .post('/api/chats', async (c) => {
      const body = bodyOf(c, START);
      const found = await lookUp(body.agent, place);
      const { member = found.member, set: slots = {} } = body;
      const definition = await readDefinition(found.path, place);
      refuseUnsetSlots(narrowed(definition, member), slots, place.project);
      return c.json(detailOf(Chat.start(definition, place, { member, slots })));
    })
    .get('/api/chats/:id', async (c) => {
      const chat = ownChat(c.req.param('id'), served);
      const speaksFirst = chat.turns().length === 0 && (await isLed(chat));
      return c.json({ ...detailOf(chat), live: jobs.find(chat.head.id) !== undefined, speaksFirst });
    })
    .post('/api/chats/:id/messages', async (c) => {
      const chat = ownChat(c.req.param('id'), served);
      const { text, stream } = bodyOf(c, MESSAGE);
      return answerWith(c, await say(chat, text, served), stream);
    })
    .get('/api/chats/:id/events', (c) => streamFeed(c, liveTurn(c.req.param('id')).feed))
    .post('/api/chats/:id/cancel', async (c) => {
      await jobs.cancel(liveTurn(c.req.param('id')));
      return c.json({ ok: true });
    });
}
