import type { SlotSource, Step } from '../../model';
import type { Structure } from './schema';
import { slotName } from './values';

type Source = NonNullable<Structure['slots']>[number]['source'];

/** A slot is saved, counted or read under one of these keys, wherever in a step that lies. */
const SCOPED = /(?:"save":|"slot":|\["slots",)("(?:global|module|session)\.(?:[^"\\]|\\.){1,400}")/g;

/** `$.a.b[0]` and `a/b/0` alike. */
const keysOf = (path: string): string[] => path.split(/[$./[\]'"]+/).filter(Boolean);

/** Hikari's server reads these from its own records. Here the user's are the global slots. */
function sourceOf(source: Source): SlotSource {
  const within = (scope: string, [name = '', ...path]: string[]): SlotSource => ({ slot: `${scope}.${name}`, path });
  const ofSession = 'path' in source ? source : source.session;
  if (ofSession)
    return {
      ...within('session', keysOf(ofSession.path)),
      module: ofSession.module?.from,
      session: ofSession.session?.from,
    };
  const { module, user, 'user-config': config, 'user-context-log': log } = source as Exclude<Source, { path: string }>;
  if (module) return { ...within('module', keysOf(module.path)), module: module.module?.from };
  const keyed = config ?? log;
  return within('global', keyed ? [keyed.key, ...keysOf(keyed.path)] : keysOf(user?.path ?? ''));
}

/** Where each slot that outlives a run is read from. Undefined for a flow that has none. */
export function lastingOf({ slots = [] }: Structure, steps: Step[]): Record<string, SlotSource> | undefined {
  const scoped = Array.from(JSON.stringify(steps).matchAll(SCOPED), ([, quoted = '']): string => JSON.parse(quoted));
  const entries = [
    ...scoped.map((slot) => [slot, { slot, path: [] }]),
    ...slots.map(({ name, source }) => [slotName({ name }), sourceOf(source)]),
  ];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
