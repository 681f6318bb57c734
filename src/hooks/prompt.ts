import { missingPackages } from '../base/packages';
import type { EventOf } from '../host/payload';
import { attachedFacts, parsePrompt } from '../host/prompt';
import type { Reply } from '../host/reply';
import { hasReplies } from '../host/transcript-files';
import type { Saying } from '../journal/control-facts';
import type { Session } from '../journal/session';
import { logPrompt } from '../knowledge/prompt-log';
import { briefing } from '../modes/guidance';
import { hintFor, hintText } from '../routing/hint';
import { repairNotice } from './repair-notice';
import { applyTyped } from './typed';

/** Only a mission or a plan listens, and a mission that this very prompt starts needs to know about a commit. */
async function sayings(words: string, { state }: Session): Promise<Saying[] | undefined> {
  const heard = state.mission || state.hasPlan || /commit|push|\bpr\b|pull request|ship|คอมมิ/i.test(words);
  return heard ? (await import('../mission/sayings')).sayingsOf(words) : undefined;
}

async function waveNews(session: Session): Promise<{ notice: string; context: string } | undefined> {
  return session.state.mission && (await import('../mission/waves')).announceWave(session);
}

export async function onPrompt(event: EventOf<'prompt'>, session: Session): Promise<Reply> {
  const prompt = parsePrompt(event.prompt);
  const { words } = prompt;
  for (const end of prompt.ended) await (await import('./tool-done')).recordAction({ type: 'task-end', end }, session);
  if (!words) {
    const wave = await waveNews(session);
    return wave ? { context: [wave.context], notices: [wave.notice] } : {};
  }

  const { state, config } = session;
  const followUp = state.turns > 0;
  // The plugin was installed or switched on in the middle of this session.
  const unrecorded = (session.mode === 'off' && followUp) || (!state.recording && hasReplies(event.transcript));
  session.record(...(unrecorded ? [{ t: 'gap' } as const] : []), { t: 'turn', said: await sayings(words, session) });
  const typed = await applyTyped(prompt, session);
  const context = [briefing(session), ...(typed?.context ?? [])];
  const notices = typed?.notices ?? [];
  if (session.mode === 'off') return { context, notices };

  session.record(...attachedFacts(prompt, event.cwd));
  if (config.log) logPrompt(session.id, event.cwd, words);
  if (!typed) context.push(hintText(hintFor(words, config.keywords, followUp || unrecorded)));
  const wave = await waveNews(session);
  // `wave 2` has said the same already.
  return {
    context: [...new Set([...context, wave?.context ?? ''])],
    notices: [
      ...new Set([...notices, wave?.notice ?? '', ...repairNotice(session, followUp ? [] : missingPackages())]),
    ],
  };
}
