export const TIERS = ['opus', 'sonnet', 'haiku'] as const;
export type Tier = (typeof TIERS)[number];

/** Models larger than Opus count as Opus. One that we do not know gets the strictest rules. */
export function tierOf(model: string): Tier {
  if (/opus|mythos|fable/i.test(model)) return 'opus';
  return /sonnet/i.test(model) ? 'sonnet' : 'haiku';
}
