import { basename } from 'node:path';
import { inProject } from '../base/places';
import type { Session } from './session';

/**
 * A sandboxed Bash tool may write only inside the project. There `kasi` leaves its facts in this file, and the hook
 * that follows the command moves them to the journal.
 */
export const outboxOf = ({ project, journal }: Session): string =>
  inProject(project, 'STATE', `outbox-${basename(journal.folder)}.jsonl`);
