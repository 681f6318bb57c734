// What other features may use.
export { readEnvFile } from './env-file';
export { type Code, needsTrust, trustEvaluation } from './evaluation-trust';
export { inspectText } from './inspect-text';
export { loadDefinition } from './load';
export type * from './model';
export { claudeModel } from './models';
export { lackingTools, type OwnTool, type WantedTool } from './own-tools';
export { type Problem, suggest } from './problems';
export { isPlainBasic, SERVER_VARIABLE } from './server-variables';
export { type Sighting, survey } from './survey';
export { validate } from './validate';
