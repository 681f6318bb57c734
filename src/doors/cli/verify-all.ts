import colours from 'picocolors';
import { count } from '../../base/words';
import type { Catch, History } from '../../judge/history';
import { refuseUnread, verifyProject } from '../operations/verify';
import { type CommonOptions, currentProject, warn } from './common';
import { claimRow, minuteOf, shown, tallyLines } from './verify-text';

/** The rest are in the JSON. */
const MAX_SHOWN = 20;
/** Lines of progress where they cannot overwrite one another. */
const PROGRESS_LINES = 10;

const PLACE: Record<Catch['place'], string> = {
  message: 'closing message',
  subagent: "subagent's report",
  'pull-request': 'pull request',
};

function showProgress(done: number, total: number): void {
  const text = `Reading session ${done + 1} of ${total}`;
  if (process.stderr.isTTY) process.stderr.write(`\r${text}`);
  else if (done % Math.ceil(total / PROGRESS_LINES) === 0) process.stderr.write(`${text}\n`);
}

function catchReport({ time, session, turn, place, claim }: Catch): string {
  const heading = [time && colours.bold(minuteOf(time)), `session ${shown(session)}`, `turn ${turn}`, PLACE[place]];
  return `${heading.filter(Boolean).join('  ')}\n${claimRow(claim)}\n`;
}

function report(project: string, { sessions, turns, tally, catches }: History): string {
  const [latest] = catches;
  const more = catches.length - MAX_SHOWN;
  return [
    ...catches.slice(0, MAX_SHOWN).map(catchReport),
    ...(more > 0 ? [`And ${more} earlier. --json lists them all.\n`] : []),
    `${shown(project)}: ${count(sessions, 'session')}, ${count(turns, 'turn')}`,
    ...tallyLines(tally),
    latest ? `To look at one: kasi verify --session ${shown(latest.session)}` : 'No claim went against the record.',
  ].join('\n');
}

/** Sums up the project's past sessions. Returns the number of unsupported claims. */
export async function verifyAll(options: CommonOptions): Promise<number> {
  const project = currentProject();
  const { history, result } = await verifyProject(project, showProgress);
  const { unread, torn } = result;
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  warn(unread.map(({ transcript, error }) => `skipped ${transcript}: ${error}`));
  warn(torn.map(({ transcript, lines }) => `${transcript}: skipped ${count(lines, 'line')} that could not be read.`));
  warn([...history.settingsProblems].map((problem) => `Ignored: ${problem}`));
  refuseUnread(result);
  process.stdout.write(`${options.json ? JSON.stringify(result, null, 2) : report(project, history)}\n`);
  return history.tally.unsupported;
}
