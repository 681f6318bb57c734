import { createHash } from 'node:crypto';
import type { Definition } from '../../agents/definitions/model';
import {
  type Approve,
  contentOf,
  loadTrusting,
  type Place,
  requireTrust,
  requireWholeTrust,
} from '../../agents/workflow/trust';
import { insideHost } from '../../record/host/environment';
import type { TrustNeeded } from './api';
import { Refusal } from './refusal';

/** Consents only to that whose digest is `accepted`. `content` stands for what counts and is not shown, as prompts do. */
const consentTo =
  (path: string, content: () => string, accepted?: string): Approve =>
  async (text) => {
    const digest = createHash('sha256').update(`${path}\n${content()}\n${text}`).digest('hex');
    if (digest === accepted) return;
    const cure = insideHost()
      ? `Only the user grants trust: they type /kasi-run trust ${path}.`
      : 'Read what needs trust, then trust it on the page, or with kasi run --yes.';
    const trust = { text, digest, grantable: !insideHost() };
    throw new Refusal(403, `${path}: is not trusted as it now stands, so nothing ran. ${cure}`, trust);
  };

/** As it now stands. Refuses a program that may not be read. */
export function readDefinition(path: string, { project }: Place, accepted?: string): Promise<Definition> {
  return loadTrusting(
    path,
    project,
    consentTo(path, () => '', accepted),
  );
}

/** Refuses what lacks the trust to start unattended, or to run at all. */
export function refuseUntrusted(definition: Definition, place: Place, accepted?: string): Promise<void> {
  const consent = consentTo(definition.path, () => contentOf(definition, place), accepted);
  return requireWholeTrust(definition, place, consent);
}

/** For a run that the user starts. Its refusal shows all that the trust route would grant. */
export const withoutConsent =
  (definition: Definition, place: Place): Approve =>
  async (shown) => {
    await refuseUntrusted(definition, place);
    await consentTo(definition.path, () => contentOf(definition, place))(shown);
  };

export async function trustedDefinition(path: string, place: Place): Promise<Definition> {
  const definition = await readDefinition(path, place);
  await requireTrust(definition, place, withoutConsent(definition, place));
  return definition;
}

/** What the work was refused for, if that was trust. */
export async function trustNeededBy(work: Promise<unknown>): Promise<TrustNeeded | undefined> {
  try {
    await work;
    return undefined;
  } catch (error) {
    if (error instanceof Refusal && error.trust) return error.trust;
    throw error;
  }
}
