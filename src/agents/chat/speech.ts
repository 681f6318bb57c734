import { asText, type RunEvent, visitKey } from '../workflow';

/**
 * Follows one turn's events. A run that goes on from its record first replays what earlier turns did, and none of that
 * is passed on.
 */
export class Speech {
  /** What was said to the user in this turn. */
  readonly parts: string[] = [];
  /** The steps that were replayed, by visit and id. */
  readonly replayed = new Set<string>();
  private isReplaying = false;

  /** `spokenBy` tells the steps whose output is addressed to the user. */
  constructor(
    private readonly spokenBy: (kind: string) => boolean,
    private readonly report: (event: RunEvent) => void,
  ) {}

  readonly hear = (event: RunEvent): void => {
    if (event.type === 'end') this.isReplaying = event.replayed;
    if (event.type === 'start') this.isReplaying = false;
    if (event.type === 'end' && event.replayed) this.replayed.add(visitKey(event.step));
    if (this.isReplaying && (event.type === 'end' || event.type === 'message')) return;
    if (event.type === 'end' && event.step.status === 'done' && this.spokenBy(event.step.kind))
      this.parts.push(asText(event.step.output));
    // A step that holds repeats its output as a message.
    if (event.type === 'message' && !this.spokenBy('say')) this.parts.push(event.text);
    this.report(event);
  };
}
