import { asList, isObject } from '../../../../base/json';
import type { Json, Step } from '../../model';
import { plainText, slotName } from './values';

/** Makes each constant what its `{{name}}` gives while no slot has that name. Conditions still see only slots. */
export function withConstants(steps: Step[], constants: Record<string, Json> = {}): Step[] {
  const texts = new Map(Object.entries(constants).map(([name, value]) => [slotName({ name }), plainText(value)]));
  const fill = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(fill);
    if (!isObject(part)) return part;
    const [place, name] = part.missing === '' ? asList(part.path) : [];
    if (place === 'slots') return { ...part, missing: texts.get(String(name)) ?? '' };
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, fill(inner)]));
  };
  return texts.size > 0 ? (fill(steps) as Step[]) : steps;
}
