export interface History {
  pass: number;
  total: number;
  averageTurns: number;
}

export {};
