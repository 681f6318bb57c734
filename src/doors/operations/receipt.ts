import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { KasiError } from '../../base/errors';
import { sessionReceipt } from '../../judge/receipt/live';
import type { Receipt } from '../../judge/receipt/receipt';
import { Replay } from '../../judge/replay';
import { latestTranscript, transcriptOf } from '../../record/host/transcript-files';
import { Journal } from '../../record/journal/journal';
import { Session } from '../../record/journal/session';
import { latestSessionIn, projectOfSession } from '../../record/journal/whereabouts';
import type { Caller } from './caller';

/** By whichever of a journal and a transcript was written last. Either can be missing. */
function latestSession({ project, cwd }: Caller): string {
  const transcript = latestTranscript([project, cwd]);
  const recorded = latestSessionIn(project);
  const isNewer = transcript && statSync(transcript).mtimeMs > (recorded?.time ?? 0);
  const id = isNewer ? basename(transcript, '.jsonl') : recorded?.id;
  if (!id) throw new KasiError(`no session in ${project} is on record. Name one: kasi receipt --session <id>`);
  return id;
}

/** Of the session that is named, else the caller's own, else the project's latest. */
export async function receiptFor(named: string | undefined, caller: Caller): Promise<Receipt> {
  const id = named || caller.session || latestSession(caller);
  const session = new Journal(id).exists() ? new Session(id, projectOfSession(id) ?? caller.project) : undefined;
  if (session && session.mode !== 'off') return sessionReceipt(session, caller.cwd);
  const transcript = transcriptOf(id);
  const cause = session ? 'has Kasidit off, and no transcript' : 'has no journal and no transcript';
  if (!transcript) throw new KasiError(`session ${id} ${cause}. Without --session, this project's latest is taken.`);
  const replay = new Replay(transcript);
  for await (const _ of replay.turns());
  return replay.receipt();
}
