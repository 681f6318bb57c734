import { homedir } from 'node:os';
import { join } from 'node:path';
import { KasiError } from '../../base/errors';
import { asObject, type Json } from '../../base/json';
import { hostHome } from '../../base/places';
import { settingsIn } from './settings-file';

/** Where a headless session sends every request, in place of the user's own account. */
export interface OtherEndpoint {
  url: string;
  key?: string;
  /** Also does the host's small errands, and stands for each of its tiers. */
  model: string;
}

/** What signs the user in, adds to a request, or chooses a route or a model. */
const OF_ACCOUNT =
  /^(?:ANTHROPIC_|CLAUDE_CODE_(?:OAUTH_|EXTRA_|HOST_AUTH_|CLIENT_(?:CERT|KEY)|API_KEY_|SUBAGENT_MODEL|USE_(?:BEDROCK|VERTEX|FOUNDRY|MANTLE|GATEWAY|ANTHROPIC_))|CLAUDE_CODE_\w{1,40}_MODEL$)/i;

const MODEL_VARIABLES = ['SMALL_FAST', 'DEFAULT_HAIKU', 'DEFAULT_SONNET', 'DEFAULT_OPUS', 'DEFAULT_FABLE'];

/** With no key at all, the host would turn to the user's stored login. */
const NO_KEY = 'none';

/** The host's ten tries take minutes. */
const RETRIES = '2';

const POLICY_FOLDERS: Record<string, string> = {
  darwin: '/Library/Application Support/ClaudeCode',
  win32: 'C:\\Program Files\\ClaudeCode',
};

/** An organisation's settings beat ours, so its credentials would go to the endpoint, or the endpoint's key to it. */
function refuseUnderPolicy(): void {
  const local = join(POLICY_FOLDERS[process.platform] ?? '/etc/claude-code', 'managed-settings.json');
  for (const path of [local, join(hostHome(), 'remote-settings.json')]) {
    const { env, apiKeyHelper } = settingsIn(path);
    const name = apiKeyHelper ? 'apiKeyHelper' : Object.keys(asObject(env)).find((one) => OF_ACCOUNT.test(one));
    if (name) throw new KasiError(`${path}: your organisation sets ${name}, so no step can use another endpoint.`);
  }
}

/** On this machine, which a proxy could not reach, and should not read. */
export const isLoopback = (url: string): boolean => /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(new URL(url).hostname);

/** The user's exceptions to their proxy, with this endpoint among them. */
function aroundProxy(url: string, sources: Json[]): Record<string, string> {
  const lists = sources.flatMap(({ no_proxy, NO_PROXY }) => [no_proxy, NO_PROXY]).filter(Boolean);
  const hosts = lists.includes('*') ? '*' : [...new Set([...lists, new URL(url).hostname])].join();
  return { no_proxy: hosts, NO_PROXY: hosts };
}

/**
 * The settings and environment of a session on that endpoint. The host takes variables from its own files too, and
 * ours can only cover those, so each is made empty and not left out.
 */
export function routedTo(
  { url, key = NO_KEY, model }: OtherEndpoint,
  settings: Json,
  env: NodeJS.ProcessEnv,
): { settings: Json; env: NodeJS.ProcessEnv } {
  refuseUnderPolicy();
  const files = [join(hostHome(), 'settings.json'), join(env.CLAUDE_CONFIG_DIR || homedir(), '.claude.json')];
  const sources = [env, ...files.map((path) => asObject(settingsIn(path).env))];
  const names = sources.flatMap(Object.keys);
  const ours = {
    ...(isLoopback(url) && aroundProxy(url, sources)),
    ...Object.fromEntries(names.filter((name) => OF_ACCOUNT.test(name)).map((name) => [name, ''])),
    ...Object.fromEntries(MODEL_VARIABLES.map((name) => [`ANTHROPIC_${name}_MODEL`, model])),
    ANTHROPIC_BASE_URL: url,
    // Endpoints differ in which header they read, and the host fills an empty one with the user's own key.
    ANTHROPIC_API_KEY: key,
    ANTHROPIC_AUTH_TOKEN: key,
    CLAUDE_CODE_MAX_RETRIES: RETRIES,
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
  };
  const {
    fallbackModel: _fallback,
    advisorModel: _advisor,
    availableModels: _available,
    modelOverrides: _overrides,
    ...kept
  } = settings;
  return {
    settings: { ...kept, apiKeyHelper: '', env: { ...asObject(settings.env), ...ours } },
    env: { ...env, ...ours },
  };
}
