import { z } from 'zod';
import type { Schema, Template } from '../model';
import type { OwnTool, RestCall } from '../own-tools';
import { quoted } from '../problems';
import { withVariables } from './afm-shared';
import { environmentReference } from './endpoints';
import { templateOf } from './placeholders';

const text = z.string().nullish();

export const AUTHENTICATION = z.object({
  type: z.string().default('none'),
  api_key: text,
  token: text,
  username: text,
  password: text,
});

const PARAMETERS = z
  .array(
    z.object({
      key: z.string(),
      description: text,
      required: z.union([z.boolean(), z.stringbool()]).nullish(),
      default: z.union([z.string(), z.number(), z.boolean()]).nullish(),
    }),
  )
  .max(200)
  .nullish();

interface Written {
  name: string;
  description?: string | null;
  transport: { type: string; url?: string | null };
  authentication?: z.infer<typeof AUTHENTICATION> | null;
  query_params?: unknown;
}

const PLACEHOLDER = /(?<!\$)\{([\w.-]{1,100})\}/g;

/** The names under which AgentFactory puts a tool's key into its URL. */
const KEY_NAME = /^(?:appid|api_?key|token|key)$/i;

/** An MCP server may have `query_params` too: there they only describe its arguments. */
export function isRestTool({ transport: { type, url }, query_params: parameters }: Written): boolean {
  if (type === 'stdio' || !url) return false;
  const hasParameters = Array.isArray(parameters) && parameters.length > 0;
  return url.search(PLACEHOLDER) >= 0 || (hasParameters && !/\/mcp\b|jsonrpc/.test(url));
}

const expanded = (written: string): Template =>
  withVariables(written, environmentReference).filter((part) => part !== '');

/** The variables that these tools read. */
export const variablesOf = (tools: OwnTool[]): string[] => [
  ...new Set(Array.from(JSON.stringify(tools).matchAll(/"path":\["env","(\w+)"/g), ([, name = '']) => name)),
];

function authorizationOf(written: Written['authentication'], keyInUrl: boolean): RestCall['authorization'] | string {
  const { type = 'none', api_key: key, token, username, password } = written ?? {};
  const scheme = type.toLowerCase();
  if (scheme === 'none' || (scheme === 'api-key' && keyInUrl)) return undefined;
  if (scheme === 'basic') return { scheme: 'Basic', value: expanded(`${username ?? ''}:${password ?? ''}`) };
  if (scheme !== 'bearer' && scheme !== 'api-key') return `with ${quoted(type)} authentication`;
  const value = scheme === 'bearer' ? token || key : key || token;
  if (!value) return 'which has no key';
  return { scheme: scheme === 'bearer' ? 'Bearer' : undefined, value: expanded(value) };
}

/** The tool, or what it needs and cannot have. */
export function restToolOf(written: Written): OwnTool | string {
  const { name, authentication } = written;
  const address = written.transport.url ?? '';
  const refusal = (cause: string): string => `the REST tool ${quoted(name)}, ${cause}`;
  const parsed = PARAMETERS.safeParse(written.query_params);
  if (!parsed.success) return refusal('whose query_params are not a list with a key in each');
  const host = /^(?:[^/?#]*\/\/)?[^/?#]*/.exec(address)?.[0] ?? '';
  if (host.search(PLACEHOLDER) >= 0) return refusal('whose host the model would choose');
  const parameters = (parsed.data ?? []).filter(({ key }) => key);
  const nameOf = (hole: string): string =>
    parameters.find(({ key }) => key.toLowerCase() === hole.toLowerCase())?.key ?? hole;
  const holes = Array.from(address.matchAll(PLACEHOLDER), ([, hole = '']) => nameOf(hole));
  const fixed = new URLSearchParams(address.split('?')[1]);
  const added = parameters.map(({ key }) => key).filter((key) => !holes.includes(key) && !fixed.has(key));
  const secret = authentication?.api_key || authentication?.token;
  const secrets = [authentication?.api_key, authentication?.token, authentication?.password];
  for (const [key, value] of fixed) if (KEY_NAME.test(key)) secrets.push(value.replace(PLACEHOLDER, ''));
  const defaults = new Map<string, Template>();
  const properties = new Map<string, Schema>();
  const required: string[] = [];
  for (const key of new Set([...holes, ...added])) {
    const parameter = parameters.find((one) => one.key === key);
    const fallback = (KEY_NAME.test(key) && secret) || String(parameter?.default ?? '');
    if (fallback) defaults.set(key, expanded(fallback));
    if (fallback && KEY_NAME.test(key)) secrets.push(fallback);
    else properties.set(key, { type: ['string', 'number', 'boolean'], description: parameter?.description || key });
    if (!fallback && (parameter?.required || holes.includes(key))) required.push(key);
  }
  const keyInUrl = [...holes, ...added, ...fixed.keys()].some((key) => KEY_NAME.test(key));
  const authorization = authorizationOf(authentication, keyInUrl);
  if (typeof authorization === 'string') return refusal(authorization);
  const url = expanded(address).flatMap((part) =>
    typeof part === 'string' ? templateOf(part, PLACEHOLDER, (hole) => ({ path: ['input', nameOf(hole)] })) : [part],
  );
  // The first part is the host's address. A variable after it may well be a key.
  const inUrl = url.slice(1).filter((part) => typeof part !== 'string' && 'path' in part && part.path[0] === 'env');
  return {
    kind: 'rest',
    name,
    description: written.description || `Calls ${name}.`,
    inputSchema: { type: 'object', properties: Object.fromEntries(properties), required },
    url,
    query: Object.fromEntries(added.map((key) => [key, [{ path: ['input', key] }]])),
    defaults: Object.fromEntries(defaults),
    authorization,
    secrets: [
      ...secrets.flatMap((one) => (one ? [expanded(one)] : [])),
      ...inUrl.map((part) => [part]),
      ...(authorization ? [authorization.value] : []),
    ],
  };
}
