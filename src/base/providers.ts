import { asObject, isObject } from './json';

/** An endpoint that speaks the Anthropic API, as the user's own config.json gives it. */
export interface Provider {
  /** Without `/v1`, which the host adds. */
  url: string;
  /** The name of the variable that holds its key. */
  keyEnv?: string;
  /** The endpoint's name for a model, by the definition's. `*` stands for any other. */
  models: Map<string, string>;
}

export const PROVIDERS_EXAMPLE = '{"ollama": {"url": "http://127.0.0.1:11434"}}';
const CLAUDE_CREDENTIAL = /^(?:ANTHROPIC|CLAUDE_CODE)_/i;

function addressOf(written: unknown): string | undefined {
  const url = typeof written === 'string' && URL.canParse(written.trim()) ? new URL(written.trim()) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol)) return undefined;
  if (url.username || url.password || url.search || url.hash) return undefined;
  return url.origin + url.pathname.replace(/(?:\/v1(?:\/messages)?)?\/?$/, '');
}

/** The provider, or what is wrong with it. No message repeats a value, which may be a key in the wrong place. */
export function providerFrom(entry: unknown): Provider | string {
  const { url: written, keyEnv, models = {}, ...others } = isObject(entry) ? entry : { url: entry };
  const [other] = Object.keys(others);
  if (other !== undefined) return `has ${JSON.stringify(other)}, and takes only "url", "keyEnv" and "models"`;
  const url = addressOf(written);
  if (!url) return 'needs a "url" that starts with http:// or https://, and has no password or query';
  if (keyEnv !== undefined && (typeof keyEnv !== 'string' || !/^[A-Za-z_]\w*$/.test(keyEnv)))
    return 'needs as "keyEnv" the name of a variable, such as "OPENROUTER_API_KEY", and not the key';
  if (keyEnv && CLAUDE_CREDENTIAL.test(keyEnv))
    return `has one of Claude Code's own variables as "keyEnv", and those are never sent elsewhere`;
  if (!isObject(models) || !Object.values(models).every((name) => typeof name === 'string' && name.trim()))
    return 'needs as "models" an object of names, such as {"gpt-5": "qwen3:8b"}';
  return { url, keyEnv, models: new Map(Object.entries(models).map(([from, to]) => [from.trim(), String(to).trim()])) };
}

/** What is wrong with the `providers` of a config.json. */
export function providerProblems(providers: unknown, scope: 'project' | 'center'): string[] {
  if (providers === undefined) return [];
  if (scope === 'project') return ['"providers", since only your own settings, in the center, may choose an endpoint'];
  if (!isObject(providers)) return [`"providers" must be an object, such as ${PROVIDERS_EXAMPLE}`];
  return Object.entries(providers).flatMap(([name, entry]) => {
    const provider = providerFrom(entry);
    return typeof provider === 'string' ? `provider ${JSON.stringify(name)} ${provider}` : [];
  });
}

/** A sentence for each well-formed provider whose key is not in `env`. */
export const unsetKeys = (providers: unknown, env: NodeJS.ProcessEnv): string[] =>
  Object.entries(asObject(providers)).flatMap(([name, entry]) => {
    const provider = providerFrom(entry);
    return typeof provider === 'string' ? [] : unsetKey({ ...provider, name }, env);
  });

export const unsetKey = ({ name, keyEnv }: Provider & { name: string }, env: NodeJS.ProcessEnv): string[] =>
  keyEnv && !env[keyEnv] ? [`${keyEnv} is not set. Set it to your key for the provider "${name}".`] : [];
