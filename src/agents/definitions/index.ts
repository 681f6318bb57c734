// What other features may use.
export { isPlainBasic, readEnvFile, SERVER_VARIABLE } from './env-file';
export { type Code, needsTrust, trustEvaluation } from './evaluation-trust';
export { inspectText } from './inspect-text';
export { loadDefinition } from './load';
export type * from './model';
export { claudeModel } from './models';
export { lackingTools, type OwnTool, type WantedTool } from './own-tools';
export type { Problem } from './problems';
export { suggest } from './problems';
export { type Sighting, survey } from './survey';
export { validate } from './validate';
