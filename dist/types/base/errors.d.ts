/** A failure that the user can mend. Its message is one line: the cause, then the cure. */
export declare class KasiError extends Error {
  override readonly name = 'KasiError';
}

export {};
