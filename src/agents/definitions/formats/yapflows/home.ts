import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../../../base/errors';
import { namesIn } from '../../../../base/folder';
import { asString } from '../../../../base/json';
import type { Agent } from '../../model';
import type { Reading } from '../../reading';
import type { Source } from '../../source';

export const PROVIDERS = ['claude-cli', 'openrouter'] as const;

export const ENVIRONMENT = z.looseObject({
  id: z.string(),
  name: z.string(),
  provider_id: z.enum(PROVIDERS),
  model: z.string(),
});
type Environment = z.infer<typeof ENVIRONMENT>;

const MAX_LISTED = 200;

/** The folder that holds agents/, tasks/, triggers/ and environments/. */
const homeOf = ({ folder }: Source): string => dirname(folder);

/** Whether the file lies in that folder of a Yapflows home, which agents/ and `least` of its other folders mark. */
export function liesInHome(source: Source, folder: string, least = 2): boolean {
  if (basename(source.folder) !== folder) return false;
  const home = homeOf(source);
  const has = (name: string): boolean => existsSync(join(home, name));
  return (
    basename(home) === '.yapflows' ||
    (has('agents') && ['environments', 'tasks', 'triggers'].filter(has).length >= least)
  );
}

export function listed(file: Reading, folder: string): string[] {
  try {
    return namesIn(join(homeOf(file.source), folder)).slice(0, MAX_LISTED);
  } catch (error) {
    file.warn({ line: 1 }, `its ${folder} are passed over`, messageOf(error));
    return [];
  }
}

/** The folder that references may not leave. A home is often in no checkout. */
export const boundsOf = (file: Reading) => ({ from: homeOf(file.source), within: homeOf(file.source) });

/** As in Yapflows, a file that cannot be read is passed over with a warning. */
const sourceIn = (file: Reading, path: string): Source | undefined =>
  existsSync(join(homeOf(file.source), path)) ? file.readSource(path, { line: 1 }, boundsOf(file)) : undefined;

export const environmentsOf = (file: Reading): Environment[] =>
  listed(file, 'environments')
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => ENVIRONMENT.safeParse(sourceIn(file, `environments/${name}`)?.data).data ?? []);

export const toolsOf = (provider: unknown): Agent['tools'] =>
  provider === 'openrouter' ? ['Bash', 'WebFetch', 'WebSearch'] : 'inherit';

export const skillsOf = (file: Reading): Agent['skills'] =>
  listed(file, 'skills').flatMap((name) => {
    const skill = sourceIn(file, `skills/${name}/SKILL.md`);
    return skill ? [{ name, description: asString(skill.data.description) ?? '', path: skill.path }] : [];
  });

/** What Yapflows adds to every agent's prompt. Claude Code itself gives the date. */
function surroundingsOf(file: Reading): string[] {
  const memory = sourceIn(file, 'memory/default.md')?.text.trim();
  const lists = ['tools', 'tasks', 'knowledge'].flatMap((folder) => {
    const names = listed(file, folder);
    return names.length > 0 ? [`In ${join(homeOf(file.source), folder)}: ${names.join(', ')}`] : [];
  });
  return [...(memory ? [`# Memory\n\n${memory}`] : []), ...lists];
}

/** A lone file that lies in no home has none. */
export function notebookOf(file: Reading): Agent['notebook'] {
  const { source } = file;
  const home = homeOf(source);
  const text = surroundingsOf(file).join('\n\n');
  const topics = listed(file, 'memory').filter((name) => name.endsWith('.md') && name !== 'default.md');
  const isHome = liesInHome(source, basename(source.folder), existsSync(join(home, 'memory')) ? 0 : 1);
  return isHome || text || topics.length > 0 ? { home, text, topics } : undefined;
}
