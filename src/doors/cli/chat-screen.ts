import colours from 'picocolors';
import type { ChatSummary, ChatTurn } from '../../agents/chat';
import type { RunEvent } from '../../agents/workflow/events';
import { asText } from '../../agents/workflow/values';
import { printableLines } from '../../base/printable';
import { redact } from '../../base/redact';
import { clip, count } from '../../base/words';
import { showProgress } from './asker';
import { report } from './running';

/** Turns that are shown again when a chat is resumed. */
const RECALLED = 3;

/** The line by which one agent turns to another. It is no part of a reply. */
const DIRECTIVE = /^(?:ASK|HANDOFF): [\w.-]{1,200}\n?$/;
const mayBeDirective = (start: string): boolean =>
  DIRECTIVE.test(start) || ['ASK: ', 'HANDOFF: '].some((word) => word.startsWith(start));

const oneLine = (text: string, width = 200): string => printableLines(clip(redact(text.slice(0, 4000)), width));

function claimLines({ claims }: ChatTurn): string[] {
  return claims.map(({ verdict, reason, text, evidence }) => {
    const label = reason ? `${verdict} (${reason})` : verdict;
    const colour = verdict === 'unsupported' ? colours.red : verdict === 'supported' ? colours.green : colours.dim;
    return `  ${colour(label)}: ${oneLine(text)}${evidence ? `\n    ${colours.dim(oneLine(evidence))}` : ''}`;
  });
}

/** Shows one turn: what is said to the user on stdout, and the rest on stderr. */
export class TurnScreen {
  private readonly speaking = new Set<string>();
  /** Since the step in hand began. */
  private written = '';
  private held = '';
  private isMidLine = false;

  /** A team's members talk to each other, so unless it `isDirect` their words are only progress. */
  constructor(
    private readonly isDirect: boolean,
    private readonly noted: Set<string>,
  ) {}

  readonly report = (event: RunEvent): void => {
    if (event.type === 'note' && this.noted.has(event.text)) return;
    if (event.type === 'note') this.noted.add(event.text);
    if (this.isDirect && this.speaks(event)) return;
    this.endLine();
    report(event);
  };

  finish(turn: ChatTurn): void {
    if (!this.isDirect) this.say(turn.reply);
    this.endLine();
    for (const line of claimLines(turn)) showProgress(`${line}\n`);
  }

  /** Whether the event is dealt with. */
  private speaks(event: RunEvent): boolean {
    if (event.type === 'start') {
      if (event.kind !== 'hold') this.written = '';
      if (event.kind === 'prompt') this.speaking.add(event.id);
    } else if (event.type === 'text') {
      if (this.speaking.has(event.id)) this.write(event.text);
    } else if (event.type === 'message') this.say(event.text);
    else if (event.type === 'end') {
      const { kind, status, output, refusals = [] } = event.step;
      if (kind === 'prompt' && status === 'done' && output !== null) this.say(asText(output));
      for (const { tool, reason } of refusals) showProgress(`  refused ${oneLine(`${tool}: ${reason}`, 600)}\n`);
    } else return false;
    return true;
  }

  private say(text: string): void {
    this.endLine();
    if (!this.written.trim().endsWith(text.trim())) this.write(text);
    this.endLine();
  }

  /** A line is held back for as long as it may turn out to be a directive. */
  private write(text: string): void {
    this.written += text;
    for (const piece of text.split(/(?<=\n)/)) {
      const line = this.held + piece;
      const isUnsure = !this.isMidLine && !line.endsWith('\n') && mayBeDirective(line);
      this.held = isUnsure ? line : '';
      if (!isUnsure) this.show(line);
    }
  }

  private show(text: string): void {
    if (text === '') return;
    if (!this.isMidLine && DIRECTIVE.test(text)) {
      showProgress(`  ${colours.dim(oneLine(text))}\n`);
      return;
    }
    this.isMidLine = !text.endsWith('\n');
    process.stdout.write(process.stdout.isTTY ? printableLines(text) : text);
  }

  private endLine(): void {
    this.show(this.held);
    this.held = '';
    if (this.isMidLine) this.show('\n');
  }
}

export const recalled = (turns: ChatTurn[]): string =>
  turns
    .slice(-RECALLED)
    .flatMap(({ message, reply, status }) => [
      message === null ? '' : `> ${message}`,
      reply,
      status === 'done' || status === 'pending' ? '' : `(${status})`,
    ])
    .filter(Boolean)
    .map((text) => colours.dim(printableLines(text)))
    .join('\n');

export const listText = (chats: ChatSummary[]): string =>
  chats
    .map(({ id, name, turns, updated, title }) =>
      [id, clip(name, 40), count(turns, 'turn'), updated.slice(0, 16).replace('T', ' '), oneLine(title)].join('  '),
    )
    .join('\n') || 'No chat is kept for this project. Start one: kasi chat <agent>.';
