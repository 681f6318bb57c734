import type { Endpoint, Reference, Template } from '../model';
import { withVariables } from './afm-shared';

type Maybe<T> = T | null | undefined;

/** An entry of AFM's or AgentFactory's `interfaces`. */
interface Interface {
  type?: string;
  prompt?: Maybe<string>;
  exposure?: Maybe<{ http?: Maybe<{ path?: Maybe<string> }> }>;
  subscription?: Maybe<{ protocol?: Maybe<string>; topic?: Maybe<string>; secret?: Maybe<string> }>;
}

const DEFAULT_PATH = { webhook: '/webhook', webchat: '/chat' };

export function environmentReference(expression: string): Reference | undefined {
  const name = /^(?:env:)?(\w+)$/.exec(expression)?.[1];
  return name ? { path: ['env', name] } : undefined;
}

const setting = (text: Maybe<string>): Template | undefined =>
  typeof text === 'string' ? withVariables(text, environmentReference) : undefined;

/** Undefined when there are none. */
export function endpointsOf(
  interfaces: Maybe<Interface[]>,
  referenceOf: (expression: string) => Reference | undefined,
): Endpoint[] | undefined {
  const endpoints = (interfaces ?? []).flatMap(({ type: kind, prompt, exposure, subscription }): Endpoint[] => {
    if (kind !== 'webhook' && kind !== 'webchat') return [];
    const path = exposure?.http?.path || DEFAULT_PATH[kind];
    if (kind === 'webchat') return [{ kind, path }];
    const websub =
      subscription?.protocol?.toLowerCase() === 'websub' ? { topic: setting(subscription.topic) } : undefined;
    const template = prompt ? withVariables(prompt, referenceOf) : [{ path: ['payload'] }];
    return [{ kind, path, prompt: template, secret: setting(subscription?.secret), websub }];
  });
  return endpoints.length > 0 ? endpoints : undefined;
}
