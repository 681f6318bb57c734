import { resolve } from 'node:path';
import type { ReplayedTurn } from '../../judge/replay';
import { Tally } from '../../judge/tally';
import type { ProjectVerification, SessionSummary } from '../operations/verify';
import {
  answerOf,
  argumentsOf,
  type CommonOptions,
  callerOf,
  check,
  type Path,
  pathOf,
  printed,
  type Shape,
} from './call';

export interface VerifyOptions extends CommonOptions {
  /** Default: the session that this process is part of, else the project's latest. */
  session?: string;
  /** Sum up all of the project's past sessions. */
  all?: boolean;
  /** Changes nothing here: an unsupported claim never rejects. */
  exitZero?: boolean;
}

export interface Verification extends SessionSummary {
  turns: ReplayedTurn[];
}

const SHAPE: Shape<VerifyOptions> = { session: ['text'], all: ['true or false'], exitZero: ['true or false'] };

/** A session's claims, checked against what it read and ran, as `kasi verify --json` prints them. */
export function verify(options: VerifyOptions & { all: true }): Promise<ProjectVerification>;
export function verify(transcript: undefined, options: VerifyOptions & { all: true }): Promise<ProjectVerification>;
export function verify(options?: VerifyOptions): Promise<Verification>;
export function verify(transcript: Path | undefined, options?: VerifyOptions): Promise<Verification>;
export function verify(first?: Path | VerifyOptions, second?: VerifyOptions): Promise<unknown> {
  return answerOf(async () => {
    const [path, options] = argumentsOf<Path, VerifyOptions>(first, second);
    const caller = callerOf(options, SHAPE);
    check('the transcript', path ?? '', ['a path']);
    const named = path && pathOf(path);
    const shared = await import('../operations/verify');
    shared.refuseAllAndOne(named, options);
    if (options.all) {
      const { result } = await shared.verifyProject(caller.project);
      shared.refuseUnread(result);
      return result;
    }
    const transcript = named ?? shared.chosenTranscript(options.session, caller);
    const { Replay } = await import('../../judge/replay');
    const replay = new Replay(resolve(caller.cwd, transcript));
    const tally = new Tally();
    const turns: ReplayedTurn[] = [];
    for await (const turn of replay.turns()) {
      tally.add(turn);
      turns.push(printed(turn));
    }
    return { turns, ...shared.sessionSummary(transcript, tally, replay) };
  });
}
