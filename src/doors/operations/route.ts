import type { Keyword } from '../../base/config';
import { parsePrompt } from '../../record/host/prompt';
import { type Hint, hintFor } from '../../steer/routing/hint';

export function routePrompt(typed: string, keywords: Keyword[], followUp = false): Hint {
  const prompt = parsePrompt(typed);
  return hintFor(prompt.command ? '' : prompt.words, keywords, followUp);
}
