/**
 * What every reader maps to, and all that `run`, `schedule` and `import` know of a definition. Every path is absolute.
 */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export {};
