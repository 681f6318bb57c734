import { existsSync } from 'node:fs';
import { canonical, isInside, shortPath } from '../base/path';
import { checkoutOf, mainCheckout } from '../base/places';
import type { Intent } from '../host/intent';
import type { Fact } from '../journal/facts';
import type { Step } from '../shell/step';
import type { Occasion } from './fire';
import type { Registered } from './registry';

/** The project's folder, or its counterpart in the worktree that holds `path`. */
export function rootFor(project: string, path: string): string {
  const [own, here] = [checkoutOf(project), checkoutOf(path)];
  const moved = own && here && here !== own && mainCheckout(here) === mainCheckout(own);
  return canonical(moved ? `${here}${project.slice(own.length)}` : project, '/');
}

const named = (paths: string[], root: string): string[] =>
  [...new Set(paths)].filter((path) => isInside(path, root)).map((path) => shortPath(path, root));

function isReal({ argv }: Step, verb: string): boolean {
  const rehearsal =
    argv.includes('--dry-run') ||
    argv.includes('--help') ||
    argv[2] === '-h' ||
    (verb === 'push' && argv.includes('-n'));
  return argv[0] === 'git' && argv[1] === verb && !rehearsal;
}

async function gitOccasions(
  command: string,
  cwd: string,
  project: string,
  rules: Registered[],
): Promise<Omit<Occasion, 'values'>[]> {
  const verbs = (['commit', 'push'] as const).filter(
    (verb) => command.includes(verb) && rules.some(({ rule }) => rule.event === `on_${verb}`),
  );
  if (verbs.length === 0) return [];
  const foreseen = await (await import('../evidence/foresee')).foresee(command, cwd);
  const occasions: Omit<Occasion, 'values'>[] = [];
  for (const verb of verbs) {
    const event = `on_${verb}` as const;
    const step = foreseen.steps.findLast((one) => isReal(one, verb));
    const root = rootFor(project, step?.cwd ?? cwd);
    // What cannot be parsed is taken at its word.
    if (!step && !foreseen.understood && command.includes(`git ${verb}`)) occasions.push({ event, root, files: [] });
    const elsewhere = step && checkoutOf(step.cwd) && !isInside(step.cwd, canonical(checkoutOf(root) ?? root, '/'));
    if (!step || elsewhere) continue;
    const needsFiles = rules.some(
      ({ rule, glob }) => rule.event === event && (glob || /file_path/i.test(rule.command)),
    );
    const all = needsFiles ? foreseen.steps.filter((one) => isReal(one, verb)) : [];
    const found = await Promise.all(all.map(async (one) => (await import('./git-files')).filesOf(one, foreseen, root)));
    occasions.push({
      event,
      root,
      files: [...new Set(found.flatMap(({ files }) => files))],
      deleted: found.flatMap(({ deleted }) => deleted),
    });
  }
  return occasions;
}

/** The events that a tool call is about to raise. */
export async function occasionsBefore(
  intent: Intent,
  cwd: string,
  project: string,
  rules: Registered[],
): Promise<Occasion[]> {
  const path = 'path' in intent ? intent.path : undefined;
  const root = rootFor(project, path ?? cwd);
  const agent = intent.type === 'dispatch' ? intent.agentType || 'general-purpose' : undefined;
  const occasions: Omit<Occasion, 'values'>[] = [
    { event: 'on_tool_use', root, files: named(path ? [path] : [], root), names: [intent.tool] },
    ...(agent
      ? [{ event: 'on_agent_start' as const, root, files: [], names: [agent, agent.replace(/^.*:/, '')] }]
      : []),
    ...(intent.type === 'shell' ? await gitOccasions(intent.command, intent.cwd, project, rules) : []),
  ];
  return occasions.map((occasion) => ({ ...occasion, values: { tool_name: intent.tool, agent_name: agent } }));
}

/** The files that these facts changed and that are still there. */
export function changedFiles(facts: Fact[], project: string, cwd: string): Pick<Occasion, 'root' | 'files'> {
  const paths = facts.flatMap((fact) =>
    fact.t === 'changed' && fact.by !== 'vcs' && fact.path && existsSync(fact.path) ? [fact.path] : [],
  );
  const root = rootFor(project, paths[0] ?? cwd);
  return { root, files: named(paths, root) };
}
