import { PassThrough } from 'node:stream';
import {
  allowingLine,
  channelEventOf,
  denyingLine,
  interruptingLine,
  type PermissionRequest,
} from '../../record/host/permission-channel';
import type { Json } from '../definitions';
import { toolApproval } from './approval-text';
import { decide } from './approvals';
import type { Clock } from './clock';
import { FILE_TOOLS, toolOf } from './grants';
import { Halt, type Run } from './run';
import type { Team } from './team';

/** Puts the gated tool calls of one headless session to the user, one at a time, and refuses what else the host asks. */
export class ToolGate {
  /** The host's standard input. */
  readonly input = new PassThrough();
  /** Why the step cannot go on. The host is told to end its turn and not killed, so that it still reports its cost. */
  stopped?: unknown;
  private readonly open = new Set<string>();
  private readonly closing = new AbortController();
  private queue = Promise.resolve();

  /** `clock` is the step's own, and `step` aborts it. */
  constructor(
    private readonly id: string,
    private readonly team: Team,
    private readonly run: Run,
    private readonly clock: Clock,
    private readonly step: AbortController,
  ) {}

  take(line: string): void {
    const event = channelEventOf(line);
    if (event?.type === 'result') this.input.end();
    if (event?.type === 'withdrawn' && this.open.has(event.id) && !this.stopped)
      this.step.abort(
        new Halt('something else, such as a PermissionRequest hook, decided a call that was yours to approve.'),
      );
    if (event?.type !== 'request') return;
    const { request } = event;
    this.open.add(request.id);
    this.queue = this.queue.then(async () => {
      const answer = await this.answer(request);
      this.open.delete(request.id);
      if (this.input.writable) this.input.write(answer);
    });
  }

  /** Withdraws any question, as the host has gone. */
  close(): void {
    this.closing.abort(new Halt('claude ended while it waited for approval.'));
  }

  /** An ask rule hides whether a call is allowed, so this says what the host would have done without it. */
  private isGranted({ tool, cause }: PermissionRequest): boolean {
    const { allow, ask = [] } = this.team.session;
    const isIn = (rules: string[]): boolean => rules.includes(tool) || rules.includes(toolOf(tool));
    if (!isIn(ask) || cause === 'safety') return false;
    return FILE_TOOLS.includes(tool) ? cause === 'gate' : isIn(allow);
  }

  private async answer(request: PermissionRequest): Promise<string> {
    const ending = interruptingLine(request);
    if (this.stopped) return ending;
    if (!this.isGranted(request))
      return denyingLine(request, `Permission to use ${request.tool} in this way is not granted.`);
    const approval = toolApproval(this.id, request.tool, request.input as Record<string, Json>, this.team.cwd);
    const signal = AbortSignal.any([this.run.signal, this.step.signal, this.closing.signal]);
    this.clock.stop();
    try {
      const { approved, reason } = await decide(approval, this.run, signal);
      if (approved) return allowingLine(request);
      return denyingLine(request, `The user refused this call${reason ? `: ${reason}` : '.'}`);
    } catch (error) {
      this.stopped = error;
      return ending;
    } finally {
      this.clock.resume();
    }
  }
}
