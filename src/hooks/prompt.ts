import { KasiError } from '../base/errors';
import { missingPackages } from '../base/packages';
import type { EventOf } from '../host/payload';
import { attachedFacts, type Prompt, parsePrompt } from '../host/prompt';
import type { Reply } from '../host/reply';
import { hasReplies } from '../host/transcript-files';
import type { Session } from '../journal/session';
import { logPrompt } from '../knowledge/prompt-log';
import { briefing } from '../modes/guidance';
import { applyModeRequest, isStopPhrase, modeRequestOf } from '../modes/switch';
import { hintFor, hintText } from '../routing/hint';
import { repairNotice } from './repair-notice';

function steer({ command, words }: Prompt, session: Session): string | undefined {
  const request = command?.name === 'kasi' ? command.args : isStopPhrase(words) ? 'off' : undefined;
  if (request === undefined) return undefined;
  try {
    return `[kasidit] ${applyModeRequest(session, modeRequestOf(request))}`;
  } catch (error) {
    if (error instanceof KasiError) return `[kasidit] ${error.message}`;
    throw error;
  }
}

export async function onPrompt(event: EventOf<'prompt'>, session: Session): Promise<Reply> {
  const prompt = parsePrompt(event.prompt);
  for (const end of prompt.ended) await (await import('./tool-done')).recordAction({ type: 'task-end', end }, session);
  if (!prompt.words) return {};

  const { state, config } = session;
  const followUp = state.turns > 0;
  // The plugin was installed or switched on in the middle of this session.
  const unrecorded = (session.mode === 'off' && followUp) || (!state.recording && hasReplies(event.transcript));
  const steered = steer(prompt, session);
  session.record(...(unrecorded ? [{ t: 'gap' } as const] : []), { t: 'turn' });
  const context = [briefing(session), steered ?? ''];
  const notices = [steered ?? ''];
  if (session.mode === 'off') return { context, notices };

  session.record(...attachedFacts(prompt, event.cwd));
  if (config.log) logPrompt(session.id, event.cwd, prompt.words);
  if (!steered && !prompt.command)
    context.push(hintText(hintFor(prompt.words, config.keywords, followUp || unrecorded)));
  return { context, notices: [...notices, ...repairNotice(session, followUp ? [] : missingPackages())] };
}
