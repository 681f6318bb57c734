import { TIERS } from '../base/tier';
import type { Agent } from './model';

const SMALL = new Set(['mini', 'nano', 'lite', 'flash', 'small', 'tiny', 'instant', 'fast']);
const LARGE = new Set(['pro', 'ultra', 'max', 'large', 'o1', 'o3']);

const EFFORTS = { low: ['none', 'minimal', 'low'], medium: ['medium'], high: ['high', 'xhigh', 'max'] };

/** The nearest of our three levels to a reasoning effort of any vendor. */
export const effortOf = (written: unknown): Agent['effort'] =>
  (['low', 'medium', 'high'] as const).find((level) => EFFORTS[level].some((name) => name === written));

/**
 * The Claude Code model for a name of any vendor; undefined leaves the user's default. Claude models become their
 * tier's alias, because other tools spell their ids in ways that the host rejects, and dated ids retire.
 */
export function claudeModel(written: string | undefined): { model: string | undefined; foreign: boolean } {
  const words = (written ?? '').toLowerCase().split(/[^a-z0-9]+/);
  if (!written || ['inherit', 'default'].includes(written)) return { model: undefined, foreign: false };
  const tier = TIERS.find((name) => words.includes(name));
  if (tier) return { model: tier, foreign: false };
  if (/^claude-[\w.-]+$/.test(written)) return { model: written, foreign: false };
  if (words.some((word) => SMALL.has(word))) return { model: 'haiku', foreign: true };
  return { model: words.some((word) => LARGE.has(word)) ? 'opus' : 'sonnet', foreign: true };
}
