export type ShownStep = Omit<StepRecord, 'slots' | 'work' | 'conversation'>;

export interface StepRecord extends Outcome {
  id: string;
  /** Which time the run reached this step, from 1. */
  visit: number;
  kind: string;
  status: Status;
  ms: number;
  approvals?: AskedApproval[];
  error?: string;
}

export interface Outcome {
  output: Json;
  /** Why the step missed, if it did. */
  miss?: string;
  slots?: Record<string, Json>;
  work?: Work;
  conversation?: Conversation;
  model?: string;
  cost?: number;
  usage?: Record<string, number>;
  claims?: Judgement[];
  denied?: string[];
  refusals?: Refusal[];
}

import { Json } from '../definitions';
export { Json };
import { Work } from '../../record/host/joined-transcript';
export { Work };
/** `cost` is what the conversation has cost so far. */
export interface Conversation {
  id: string;
  cost: number;
}

import { Judgement } from '../../judge';
export { Judgement };
import { Refusal } from './refusals';
export { Refusal };
export type Status = 'pending' | 'running' | 'done' | 'failed';

/** What the user was asked to allow. With no `approved`, nobody decided. */
export type AskedApproval = Approval & Partial<Decision> & { decided?: string };

import { Approval } from './events';
export { Approval };
import { Decision } from './events';
export { Decision };
export {};
