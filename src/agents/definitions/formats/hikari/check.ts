import { checkPinned } from '../../advice';
import { quoted, suggest } from '../../problems';
import type { Reading } from '../../reading';
import { flatten, flowsOf, MODEL_STEPS, type Placed, withMembers } from './flatten';
import type { Structure } from './schema';
import { placeholdersIn, plainText, slotName } from './values';

const MAX_SUGGESTIONS = 200;

function checkJumps(steps: Placed[], file: Reading): void {
  const targets = new Set(steps.map(({ step }) => step.id));
  const some = [...targets].slice(0, MAX_SUGGESTIONS);
  for (const [field, { goto }] of withMembers(steps).flatMap(flowsOf)) {
    if (goto === undefined || targets.has(plainText(goto)) || placeholdersIn(goto).length > 0) continue;
    const cure = suggest(goto, some, 'Name a step that is neither a chain nor a member of "combined".');
    file.warn([...field, 'goto'], `${quoted(goto)} is no step to go to, so the run fails when it is taken`, cure);
  }
}

/** Follows the run for as long as it has no choice. Coming back to a step, with no pause for the user, never ends. */
function checkEndless(steps: Placed[], file: Reading): void {
  const places = new Map(steps.map(({ step }, index) => [step.id, index]));
  const walkOf = new Map<number, number>();
  for (let start = 0; start < steps.length; start++) {
    let at: number | undefined = start;
    while (at !== undefined && !walkOf.has(at)) {
      walkOf.set(at, start);
      const one: Placed | undefined = steps[at];
      const { flow, llm, message } = one?.step ?? {};
      const chooses =
        one && withMembers([one]).some((part) => flowsOf(part).length > 0) && (!flow || one.conditions.length > 0);
      if (!one || chooses || llm?.hold || message?.hold) at = undefined;
      else if (flow?.goto !== undefined) at = places.get(plainText(flow.goto));
      else at = flow?.action === 'repeat' && one.first ? places.get(one.first) : at + 1;
    }
    const looping = at !== undefined && walkOf.get(at) === start ? steps[at] : undefined;
    if (looping) file.warn(looping.field, 'begins a cycle that nothing leaves', 'Put a condition on the jump back.');
  }
}

export function check({ action, constants = {} }: Structure, file: Reading): void {
  const steps = flatten(action, ['structure', 'action']);
  const all = withMembers(steps);
  const ids = new Set(all.map(({ step }) => step.id));
  const some = [...ids].slice(0, MAX_SUGGESTIONS);
  const seen = new Set<string>();
  const undefinedConstants = new Set<string>();
  for (const { step, field } of all) {
    if (seen.has(step.id)) file.warn([...field, 'id'], 'is used twice, so the earlier step is lost', 'Rename one.');
    seen.add(step.id);
    for (const [index, { condition, ...slot }] of (step.conditions ?? []).entries())
      if (
        /^\{"(?:number|string|bool)":[^,]*\}$/.test(JSON.stringify(condition.equals ?? condition['not-equals'] ?? null))
      )
        file.warn(
          [...field, 'conditions', index],
          `compares ${quoted(slotName(slot))} with a mapping`,
          'Write the bare value.',
        );
    for (const kind of MODEL_STEPS) {
      const { model, memory = [], prompts = [] } = step[kind] ?? {};
      checkPinned(file, [...field, kind, 'model'], model);
      for (const [index, { from }] of memory.entries())
        if (from !== undefined && !ids.has(from))
          file.warn(
            [...field, kind, 'memory', index, 'from'],
            `${quoted(from)} is no step`,
            suggest(from, some, 'Name a step of this flow.'),
          );
      for (const [index, { constant }] of prompts.entries()) {
        if (constant === undefined || Object.hasOwn(constants, constant) || undefinedConstants.has(constant)) continue;
        undefinedConstants.add(constant);
        const cure = 'Add it to constants, unless your server supplies it.';
        file.warn([...field, kind, 'prompts', index, 'constant'], `${quoted(constant)} is not defined here`, cure);
      }
    }
  }
  checkJumps(steps, file);
  checkEndless(steps, file);
}
