import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import { count } from '../../base/words';
import { Replay } from '../../judge/replay';
import { Tally } from '../../judge/tally';
import { thisProcess } from '../operations/caller';
import { chosenTranscript, refuseAllAndOne, sessionSummary } from '../operations/verify';
import { type CommonOptions, warn } from './common';
import { verifyAll } from './verify-all';
import { tallyLines, turnReport } from './verify-text';

async function write(text: string): Promise<void> {
  if (text && !process.stdout.write(text)) await new Promise((resolve) => process.stdout.once('drain', resolve));
}

/** Returns the number of unsupported claims. */
async function verifyOne(transcript: string, options: CommonOptions): Promise<number> {
  const replay = new Replay(transcript);
  const tally = new Tally();
  let turns = 0;
  for await (const turn of replay.turns()) {
    turns++;
    tally.add(turn);
    await write(
      options.json ? `${turns === 1 ? '{"turns":[' : ','}\n${JSON.stringify(turn)}` : turnReport(turn, turns),
    );
  }
  const { skipped } = replay;
  if (options.json)
    await write(
      `${turns === 0 ? '{"turns":[' : '\n'}],${JSON.stringify(sessionSummary(transcript, tally, replay)).slice(1)}\n`,
    );
  else {
    await write(`${transcript}: ${count(turns, 'turn')}; ${tallyLines(tally).join('\n')}\n`);
    if (skipped > 0)
      warn([`${transcript}: skipped ${count(skipped, 'line')} that were cut off, not JSON or over 32 MB.`]);
  }
  warn([...replay.settingsProblems].map((problem) => `Ignored: ${problem}`));
  return tally.unsupported;
}

async function verify(
  named: string | undefined,
  options: CommonOptions & { all?: boolean; exitZero?: boolean },
): Promise<void> {
  refuseAllAndOne(named, options);
  // With memory to spare, V8 lets garbage grow to four times what is live.
  setFlagsFromString('--heap-growing-percent=15');
  const unsupported = options.all
    ? await verifyAll(options)
    : await verifyOne(named ?? chosenTranscript(options.session, thisProcess()), options);
  if (unsupported > 0 && !options.exitZero) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .description('replay a session and check its claims against what it read and ran')
    .argument('[transcript]', "a session's .jsonl file (default: this session's, else this project's latest)")
    .option('--all', "sum up all of this project's past sessions")
    .option('--exit-zero', 'exit 0 even when a claim is unsupported')
    .action(verify);
}
