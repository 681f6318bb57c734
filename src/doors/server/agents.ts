import { Hono } from 'hono';
import { z } from 'zod';
import type { Json } from '../../agents/definitions/model';
import { type Listed, listAgents } from '../../agents/workflow/catalog';
import { planText } from '../../agents/workflow/dry-run';
import { missingNeeds, notesOf } from '../../agents/workflow/needs';
import { flowOf } from '../../agents/workflow/outline';
import { risksOf } from '../../agents/workflow/risks';
import type { Place } from '../../agents/workflow/trust';
import { insideHost } from '../../record/host/environment';
import { addressOf, lookUp } from './addresses';
import type { AgentDetail, AgentSummary } from './api';
import { bodyOf } from './body';
import { Refusal } from './refusal';
import type { Served } from './served';
import { answerWith, startRun } from './start-run';
import { readDefinition, refuseUntrusted, trustedDefinition, trustNeededBy } from './trust';

const json = z.custom<Json>().optional();
const RUN = z.strictObject({
  input: json,
  set: z.record(z.string(), z.custom<Json>()).optional(),
  payload: json,
  agent: z.string().optional(),
  stream: z.boolean().optional(),
});
const TRUST = z.strictObject({ digest: z.string() });

const addressed = (listed: Listed): AgentSummary => ({ ...listed, address: addressOf(listed.name, listed.path) });

async function detailOf(path: string, { place, automations }: Served): Promise<AgentDetail> {
  const reading = readDefinition(path, place);
  const unread = await trustNeededBy(reading);
  const listed = (await listAgents(place.project)).agents.map(addressed).find((one) => one.path === path);
  if (!listed) throw new Refusal(404, `${path}: is not among the agents. Run kasi validate on it.`);
  if (unread) return { ...listed, plan: '', risks: [], notes: [], requiredSlots: [], automations: [], trust: unread };
  const definition = await reading;
  const canRun = definition.unsupported.length === 0;
  return {
    ...listed,
    plan: planText(definition),
    risks: risksOf(definition, place.project),
    notes: [...notesOf(definition), ...missingNeeds(definition)],
    requiredSlots: flowOf(definition).requiredSlots ?? [],
    automations: (await automations.scan()).filter(({ file }) => file === path).map(({ shown }) => shown),
    trust: canRun ? await trustNeededBy(refuseUntrusted(definition, place)) : undefined,
  };
}

/** A program that has just been trusted to be read may need more trust, which is no sign of a change. */
async function grant(path: string, digest: string, place: Place): Promise<void> {
  const before = await trustNeededBy(readDefinition(path, place).then((read) => refuseUntrusted(read, place)));
  if (before && before.digest !== digest)
    throw new Refusal(409, `${path}: has changed since it was shown, so it was not trusted. Read it again.`, before);
  await trustNeededBy(readDefinition(path, place, digest).then((read) => refuseUntrusted(read, place, digest)));
}

export function agentRoutes(served: Served): Hono {
  const { place, automations } = served;
  return new Hono()
    .get('/api/agents', async (c) => {
      const { agents, problems } = await listAgents(place.project);
      const lines = problems.map(({ path, message }) => (message.includes(path) ? message : `${path}: ${message}`));
      return c.json({ agents: agents.map(addressed), problems: lines });
    })
    .get('/api/agents/:name', async (c) => {
      const { path } = await lookUp(c.req.param('name'), place);
      return c.json(await detailOf(path, served));
    })
    .post('/api/agents/:name/trust', async (c) => {
      if (insideHost())
        throw new Refusal(
          403,
          'only the user grants trust. Start kasi serve in your own terminal, not in Claude Code.',
        );
      const { digest } = bodyOf(c, TRUST);
      const { path } = await lookUp(c.req.param('name'), place);
      await grant(path, digest, place);
      return c.json(await detailOf(path, served));
    })
    .post('/api/agents/:name/runs', async (c) => {
      const found = await lookUp(c.req.param('name'), place);
      const { input = null, set: slots = {}, payload, agent: member = found.member, stream } = bodyOf(c, RUN);
      const definition = await trustedDefinition(found.path, place);
      return answerWith(c, await startRun(served, definition, { input, slots, payload, member }), stream);
    })
    .get('/api/automations', async (c) =>
      c.json({ automations: (await automations.scan()).map(({ shown }) => shown) }),
    );
}
