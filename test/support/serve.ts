import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Sandbox } from './sandbox';

/** A stream's events, as they come. */
export async function* eventsOf(response: Response) {
  let rest = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + text).split('\n');
    rest = lines.pop();
    for (const line of lines) if (line.startsWith('data: ')) yield JSON.parse(line.slice(6));
  }
}

/** Starts `kasi serve --json` on a free port. The caller stops it. */
export async function startServer(box: Sandbox, args: string[] = [], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [join(box.plugin, 'bin/kasi'), 'serve', '--json', ...args], {
    cwd: box.project,
    env: { ...box.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  const closed = once(child, 'close').then(([status]) => status as number | null);
  const first = await Promise.race([once(createInterface(child.stdout), 'line'), closed.then(() => undefined)]);
  if (!first) throw new Error(`kasi serve ended with ${await closed}: ${stderr}`);
  const { url, token, page } = JSON.parse(first[0]) as Record<string, string>;
  /** With the token. A body makes it a POST, and goes as JSON unless it is text. */
  const send = (path: string, body?: unknown, headers: Record<string, string> = {}, signal?: AbortSignal) =>
    fetch(url + path, {
      method: body === undefined ? 'GET' : 'POST',
      body: body === undefined || typeof body === 'string' ? (body as string) : JSON.stringify(body),
      headers: { authorization: `Bearer ${token}`, ...headers },
      signal,
    });
  return {
    url,
    token,
    page,
    pid: child.pid,
    stderr: () => stderr,
    send,
    async ask(path: string, body?: unknown, headers: Record<string, string> = {}) {
      const response = await send(path, body, headers);
      return { status: response.status, headers: response.headers, json: await response.json() };
    },
    /** Gives the exit status. */
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return closed;
    },
  };
}
