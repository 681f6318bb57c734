import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { KasiError } from '../base/errors';
import { ancestors } from '../base/places';
import { fileNumber } from './listings';

const SET_ASIDE = /^(?:\.|_?(?:archived?|templates?|node_modules)$)/i;
const DEPTH = 3;
const STAMP = /^(?:20)?(\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)(?:[-_T]([0-2]\d)([0-5]\d))?(?!\d)/;

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function plansIn(folder: string, depth: number): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return depth > 0 && !SET_ASIDE.test(entry.name) ? plansIn(path, depth - 1) : [];
    return entry.name.toLowerCase() === 'plan.md' && existsSync(path) ? [path] : [];
  });
}

/** The date in the folder's name comes first: a clone or a checkout resets file times. */
function newestIn(folder: string): string | undefined {
  const dated = plansIn(folder, DEPTH).map((path) => {
    const modified = statSync(path).mtimeMs;
    const [, year, month, day, hour = '00', minute = '00'] = STAMP.exec(basename(dirname(path))) ?? [];
    return { path, modified, made: Date.parse(`20${year}-${month}-${day}T${hour}:${minute}`) || modified };
  });
  return dated.sort((a, b) => b.made - a.made || b.modified - a.modified || b.path.localeCompare(a.path))[0]?.path;
}

/** `named` is a plan, its folder, its folder's name or one of its phase files. Without it, the newest plan. */
export function findPlan(cwd: string, root: string, named?: string): { path: string; phaseFile?: string } {
  const inside = ancestors(cwd).filter((folder) => !relative(root, folder).startsWith('..'));
  const plans = [...inside, root].map((folder) => join(folder, 'plans')).find(isFolder);
  const target = named ? [cwd, root, plans ?? root].map((base) => resolve(base, named)).find(existsSync) : plans;
  if (!target && named) throw new KasiError(`${named}: no such plan. Name a plan.md or its folder.`);
  if (target && !isFolder(target)) {
    const parent =
      fileNumber(basename(target)) && [dirname(target), dirname(dirname(target))].flatMap((up) => plansIn(up, 0))[0];
    return parent ? { path: parent, phaseFile: target } : { path: target };
  }
  const path = target && ((named && plansIn(target, 0)[0]) || newestIn(target));
  if (path) return { path };
  throw new KasiError(
    `no plan.md under ${target ?? join(root, 'plans')}. Write plans/<YYMMDD-HHMM-name>/plan.md, or name a plan.`,
  );
}
