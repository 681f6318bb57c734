/** A tool call that was refused, and what refused it. */
export interface Refusal {
  tool: string;
  reason: string;
}

export {};
