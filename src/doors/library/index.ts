// What `import … from 'kasidit'` gives. test/scripts/declarations.mjs makes its declarations from here.
export type { Result as ValidatedFile } from '../../agents/definitions/validate';
export type { RunResult } from '../../agents/workflow/engine';
export type { Approval, Decision, RunEvent } from '../../agents/workflow/events';
export type { Tool } from '../../agents/workflow/tools/given';
export { KasiError } from '../../base/errors';
export type { ReceiptJson as Receipt } from '../../judge/receipt/receipt';
export type { ReplayedTurn as Turn } from '../../judge/replay';
export type { Judgement as Claim } from '../../judge/verdicts/judge';
export type { Hint as Route } from '../../steer/routing/hint';
export type { Plan } from '../operations/run';
export type { Validation } from '../operations/validate';
export type { ProjectVerification } from '../operations/verify';
export { type ReceiptOptions, receipt } from './receipt';
export { type RouteOptions, route } from './route';
export { type RunOptions, run } from './run';
export type { Running } from './running';
export { type ValidateOptions, validate } from './validate';
export { type Verification, type VerifyOptions, verify } from './verify';
