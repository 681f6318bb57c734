import { createInterface, type Interface } from 'node:readline';
import { Transform } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { TextDecoder } from 'node:util';
import type { Approval, Decision } from '../../agents/workflow/events';
import { oneAtATime } from '../../base/one-at-a-time';
import { encodingOf } from '../../base/text';
import { insideHost } from '../../record/host/environment';
import { canEdit, editMessage } from './message-editor';

/** Long enough to read what the terminal was holding. */
const TYPED_AHEAD_MS = 50;

let heldBack: string[] | undefined;

/** Writes progress, unless a request is on the screen: nothing may push that away, or add to it. */
export function showProgress(text: string): void {
  if (heldBack) heldBack.push(text);
  else process.stderr.write(text);
}

/** Only `y` or `yes` approves. Anything else refuses, and what is more than a `no` is the reason. */
function decisionOf(line: string): Decision {
  const said = line.trim();
  if (/^y(?:es)?$/i.test(said)) return { approved: true };
  return { approved: false, reason: said.replace(/^no?(?:[\s,:.]+|$)/i, '') || undefined };
}

/** Piped text may be UTF-16, or begin with a byte-order mark. */
function decoding(): Transform {
  let decoder: TextDecoder | undefined;
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      decoder ??= new TextDecoder(encodingOf(chunk).replace('utf', 'utf-'));
      done(null, decoder.decode(chunk, { stream: true }));
    },
  });
}

/** The one reader of stdin for a run or a chat. It puts one question at a time. */
export class Asker {
  private reader?: Interface;
  private readonly lines: string[] = [];
  private readonly history: string[] = [];
  private ended = false;
  private wake?: () => void;
  private readonly inTurn = oneAtATime();

  /** `given` is `--answer`, which answers questions and never approves. */
  constructor(private readonly given: string[] = []) {}

  readonly answer = async (signal: AbortSignal): Promise<string | undefined> =>
    this.given.length > 0 || insideHost() ? this.given.shift() : this.line('> ', signal);

  readonly approve = ({ text }: Approval, signal: AbortSignal): Promise<Decision | undefined> =>
    this.inTurn(async () => {
      if (signal.aborted) return undefined;
      if (insideHost()) return void process.stderr.write(`\n${text}\n`);
      if (process.stdin.isTTY) await this.dropTypedAhead();
      process.stderr.write(`\n${text}\n`);
      const held: string[] = [];
      heldBack = held;
      const line = await this.read('Approve? y, n, or a reason to refuse: ', signal);
      heldBack = undefined;
      process.stderr.write(held.join(''));
      return line === undefined ? undefined : decisionOf(line);
    });

  /** The next line of stdin; undefined at its end, or once `signal` aborts. Only a terminal is shown the prompt. */
  line(prompt: string, signal: AbortSignal): Promise<string | undefined> {
    return this.inTurn(() => this.read(prompt, signal));
  }

  /** The next message of a chat: a line, or at a terminal all that is typed and pasted before Enter. */
  message(signal: AbortSignal): Promise<string | undefined> {
    return this.inTurn(async () => {
      if (process.stdin.isTTY) await this.takeTypedAhead();
      const isAtHand = this.lines.length > 0 || this.ended || signal.aborted;
      if (isAtHand || !canEdit()) return this.read('\n> ', signal);
      this.close();
      process.stderr.write('\n');
      const { messages, ended } = await editMessage('> ', this.history, signal);
      this.lines.push(...messages);
      this.listen();
      this.ended = ended;
      return this.lines.shift();
    });
  }

  close(): void {
    if (!this.reader) return;
    this.reader.close();
    this.reader = undefined;
    process.stdin.unpipe();
  }

  private listen(): void {
    if (this.reader) return;
    this.ended = process.stdin.readableEnded;
    this.reader = createInterface({ input: process.stdin.isTTY ? process.stdin : process.stdin.pipe(decoding()) })
      .on('line', (line) => {
        this.lines.push(line);
        this.wake?.();
      })
      .on('close', () => {
        this.ended = true;
        this.wake?.();
      });
  }

  private async takeTypedAhead(): Promise<void> {
    this.listen();
    await pause(TYPED_AHEAD_MS);
  }

  /** A line that was typed before the request was shown is no answer to it. */
  private async dropTypedAhead(): Promise<void> {
    await this.takeTypedAhead();
    this.lines.length = 0;
  }

  private async read(prompt: string, signal: AbortSignal): Promise<string | undefined> {
    this.listen();
    if (process.stdin.isTTY) process.stderr.write(prompt);
    const wake = (): void => this.wake?.();
    signal.addEventListener('abort', wake);
    while (this.lines.length === 0 && !this.ended && !signal.aborted)
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    signal.removeEventListener('abort', wake);
    return signal.aborted ? undefined : this.lines.shift();
  }
}
