export interface Verification extends SessionSummary {
  turns: ReplayedTurn[];
}

import { SessionSummary } from '../operations/verify';
export { SessionSummary };
import { ReplayedTurn } from '../../judge/replay';
export { ReplayedTurn };
export interface VerifyOptions extends CommonOptions {
  /** Default: the session that this process is part of, else the project's latest. */
  session?: string;
  /** Sum up all of the project's past sessions. */
  all?: boolean;
  /** Changes nothing here: an unsupported claim never rejects. */
  exitZero?: boolean;
}

import { CommonOptions } from './call';
export { CommonOptions };
/** A session's claims, checked against what it read and ran, as `kasi verify --json` prints them. */
export declare function verify(options: VerifyOptions & { all: true }): Promise<ProjectVerification>;
export declare function verify(transcript: undefined, options: VerifyOptions & { all: true }): Promise<ProjectVerification>;
export declare function verify(options?: VerifyOptions): Promise<Verification>;
export declare function verify(transcript: Path | undefined, options?: VerifyOptions): Promise<Verification>;
import { ProjectVerification } from '../operations/verify';
export { ProjectVerification };
import { Path } from './call';
export { Path };
export {};
