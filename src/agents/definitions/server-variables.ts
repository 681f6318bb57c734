import type { Agent } from './model';

/** `${NAME}` or `${NAME:-default}` in an MCP server's settings. */
export const SERVER_VARIABLE = /\$\{(\w{1,200})(?::-[^{}]{0,2000})?\}/g;

/** An Authorization header of `user:password`, which a run encodes once its variables are filled in. */
export const isPlainBasic = (header: string): boolean => header.startsWith('Basic ') && /:(?!-)/.test(header);

/** The variables that the agents' MCP servers name. */
export const serverVariables = (agents: Agent[]): string[] => [
  ...new Set([
    ...agents.flatMap(({ requiredEnv = [] }) => requiredEnv),
    ...Array.from(
      JSON.stringify(agents.map(({ servers }) => servers)).matchAll(SERVER_VARIABLE),
      ([, name = '']) => name,
    ),
  ]),
];
