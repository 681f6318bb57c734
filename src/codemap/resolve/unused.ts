import type { Graph } from '../graph';
import type { Unit } from '../imports/target';
import { familyOf, isTestCode } from '../languages';
import type { Routine } from '../summary';

/** Folders and files whose public functions a framework calls by convention. */
const FRAMEWORK_PLACE =
  /(?:^|\/)(?:[Cc]ontrollers?|[Mm]iddlewares?|[Mm]igrations|[Ss]eeders|Providers|Policies|Observers|Listeners|Jobs|Notifications|Livewire|management\/commands)\/|Controller\.\w+$|(?:^|\/)(?:middleware|setup|fabfile|noxfile|gunicorn\.conf)\.py$/;
/** Names that a runtime or a framework calls. */
const CALLED_BY_NAME =
  /^(?:main|handler?|lambda_handler|create_app|toString|toJSON|valueOf|then|next|render|(?:dis)?connectedCallback|attributeChangedCallback|(?:ng|on|component|before|after|scope)[A-Z]\w*|[gs]et\w+Attribute|(?:visit|do|test|pytest)_\w+)$/;

export const nameKey = (unit: Unit, name: string): string =>
  `${familyOf(unit.language)} ${unit.language === 'php' ? name.toLowerCase() : name}`;

function mayBeCalledFromOutside(unit: Unit, routine: Routine, hooks: Set<Routine>): boolean {
  const { name = '', reach, owner = -1 } = routine;
  const isHidden = reach === 'private' && unit.language !== 'python';
  if (hooks.has(routine) && !isHidden) return true;
  return (
    reach === 'public' &&
    (unit.shapes[owner]?.exported === true || CALLED_BY_NAME.test(name) || FRAMEWORK_PLACE.test(unit.path))
  );
}

/** Marks the functions that nothing calls, passes, exports, overrides or even names. */
export function markUnused(
  graph: Graph,
  units: Unit[],
  indexes: Map<Routine, number>,
  unresolved: Set<string>,
  hooks: Set<Routine>,
): void {
  const used = new Set<number>();
  for (const [from, to] of graph.edges) if (from !== to) used.add(to);
  const named = new Set(unresolved);
  for (const unit of units) for (const name of unit.mentions) named.add(nameKey(unit, name));
  for (const unit of units) {
    if (unit.partial || isTestCode(unit.path)) continue;
    const namedHere = new Set(unit.mentions);
    const isScript = unit.imports.length === 0 && Object.keys(unit.exports).length === 0;
    for (const routine of unit.routines) {
      const { name, reach } = routine;
      const index = indexes.get(routine) ?? -1;
      const node = graph.nodes[index];
      if (!node || !name || used.has(index) || !reach || reach === 'entry' || reach === 'exported') continue;
      const isNamed = reach === 'file' && !isScript ? namedHere.has(name) : named.has(nameKey(unit, name));
      if (!isNamed && !mayBeCalledFromOutside(unit, routine, hooks))
        node.unused = reach === 'file' && isScript ? 'public' : reach;
    }
  }
}
