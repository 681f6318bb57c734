import colours from 'picocolors';
import { plainOutput } from '../../base/ansi';
import { printableLines } from '../../base/printable';
import { REDACTED, redact } from '../../base/redact';
import type { RunEvent } from './events';
import { progressText } from './progress';

/** The rest of a longer line is not shown. */
const LINE_LIMIT = 8000;

/** Of one stream of one step. Nobody reads a flood, and showing it would hold the step up. */
const MAX_LINES = 20_000;

/** Joins the pieces of one stream into lines: a secret or a control code may be split between two pieces. */
class Lines {
  private unfinished = '';
  private previous = '';
  private inPrivateKey = false;
  private room = MAX_LINES;

  add(piece: string): string[] {
    if (this.room < 0) return [];
    const lines = (this.unfinished + piece).split(/\r?\n|\r(?=[^\n])/);
    this.unfinished = (lines.pop() ?? '').slice(0, 2 * LINE_LIMIT);
    const shown = lines.slice(0, this.room).map((line) => this.shown(line));
    this.room -= lines.length;
    return this.room < 0 ? [...shown, `… the rest is not shown: ${MAX_LINES} lines is the limit.`] : shown;
  }

  flush(): string[] {
    return this.unfinished ? this.add('\n') : [];
  }

  /** A secret's name may be on the line before it. */
  private shown(raw: string): string {
    const line = plainOutput(raw.slice(0, 2 * LINE_LIMIT));
    const hidden = this.inPrivateKey || (line.includes('PRIVATE KEY') && line.includes('-----BEGIN'));
    this.inPrivateKey = hidden && !(line.includes('PRIVATE KEY') && line.includes('-----END'));
    const clean = hidden ? REDACTED : (redact(`${this.previous}\n${line}`).split('\n').at(-1) ?? '');
    this.previous = hidden ? '' : line;
    return printableLines(clean.length > LINE_LIMIT ? `${clean.slice(0, LINE_LIMIT)}…` : clean);
  }
}

/** Turns the events of one run into what a terminal shows, with what steps write and print, a line at a time. */
export class LiveProgress {
  private readonly steps = new Map<string, Map<string, Lines>>();
  private working = 0;

  /** Empty for nothing. */
  textOf(event: RunEvent): string {
    if (event.type === 'text' || event.type === 'output') {
      const lines = this.linesOf(event.id, event.type === 'text' ? 'text' : event.stream).add(event.text);
      return this.rows(event.id, lines).join('\n');
    }
    const id = event.type === 'end' ? event.step.id : event.type === 'detail' ? event.id : undefined;
    const rest = id === undefined ? [] : this.flush(id);
    if (event.type === 'start') this.working++;
    if (event.type === 'end' && !event.replayed) {
      this.working--;
      this.steps.delete(event.step.id);
    }
    return [...rest, progressText(event)].filter(Boolean).join('\n');
  }

  private linesOf(id: string, stream: string): Lines {
    const streams = this.steps.get(id) ?? new Map<string, Lines>();
    const lines = streams.get(stream) ?? new Lines();
    this.steps.set(id, streams.set(stream, lines));
    return lines;
  }

  private flush(id: string): string[] {
    const lines = [...(this.steps.get(id)?.values() ?? [])].flatMap((stream) => stream.flush());
    return this.rows(id, lines);
  }

  /** The bar keeps a step's line from passing for one of ours. */
  private rows(id: string, lines: string[]): string[] {
    const margin = colours.dim(this.working > 1 ? `  ${printableLines(id.replace(/\s+/g, ' '))} │` : '  │');
    return lines.map((line) => `${margin} ${line}`.trimEnd());
  }
}
