import { missingPackages } from '../base/packages';
import type { EventOf } from '../host/payload';
import { attachedFacts, type Prompt, parsePrompt } from '../host/prompt';
import { mergeReplies, type Reply } from '../host/reply';
import { hasReplies } from '../host/transcript-files';
import type { Saying } from '../journal/control-facts';
import type { Session } from '../journal/session';
import { logPrompt } from '../knowledge/prompt-log';
import { briefing } from '../modes/guidance';
import { hintFor, hintText } from '../routing/hint';
import { runJobs } from './faults';
import { repairNotice } from './repair-notice';
import { applyTyped } from './typed';

/** Only a mission or a plan listens, and a mission that this very prompt starts needs to know about a commit. */
async function sayings(words: string, { state }: Session): Promise<Saying[] | undefined> {
  const heard = state.mission || state.hasPlan || /commit|push|\bpr\b|pull request|ship|คอมมิ/i.test(words);
  return heard ? (await import('../mission/sayings')).sayingsOf(words) : undefined;
}

async function onUserTurn(prompt: Prompt, event: EventOf<'prompt'>, session: Session): Promise<Reply> {
  const { state, config } = session;
  const { words } = prompt;
  const followUp = state.turns > 0;
  // The plugin was installed or switched on in the middle of this session.
  const unrecorded = (session.mode === 'off' && followUp) || (!state.recording && hasReplies(event.transcript));
  session.record(...(unrecorded ? [{ t: 'gap' } as const] : []), { t: 'turn', said: await sayings(words, session) });
  const typed = await applyTyped(prompt, session);
  const on = session.mode !== 'off';
  return runJobs(event.name, session, [
    () => ({ context: [briefing(session)] }),
    () => typed,
    on && (() => void session.record(...attachedFacts(prompt, event.cwd))),
    on && config.log && (() => void logPrompt(session.id, event.cwd, words)),
    on &&
      !typed &&
      !prompt.step &&
      (() => ({ context: [hintText(hintFor(words, config.keywords, followUp || unrecorded))] })),
    on && !followUp && (() => ({ notices: repairNotice(session, missingPackages()) })),
  ]);
}

export async function onPrompt(event: EventOf<'prompt'>, session: Session): Promise<Reply> {
  const prompt = parsePrompt(event.prompt);
  for (const end of prompt.ended) await (await import('./tool-done')).recordAction({ type: 'task-end', end }, session);
  const reply = prompt.words ? await onUserTurn(prompt, event, session) : {};
  const wave =
    session.state.mission && session.mode !== 'off' && (await import('../mission/waves')).announceWave(session);
  return wave ? mergeReplies(reply, { context: [wave.context], notices: [wave.notice] }) : reply;
}
