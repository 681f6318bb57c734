export interface Problem {
  severity: Severity;
  file: string;
  line: number;
  /** Such as `mcp[0].transport`; empty for the file as a whole. */
  field: string;
  message: string;
  cure: string;
}

export type Severity = 'error' | 'warning';

export {};
