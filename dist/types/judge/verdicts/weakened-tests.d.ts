export interface Weakened {
  /** A file from the current folder, or what a command left out. */
  path: string;
  how: 'skipped' | 'deleted' | 'deselected' | 'assertions removed';
  /** How many tests or assertions, where that is known. */
  count?: number;
}

export {};
