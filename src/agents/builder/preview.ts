import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { KasiError } from '../../base/errors';
import { confined } from '../../base/write';
import { type Definition, inspectText, type Problem, survey } from '../definitions';
import { type Draft, isDraftName, pathOfDraft, textOfDraft } from './draft';

export interface Preview {
  /** From the top of the project. */
  path: string;
  text: string;
  /** It has no error, so it can be tested and saved. */
  ok: boolean;
  /** Their lines are those of `text`. */
  problems: Problem[];
}

type Remark = Pick<Problem, 'severity' | 'field' | 'message' | 'cure'>;

/** Once saved, the name alone would stand for neither. */
async function namesakeOf({ name }: Draft, project: string): Promise<Remark[]> {
  const { sightings } = await survey(project);
  const other = sightings.find((one) => one.name === name && one.runnable && one.origin === 'project');
  if (!other) return [];
  const message = `${relative(project, other.path)} has this name too`;
  return [{ severity: 'warning', field: 'name', message, cure: 'Choose another, so that each can be run by name.' }];
}

/** What the validator cannot see in the file. */
async function remarksOn(draft: Draft, project: string): Promise<Remark[]> {
  const remarks: Remark[] = [];
  const error = (field: string, message: string, cure: string): number =>
    remarks.push({ severity: 'error', field, message, cure });
  if (!isDraftName(draft.name))
    error('name', 'cannot name a file', 'Use up to 64 lower-case letters, digits and hyphens, a letter first.');
  else if (lstatSync(join(project, pathOfDraft(draft)), { throwIfNoEntry: false }))
    error('name', `${pathOfDraft(draft)} exists`, 'Choose another name.');
  else remarks.push(...(await namesakeOf(draft, project)));
  if (!(draft.role + draft.instructions).trim()) error('instructions', 'is empty', 'Say what the agent does.');
  if (draft.format === 'afm' && draft.tools.length > 0)
    error('tools', "AFM has no place for Claude Code's tools", 'Clear them, or make it a subagent.');
  return remarks;
}

/** The file that a draft would be, checked as `kasi validate` checks it. The definition is there if it is `ok`. */
export async function previewOf(draft: Draft, project: string): Promise<{ preview: Preview; definition?: Definition }> {
  const path = pathOfDraft(isDraftName(draft.name) ? draft : { ...draft, name: 'unnamed' });
  const text = textOfDraft(draft);
  const { file, map } = await inspectText(join(project, path), text, draft.format, project);
  const own = (await remarksOn(draft, project)).map((remark) => ({ ...remark, line: 1 }));
  const others = file.problems.filter(({ field }) => !own.some((remark) => remark.field === field));
  const problems = [...own, ...others].map((problem) => ({ ...problem, file: path }));
  const ok = problems.every(({ severity }) => severity !== 'error');
  return { preview: { path, text, ok, problems }, definition: ok ? await map?.() : undefined };
}

/** Never replaces a file. */
export function save({ path, text }: Preview, project: string): void {
  const target = confined(project, join(project, path));
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(target, text, { flag: 'wx' });
  } catch (error) {
    throw new KasiError(`${path}: could not be written (${String(error)}). Choose another name.`);
  }
}
