import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn } from '../base/folder';
import { inCenter, inProject } from '../base/places';
import { encode, encodingOf, MB, readBytes } from '../base/text';
import type { RuleEvent } from './rule';

export const registryPath = (project: string): string => inProject(project, 'registry', 'hooks.json');

export const trustFolder = (): string => inCenter('trust');

export const manifestPaths = (project: string): string[] =>
  namesIn(inProject(project, 'hooks'))
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => inProject(project, 'hooks', name));

/** `employee.md` and `<name>.employee.md` in .kasidit/ or its agents/, and `agents/<name>/employee.md`. */
export function contractPaths(project: string): string[] {
  const top = namesIn(inProject(project));
  const agents = top.includes('agents')
    ? namesIn(inProject(project, 'agents')).map((name) => join('agents', name))
    : [];
  return [...top, ...agents].flatMap((name) => {
    if (name.endsWith('employee.md')) return [inProject(project, name)];
    const nested = inProject(project, name, 'employee.md');
    return agents.includes(name) && existsSync(nested) ? [nested] : [];
  });
}

export const hasRules = (project: string): boolean => existsSync(registryPath(project));

/** A look at the registry's bytes, which spares a hook the loading of rules that cannot apply. */
export function mayHaveRuleFor(project: string, event: RuleEvent): boolean {
  const bytes = readBytes(registryPath(project), 16 * MB);
  return bytes?.includes(encode(event, encodingOf(bytes))) ?? false;
}
