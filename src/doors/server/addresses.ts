import { survey } from '../../agents/definitions/survey';
import { type Found, findAgent, listAgents } from '../../agents/workflow/catalog';
import type { Place } from '../../agents/workflow/trust';
import { isKasiError } from '../../base/errors';
import { clip, fingerprint } from '../../base/words';
import { Refusal } from './refusal';

const tagOf = (path: string): string => `~${fingerprint(path).slice(0, 8)}`;

/** Stands for one file in a route, even where several have its name. Only what follows the name counts. */
export const addressOf = (name: string, path: string): string => `${name}${tagOf(path)}`;

async function ambiguous(name: string, { project }: Place): Promise<Refusal> {
  const { agents } = await listAgents(project);
  const choices = agents.flatMap((one) => {
    const address = addressOf(one.name, one.path);
    if (one.name === name) return `${address} (${one.path})`;
    return one.members.includes(name) ? `${address} with that member (${one.path})` : [];
  });
  const cure = choices.join(', ') || 'GET /api/agents lists them';
  return new Refusal(409, `"${clip(name, 80)}" names several definitions. Use the address of one: ${cure}.`);
}

/** By an address or a name, and only among what is listed: neither is ever a path. */
export async function lookUp(name: string, place: Place): Promise<Found> {
  if (name.includes('~')) {
    const addressed = (await survey(place.project)).sightings.find(({ path }) => name.endsWith(tagOf(path)));
    if (addressed) return { path: addressed.path };
  }
  try {
    return await findAgent(name, place, { paths: false });
  } catch (error) {
    if (!isKasiError(error)) throw error;
    throw / is the name of \d+ definitions/.test(error.message)
      ? await ambiguous(name, place)
      : new Refusal(404, error.message);
  }
}
