// What other features may use.

export type { RunEvent } from './events';
export { prepare } from './launch';
export { memberKey, narrowed } from './members';
export { readNote } from './notebook';
export { stepsOf } from './outline';
export { deleteRun, RunRecord, visitKey } from './record';
export type { Refusal } from './refusals';
export { type RunOptions, Waiting } from './run';
export { isDialogue, type Speaker, type Thread } from './thread';
export type { Tools } from './tools/given';
export { type Approve, loadTrusting, type Place } from './trust';
export { asText } from './values';
