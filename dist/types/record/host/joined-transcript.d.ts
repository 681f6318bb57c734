/** A session, or the stretch of its transcript between two sizes; or a command that was run outside any. `copy` stands in for a deleted transcript. */
export type Work =
  | { session: string; from?: number; to?: number; copy?: string }
  | { command: string; cwd: string; output: string; exit: number };

export {};
