import type { Command } from 'commander';
import { KasiError } from '../base/errors';
import { printableLines } from '../base/printable';
import { clip } from '../base/words';
import { findItem } from '../knowledge/gravity/find';
import { endedMission, promoteMission } from '../knowledge/gravity/mission';
import { requiredType } from '../knowledge/gravity/shelves';
import { consent, currentProject, print } from './common';
import { type MoveOptions, move } from './pull';

async function mission(name: string, options: MoveOptions): Promise<void> {
  const project = currentProject();
  const ended = endedMission(project, name);
  const diff = await promoteMission(project, ended, (shown) => consent(options, shown));
  const items = [{ type: 'mission', name: ended.goal, action: diff ? 'created' : 'unchanged', diff }];
  const outcome = `The mission "${clip(ended.goal, 80)}" ${diff ? 'was added to' : 'is already in'} the center.`;
  print(options, { items }, printableLines(`${diff}\n${outcome}`.trimStart()));
}

async function promote(word: string, words: string[], options: MoveOptions): Promise<void> {
  const name = words.join(' ');
  if (/^missions?$/i.test(word)) return mission(name, options);
  const type = requiredType(word, 'mission');
  if (!name.trim()) throw new KasiError(`name the ${type} to promote. To list them: kasi sync ${type}`);
  return move('center', (project) => [findItem('project', project, type, name)], options);
}

export function define(command: Command): void {
  command
    .description('copy an item from this project to the center')
    .argument('<type>', 'pattern, checklist, knowledge, rule or mission')
    .argument('[name...]', "its name, or a rule's text (a mission: the last one)")
    .option('--resolve', "in a conflict, take the project's text and keep a copy of the center's")
    .option('--yes', 'write without asking')
    .action(promote);
}
