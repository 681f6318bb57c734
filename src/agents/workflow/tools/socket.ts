import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KasiError, messageOf } from '../../../base/errors';

/** A socket's path has about 100 bytes at most. */
const MAX_FOLDER_BYTES = 70;

/** The host starts this as its server. It ends when either side does. */
const RELAY = `const socket = require('node:net').connect(process.argv[1]);
process.stdin.pipe(socket).pipe(process.stdout);
socket.on('error', () => process.exit(1));
socket.on('close', () => process.stdin.destroy());`;

/**
 * Listens, until `signal` aborts, on a socket in a folder that only this user can enter. With no port, neither a proxy
 * nor a web page comes between. Gives the command whose standard streams lead to it.
 */
export async function listenPrivately(
  accept: (socket: Socket) => void,
  signal: AbortSignal,
): Promise<{ command: string; args: string[] }> {
  signal.throwIfAborted();
  const onWindows = process.platform === 'win32';
  const fits = onWindows || Buffer.byteLength(tmpdir()) <= MAX_FOLDER_BYTES;
  const folder = mkdtempSync(join(fits ? tmpdir() : '/tmp', 'kasi-tools-'));
  const path = onWindows ? `\\\\.\\pipe\\kasi-${randomBytes(16).toString('hex')}` : join(folder, 'mcp');
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
    accept(socket);
  });
  signal.addEventListener('abort', () => {
    server.close();
    for (const socket of sockets) socket.destroy();
    rmSync(folder, { recursive: true, force: true });
  });
  await once(server.listen({ path, exclusive: true }), 'listening', { signal }).catch((error: unknown) => {
    throw new KasiError(`the agent's tools cannot be served (${messageOf(error)}).`);
  });
  return { command: process.execPath, args: ['--input-type=commonjs', '-e', RELAY, path] };
}
