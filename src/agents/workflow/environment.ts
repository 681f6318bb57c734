import { KasiError } from '../../base/errors';
import { type Definition, isPlainBasic, readEnvFile, SERVER_VARIABLE } from '../definitions';

export type Environment = Record<string, string | undefined>;

/** What the definition's `.env` adds to `env`, which wins. These values reach only the MCP servers that name them. */
export function fileVariables({ envFile }: Definition, env: Environment): Map<string, string> {
  const names = envFile?.names.filter((name) => env[name] === undefined) ?? [];
  if (!envFile || names.length === 0) return new Map();
  const values = new Map([...readEnvFile(envFile.path)].filter(([name, value]) => value && names.includes(name)));
  // The host would fill such a value in again, with a variable that the user was never shown.
  const [nested] = [...values].find(([, value]) => value.includes('${')) ?? [];
  if (nested) throw new KasiError(`${envFile.path}: ${nested} names another variable. Write its value out.`);
  return values;
}

/** The servers' settings with those values in them. The host fills in the rest from its own environment. */
export function withVariables(servers: Record<string, object>, values: Map<string, string>): Record<string, object> {
  if (values.size === 0) return servers;
  const named = (text: string): string[] => Array.from(text.matchAll(SERVER_VARIABLE), ([, name = '']) => name);
  const fill = (_key: string, setting: unknown): unknown => {
    if (typeof setting !== 'string') return setting;
    const filled = setting.replace(SERVER_VARIABLE, (written, name: string) => values.get(name) ?? written);
    if (named(filled).every((name) => named(setting).includes(name))) return filled;
    throw new KasiError('values from .env join up to name another variable. Write them out.');
  };
  return JSON.parse(JSON.stringify(servers), fill) as Record<string, object>;
}

/** The host would send `user:password` as it is written. */
function withBasicEncoded(servers: Record<string, object>, env: Environment): Record<string, object> {
  const encode = (key: string, header: unknown): unknown => {
    if (key !== 'Authorization' || typeof header !== 'string' || !isPlainBasic(header)) return header;
    const plain = header.slice('Basic '.length).replace(SERVER_VARIABLE, (_, name: string) => env[name] ?? '');
    return `Basic ${Buffer.from(plain).toString('base64')}`;
  };
  return JSON.parse(JSON.stringify(servers), encode) as Record<string, object>;
}

/** The servers' settings as the host is to get them. */
export const serversFor = (
  servers: Record<string, object>,
  definition: Definition,
  env: Environment,
): Record<string, object> => withBasicEncoded(withVariables(servers, fileVariables(definition, env)), env);
