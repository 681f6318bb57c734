import { dirname, join, relative } from 'node:path';
import { KasiError } from '../../base/errors';
import { parseObject } from '../../base/json';
import { withLock } from '../../base/lock';
import { inCenter } from '../../base/places';
import { realPath } from '../../base/real-path';
import { readText } from '../../base/text';
import { fingerprint, timestamp } from '../../base/words';
import { ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../../base/write';
import type { Definition, Json, SlotSource } from '../definitions';
import type { Start } from './data';
import type { Run } from './run';
import { SIZE_LIMIT } from './values';

export interface KeptSlot {
  /** With its scope: `global.name`. */
  name: string;
  /** Empty for a global slot; else the module's folder, or that and the flow's id, from the top of the project. */
  owner: string;
  value: Json;
  updated: string;
}

type Address = Pick<KeptSlot, 'name' | 'owner'>;

export const isLasting = (name: string): boolean => /^(?:global|module|session)\../.test(name);

const storeOf = (project: string): string => inCenter('slots', `${fingerprint(realPath(project))}.json`);

export const isAt =
  ({ name, owner }: Address) =>
  (slot: Address): boolean =>
    slot.name === name && slot.owner === owner;

export function keptSlots(project: string): KeptSlot[] {
  const path = storeOf(project);
  const text = readText(path, SIZE_LIMIT);
  const slots = text === undefined ? [] : parseObject(text)?.slots;
  if (!Array.isArray(slots)) throw new KasiError(`${path}: not JSON with a list of slots. Mend it, or delete it.`);
  return slots as KeptSlot[];
}

/** `change` sees the slots as they are while no other process can write them. */
export function changeSlots(project: string, change: (slots: KeptSlot[]) => KeptSlot[]): void {
  const path = storeOf(project);
  ensurePrivateFolder(dirname(path));
  withLock(path, () => {
    const text = `${JSON.stringify({ project, slots: change(keptSlots(project)) })}\n`;
    if (Buffer.byteLength(text) > SIZE_LIMIT)
      throw new KasiError(`${path}: the project's slots would pass 16 MB. Forget some with kasi slots --forget.`);
    writeAtomic(path, text, OWNER_ONLY);
  });
}

export const withSlot = (slots: KeptSlot[], address: Address, value: Json): KeptSlot[] => [
  ...slots.filter((slot) => !isAt(address)(slot)),
  { ...address, value, updated: timestamp() },
];

/** A module is the folder that holds the flow, and a session is the flow. A source may name a neighbour's. */
export function addressOf(
  { slot: name, module, session }: Omit<SlotSource, 'path'>,
  flow: Pick<Definition, 'path' | 'name'>,
  project: string,
): Address {
  if (name.startsWith('global.')) return { name, owner: '' };
  const own = dirname(realPath(flow.path));
  const folder = relative(realPath(project), module === undefined ? own : join(own, '..', module)) || '.';
  const slashed = folder.replaceAll('\\', '/');
  return { name, owner: name.startsWith('module.') ? slashed : `${slashed}/${session ?? flow.name}` };
}

const inside = (value: Json | undefined, path: string[]): Json | undefined =>
  path.reduce<Json | undefined>(
    (outer, key) =>
      outer && typeof outer === 'object' && Object.hasOwn(outer, key)
        ? (outer as Record<string, Json>)[key]
        : undefined,
    value,
  );

/** The start, with the kept values under those that it gives. A run reads them once, so that it resumes alike. */
export function withKeptSlots(definition: Definition, start: Start, project: string): Start {
  const sources = definition.flow?.lasting;
  if (!sources) return start;
  const kept = keptSlots(project);
  const found = Object.entries(sources).flatMap(([name, source]) => {
    const given = source.module === undefined && source.session === undefined ? start.slots[source.slot] : undefined;
    const value = inside(given ?? kept.find(isAt(addressOf(source, definition, project)))?.value, source.path);
    return value === undefined ? [] : [[name, value]];
  });
  return { ...start, slots: { ...Object.fromEntries(found), ...start.slots }, given: Object.keys(start.slots) };
}

const lastsIn = ({ definition }: Run, name: string): boolean =>
  isLasting(name) && definition.flow?.lasting !== undefined;

/** Writes only these, so that two runs at once keep each other's. */
export function keepSlots(run: Run, slots: Record<string, Json>): void {
  const { project } = run.options;
  const lasting = Object.entries(slots).filter(([name]) => lastsIn(run, name));
  if (lasting.length === 0) return;
  changeSlots(project, (kept) =>
    lasting.reduce((all, [slot, value]) => withSlot(all, addressOf({ slot }, run.definition, project), value), kept),
  );
}

/** One more than `before`; for a lasting slot, one more than any run has counted, unless `--set` gave it. */
export function counted(run: Run, slot: string, before: number): number {
  let count = before + 1;
  if (!lastsIn(run, slot)) return count;
  const address = addressOf({ slot }, run.definition, run.options.project);
  changeSlots(run.options.project, (kept) => {
    const latest = kept.find(isAt(address))?.value;
    if (typeof latest === 'number' && !run.record.head.start.given?.includes(slot)) count = latest + 1;
    return withSlot(kept, address, count);
  });
  return count;
}
