import type { Definition, Endpoint, Template } from '../definitions';
import { sketch } from './outline';
import type { Risk } from './risks';

/** A Yapflows trigger declares no address, and is a webhook all the same. */
export const endpointsIn = ({ endpoints = [], trigger }: Definition): Endpoint[] =>
  trigger && !endpoints.some(({ kind }) => kind === 'webhook') ? [...endpoints, { kind: 'webhook' }] : endpoints;

export function timesOf({ when }: NonNullable<Definition['schedule']>): string {
  return 'cron' in when ? when.cron : `every ${when.every} s`;
}

function keyText(secret: Template | undefined): string {
  if (!secret) return "the server's token";
  const variables = secret.flatMap((part) => (typeof part === 'object' && 'path' in part ? part.path.slice(1) : []));
  return variables.length > 0 ? `the secret in your variable ${variables.join(', ')}` : 'a secret written in the file';
}

/** The ways in which it starts with nobody at hand. Each spends the user's money, even if the agent only reads. */
export function unattendedRisks(definition: Definition): Risk[] {
  const { schedule, name } = definition;
  const webhooks = endpointsIn(definition).filter(({ kind }) => kind === 'webhook');
  return [
    ...(schedule?.enabled ? [{ what: `it starts by itself, on the schedule ${timesOf(schedule)}` }] : []),
    ...webhooks.map(({ path, event, secret, prompt }) => ({
      what: `under kasi serve, the webhook ${path ?? event ?? name} starts it for whoever has ${keyText(secret)}`,
      text: prompt && sketch(prompt),
    })),
  ];
}

export const startsUnattended = (definition: Definition): boolean => unattendedRisks(definition).length > 0;
