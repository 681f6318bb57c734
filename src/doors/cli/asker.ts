import { createInterface, type Interface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import type { Approval, Decision } from '../../agents/workflow/events';
import { insideHost } from '../../record/host/environment';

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

/** The one reader of stdin for a run or a chat. It puts one question at a time. */
export class Asker {
  private reader?: Interface;
  private readonly lines: string[] = [];
  private ended = false;
  private wake?: () => void;
  private turn: Promise<unknown> = Promise.resolve();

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

  close(): void {
    this.reader?.close();
  }

  private inTurn<T>(question: () => Promise<T>): Promise<T> {
    const asked = this.turn.then(question);
    this.turn = asked.catch(() => {});
    return asked;
  }

  private listen(): void {
    if (this.reader) return;
    this.ended = process.stdin.readableEnded;
    this.reader = createInterface({ input: process.stdin })
      .on('line', (line) => {
        this.lines.push(line);
        this.wake?.();
      })
      .on('close', () => {
        this.ended = true;
        this.wake?.();
      });
  }

  /** A line that was typed before the request was shown is no answer to it. */
  private async dropTypedAhead(): Promise<void> {
    this.listen();
    await pause(TYPED_AHEAD_MS);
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
