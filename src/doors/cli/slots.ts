import type { Command } from 'commander';
import { type Definition, loadDefinition } from '../../agents/definitions';
import { findAgent } from '../../agents/workflow/catalog';
import {
  addressOf,
  changeSlots,
  isAt,
  isLasting,
  type KeptSlot,
  keptSlots,
  withSlot,
} from '../../agents/workflow/lasting-slots';
import { startOf } from '../../agents/workflow/start';
import { KasiError } from '../../base/errors';
import { clip, count } from '../../base/words';
import { type CommonOptions, currentProject, print, repeatable } from './common';

interface Options extends CommonOptions {
  set?: string[];
  forget?: string | true;
}

async function set(pairs: string[], flow: Definition | undefined, project: string): Promise<void> {
  const values = Object.entries((await startOf({ set: pairs })).slots);
  for (const [slot] of values) {
    if (!isLasting(slot)) throw new KasiError(`${clip(slot, 80)}: write global.name, module.name or session.name.`);
    if (!flow && !slot.startsWith('global.'))
      throw new KasiError(`${clip(slot, 80)}: name the flow that it belongs to.`);
  }
  const owner = flow ?? { path: project, name: '' };
  changeSlots(project, (kept) =>
    values.reduce((all, [slot, value]) => withSlot(all, addressOf({ slot }, owner, project), value), kept),
  );
}

const lineOf = ({ name, owner, value }: KeptSlot): string =>
  `${name} = ${clip(JSON.stringify(value), 200)}${owner ? `  (${owner})` : ''}`;

async function run(named: string | undefined, options: Options): Promise<void> {
  const project = currentProject();
  const found = named === undefined ? undefined : await findAgent(named, { project, cwd: process.cwd() });
  const flow = found && (await loadDefinition(found.path, project));
  const isSeen = (slot: KeptSlot): boolean => !flow || isAt(addressOf({ slot: slot.name }, flow, project))(slot);
  const { forget } = options;
  if (forget !== undefined) {
    // A flow shares its global slots with all the others, so they go only by name.
    const fits = ({ name, owner }: KeptSlot): boolean => (forget === true ? !flow || owner !== '' : name === forget);
    let forgotten: KeptSlot[] = [];
    changeSlots(project, (kept) => {
      forgotten = kept.filter((slot) => isSeen(slot) && fits(slot));
      return kept.filter((slot) => !forgotten.includes(slot));
    });
    if (forgotten.length === 0 && forget !== true)
      throw new KasiError(`no slot ${clip(forget, 80)} is kept. kasi slots shows their names.`);
    if (!options.set) return print(options, { forgotten }, `Forgot ${count(forgotten.length, 'slot')}.`);
  }
  if (options.set) await set(options.set, flow, project);
  const slots = keptSlots(project).filter(isSeen);
  print(options, { slots }, slots.map(lineOf).sort().join('\n') || 'No slot is kept.');
}

export function define(command: Command): void {
  command
    .description("show, set or forget the slots that Hikari's flows keep between runs")
    .argument('[flow]', 'only those that this flow sees')
    .option('--set <name=value>', 'keep a value, such as global.name=Ada (repeatable)', repeatable)
    .option('--forget [name]', "forget one slot; or all, or the flow's module and session slots")
    .action(run);
}
