// What other features may use.
export { compileContract } from './contracts/compile';
export type { Entry } from './contracts/contract';
export { guardContracts } from './contracts/guard';
export { binding, loadContracts } from './contracts/load';
export { type SpendLimit, spendLimitOf } from './contracts/spend';
export { rulesAfterChange, rulesBeforeTool } from './enforce';
export { PatternBudget } from './pattern-budget';
export { contractPaths, hasRules } from './places';
export { manifestErrors } from './rule';
export { readTrust, writeTrust } from './trust';
export { guardTrust } from './trust-guard';
