import { basename } from 'node:path';
import colours from 'picocolors';
import { firstLineOf, KasiError } from '../../base/errors';
import { count } from '../../base/words';
import { type Catch, History } from '../../judge/history';
import { transcriptsOfProject } from '../../record/host/project-transcripts';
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
  const transcripts = transcriptsOfProject(project);
  if (transcripts.length === 0)
    throw new KasiError(`no transcript of a session in ${project}. Run this in a project where Claude Code was used.`);
  const history = new History();
  const unread: { transcript: string; error: string }[] = [];
  for (const [done, transcript] of transcripts.entries()) {
    showProgress(done, transcripts.length);
    await history.read(transcript, basename(transcript, '.jsonl')).catch((error) => {
      unread.push({ transcript, error: firstLineOf(error).replace(`${transcript}: `, '').split('. ')[0] ?? '' });
    });
  }
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  warn(unread.map(({ transcript, error }) => `skipped ${transcript}: ${error}`));
  const { sessions, turns, tally, catches, torn } = history;
  warn(torn.map(({ transcript, lines }) => `${transcript}: skipped ${count(lines, 'line')} that could not be read.`));
  warn([...history.settingsProblems].map((problem) => `Ignored: ${problem}`));
  if (sessions === 0 && unread.length > 0) throw new KasiError(`none of the transcripts of ${project} could be read.`);
  const data = { project, sessions, turns, ...tally, catches, unread, torn };
  process.stdout.write(`${options.json ? JSON.stringify(data, null, 2) : report(project, history)}\n`);
  return tally.unsupported;
}
