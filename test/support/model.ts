import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

type Block = { type: 'text'; text: string } | { type: 'tool_use'; name: string; input: object };
/** A function runs when the model is asked, so a test can act between two steps. */
export type Move = Block[] | (() => Block[] | Promise<Block[]>);

export const say = (text: string): Block[] => [{ type: 'text', text }];
export const call = (name: string, input: object): Block[] => [{ type: 'tool_use', name, input }];
export const bash = (command: string, more: object = {}) => call('Bash', { command, ...more });

let nextId = 0;

function serverSentEvents(model: string, blocks: Block[]) {
  const usage = { input_tokens: 10, output_tokens: 10 };
  const body = blocks.flatMap((block, index) => [
    {
      type: 'content_block_start',
      index,
      content_block:
        block.type === 'text'
          ? { ...block, text: '' }
          : { ...block, id: `toolu_${process.pid}_${nextId++}`, input: {} },
    },
    {
      type: 'content_block_delta',
      index,
      delta:
        block.type === 'text'
          ? { type: 'text_delta', text: block.text }
          : { type: 'input_json_delta', partial_json: JSON.stringify(block.input) },
    },
    { type: 'content_block_stop', index },
  ]);
  const events = [
    {
      type: 'message_start',
      message: { id: `msg_${process.pid}_${nextId++}`, type: 'message', role: 'assistant', model, content: [], usage },
    },
    ...body,
    {
      type: 'message_delta',
      delta: { stop_reason: blocks.at(-1)?.type === 'tool_use' ? 'tool_use' : 'end_turn' },
      usage,
    },
    { type: 'message_stop' },
  ];
  return events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join('');
}

function strings(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(strings) : [];
}

/**
 * A Messages API on loopback that plays `main` in order. A subagent whose brief holds a key of `agents` gets that
 * script. Past the end of a script the answer is "Done.".
 */
export async function startModel(main: Move[], agents: Record<string, Move[]> = {}) {
  const scripts: Record<string, Move[]> = { ...agents, main };
  const requests: { thread: string; model: string; text: string; tools: string[]; bytes: number }[] = [];
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST' || request.url?.split('?')[0] !== '/v1/messages')
      return void response.writeHead(404).end('{}');
    const body = (await json(request)) as { model: string; messages: unknown[]; tools?: { name: string }[] };
    let move: Move = say('Done.');
    // A request without tools is one of the host's own errands.
    if (body.tools?.length) {
      const brief = strings(body.messages[0]).join('\n');
      const thread = Object.keys(agents).find((key) => brief.includes(key)) ?? 'main';
      move = scripts[thread][requests.filter((earlier) => earlier.thread === thread).length] ?? move;
      const tools = body.tools.map(({ name }) => name);
      requests.push({
        thread,
        model: body.model,
        text: strings(body.messages).join('\n'),
        tools,
        bytes: Buffer.byteLength(JSON.stringify(body)),
      });
    }
    const blocks = typeof move === 'function' ? await move() : move;
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end(serverSentEvents(body.model, blocks));
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    requests,
    env: {
      ANTHROPIC_BASE_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      ANTHROPIC_API_KEY: 'not-a-key',
      CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
