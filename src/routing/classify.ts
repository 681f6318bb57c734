import type { Mode } from '../base/mode';

export interface UserKeyword {
  phrase: string;
  kind: string;
  mode?: Mode;
  weight?: number;
}

export interface Route {
  kind: string | null;
  mode: Mode | null;
  vague: boolean;
  options: string[];
  matched: string[];
}

const TABLE: UserKeyword[] = [
  { phrase: 'security', kind: 'security-audit', mode: 'ultra' },
  { phrase: 'migration', kind: 'migration', mode: 'ultra' },
  { phrase: 'audit', kind: 'audit', mode: 'full' },
  { phrase: 'review', kind: 'review', mode: 'full' },
  { phrase: 'refactor', kind: 'refactor', mode: 'full' },
  { phrase: 'fix', kind: 'bug-fix' },
];

export function classify(prompt: string, context: { keywords?: UserKeyword[]; followUp?: boolean } = {}): Route {
  const text = prompt.slice(0, 4000).toLowerCase();
  const hit = [...(context.keywords ?? []), ...TABLE].find(({ phrase }) => text.includes(phrase.toLowerCase()));
  if (!hit) return { kind: null, mode: null, vague: false, options: [], matched: [] };
  return { kind: hit.kind, mode: hit.mode ?? 'lite', vague: false, options: [], matched: [hit.phrase] };
}
