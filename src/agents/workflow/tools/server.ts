import { type CallToolResult, Server, type Tool } from '@modelcontextprotocol/server';
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { KasiError, messageOf } from '../../../base/errors';
import { pluginVersion } from '../../../base/packages';
import type { Json, OwnTool } from '../../definitions';
import { MAX_DELAY_MS } from '../clock';
import type { Data } from '../data';
import type { Run } from '../run';
import { checkerOf } from '../schema';
import { SIZE_LIMIT } from '../values';
import { SERVER_NAME, servedName } from './names';
import { callPython } from './python';
import { callRest } from './rest';
import { listenPrivately } from './socket';

type Handler = (input: Json, signal: AbortSignal) => Promise<unknown>;

async function handlerOf(tool: OwnTool, data: Data, run: Run): Promise<Handler> {
  if (tool.kind === 'function' && tool.parse)
    return async (input, signal) => tool.run(await tool.parse?.(input), { signal });
  const misfitOf = await checkerOf(tool.inputSchema);
  return async (input, signal) => {
    const misfit = misfitOf(input);
    if (misfit) throw new KasiError(`the input does not fit the tool's schema: ${misfit}`);
    if (tool.kind === 'function') return tool.run(input, { signal });
    return tool.kind === 'rest' ? callRest(tool, input, data, signal) : callPython(tool, input, data, run);
  };
}

async function resultOf(work: () => Promise<unknown>): Promise<CallToolResult> {
  try {
    const value = await work();
    const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'Done.');
    if (text.length > SIZE_LIMIT) throw new KasiError('its result is more than 16 MB.');
    return { content: [{ type: 'text', text }] };
  } catch (error) {
    return { content: [{ type: 'text', text: messageOf(error) }], isError: true };
  }
}

/** Serves the tools until the run ends. Gives the host's settings for that server. */
export async function serveTools(tools: OwnTool[], data: Data, run: Run): Promise<object> {
  const handlers = new Map<string, Handler>();
  for (const tool of tools) handlers.set(servedName(tool.name), await handlerOf(tool, data, run));
  const listed = tools.map(({ name, description, inputSchema }) => ({
    name: servedName(name),
    description,
    inputSchema: { ...inputSchema, type: 'object' } as Tool['inputSchema'],
  }));
  const relay = await listenPrivately((socket) => {
    const server = new Server({ name: SERVER_NAME, version: pluginVersion() }, { capabilities: { tools: {} } });
    server.setRequestHandler('tools/list', () => ({ tools: listed }));
    server.setRequestHandler('tools/call', ({ params }, { mcpReq }) =>
      resultOf(async () => {
        const handler = handlers.get(params.name);
        if (!handler) throw new KasiError(`there is no tool "${params.name}".`);
        return handler((params.arguments ?? {}) as Json, AbortSignal.any([run.signal, mcpReq.signal]));
      }),
    );
    socket.on('close', () => void server.close().catch(() => {}));
    server.connect(new StdioServerTransport(socket, socket)).catch(() => socket.destroy());
  }, run.signal);
  // Only the run's own time limit binds a slow tool. In Electron, the program is not Node until it is told so.
  return { type: 'stdio', ...relay, env: { ELECTRON_RUN_AS_NODE: '1' }, timeout: MAX_DELAY_MS, alwaysLoad: true };
}
