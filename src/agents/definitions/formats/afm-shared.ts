import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { namesIn } from '../../../base/folder';
import { asObject, asString } from '../../../base/json';
import type { Agent, Reference, Server, Template } from '../model';
import { quoted } from '../problems';
import type { Reading } from '../reading';
import { asHostVariables } from './placeholders';

type Maybe<T> = T | null | undefined;

export interface Authentication {
  type: string;
  token?: Maybe<string>;
  api_key?: Maybe<string>;
  username?: Maybe<string>;
  password?: Maybe<string>;
}

export interface Tool {
  name: string;
  transport: {
    type: string;
    url?: Maybe<string>;
    command?: Maybe<string>;
    args?: Maybe<string[]>;
    env?: Maybe<Record<string, string>>;
    authentication?: Maybe<Authentication>;
  };
  tool_filter?: Maybe<{ allow?: Maybe<string[]>; deny?: Maybe<string[]> }>;
}

export const VARIABLE = /\$\{([^${}\n]{1,300})\}/g;

/** Splits text at its variables. `referenceOf` gives undefined for one that stays as text. */
export function withVariables(text: string, referenceOf: (expression: string) => Reference | undefined): Template {
  return text.split(VARIABLE).map((part, index) => (index % 2 ? (referenceOf(part) ?? `\${${part}}`) : part));
}

/** `http:payload`, `http:payload.a[0]['b.c']` or `http:header.Name`. */
export function eventReference(expression: string): Reference | undefined {
  const header = /^http:header\.(.+)$/.exec(expression)?.[1];
  if (header) return { path: ['headers', header.toLowerCase()] };
  const rest = /^http:payload((?:[.[].*)?)$/.exec(expression)?.[1];
  if (rest === undefined) return undefined;
  const parts = [...rest.matchAll(/\[(\d+)\]|\['([^']*)'\]|\["([^"]*)"\]|([^.[\]]+)/g)];
  return { path: ['payload', ...parts.map(([, index, a, b, c]) => (index ? Number(index) : (a ?? b ?? c ?? '')))] };
}

/** The server, or what it needs and cannot have. */
export function serverOf({ name, transport, tool_filter: filter }: Tool): Server | string {
  const common = { name, allow: filter?.allow ?? undefined, deny: filter?.deny ?? undefined };
  if (transport.type === 'stdio' && transport.command) {
    const env = Object.fromEntries(
      Object.entries(transport.env ?? {}).map(([key, value]) => [key, asHostVariables(value)]),
    );
    const args = (transport.args ?? []).map(asHostVariables);
    return { ...common, transport: 'stdio', command: asHostVariables(transport.command), args, env };
  }
  if (!transport.url) return `the server ${quoted(name)}, which has no address`;
  const { type = 'none', token, api_key: key, username, password } = transport.authentication ?? {};
  const scheme = type.toLowerCase();
  if (!['none', 'bearer', 'basic', 'api-key'].includes(scheme))
    return `the server ${quoted(name)}, with ${quoted(type)} authentication`;
  const bearer = token ?? key;
  if (scheme === 'bearer' && !bearer) return `the server ${quoted(name)}, which has no bearer token`;
  const values = { bearer: `Bearer ${bearer}`, basic: `Basic ${username ?? ''}:${password ?? ''}`, 'api-key': key };
  const value = asHostVariables(asString(asObject(values)[scheme]) ?? '');
  return {
    ...common,
    transport: 'http',
    url: asHostVariables(transport.url),
    headers: value ? { Authorization: value } : {},
  };
}

/** Each path is a skill's folder, or a folder of such. */
export function skillsOf(skills: Maybe<{ path?: Maybe<string> }[]>, file: Reading): NonNullable<Agent['skills']> {
  const holdsSkill = (folder: string): boolean => existsSync(join(folder, 'SKILL.md'));
  return (skills ?? []).slice(0, 100).flatMap(({ path: written }, index) => {
    const place = ['skills', index, 'path'];
    const top = written && !written.includes('${') ? file.locate(written, place) : undefined;
    if (!top) return [];
    const inner = namesIn(top).slice(0, 500);
    const folders = holdsSkill(top) ? [top] : inner.map((name) => join(top, name)).filter(holdsSkill);
    if (folders.length === 0) file.warn(place, `${quoted(written)} holds no SKILL.md`, "Name a skill's folder.");
    return folders.flatMap((folder) => {
      const skill = file.readSource(join(folder, 'SKILL.md'), place);
      if (!skill) return [];
      const { name, description } = skill.data;
      return { name: asString(name) ?? basename(folder), description: asString(description) ?? '', path: skill.path };
    });
  });
}
