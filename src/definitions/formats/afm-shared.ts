import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { asString } from '../../base/json';
import type { Agent, Reference, Server, Template } from '../model';
import { quoted } from '../problems';
import type { Reading } from '../reading';
import { sourceOf } from '../source';

type Maybe<T> = T | null | undefined;

export interface Authentication {
  type: string;
  token?: Maybe<string>;
  api_key?: Maybe<string>;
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
export function templateOf(text: string, referenceOf: (expression: string) => Reference | undefined): Template {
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

const filled = (value: string): string => value.replaceAll('${env:', '${');

/** The server, or what it needs and cannot have. */
export function serverOf({ name, transport, tool_filter: filter }: Tool): Server | string {
  const common = { name, allow: filter?.allow ?? undefined, deny: filter?.deny ?? undefined };
  if (transport.type === 'stdio' && transport.command) {
    const env = Object.fromEntries(Object.entries(transport.env ?? {}).map(([key, value]) => [key, filled(value)]));
    const args = (transport.args ?? []).map(filled);
    return { ...common, transport: 'stdio', command: filled(transport.command), args, env };
  }
  if (!transport.url) return `the server ${quoted(name)}, which has no address`;
  const { type = 'none', token, api_key: key } = transport.authentication ?? {};
  const values: Record<string, string> = { none: '', bearer: `Bearer ${token}`, 'api-key': key ?? '' };
  if (!Object.hasOwn(values, type.toLowerCase()))
    return `the server ${quoted(name)}, with ${quoted(type)} authentication`;
  const value = filled(values[type.toLowerCase()] ?? '');
  return { ...common, transport: 'http', url: filled(transport.url), headers: value ? { Authorization: value } : {} };
}

/** Each path is a skill's folder, or a folder of such. */
export function skillsOf(paths: Maybe<string>[], file: Reading): NonNullable<Agent['skills']> {
  const holdsSkill = (folder: string): boolean =>
    statSync(folder, { throwIfNoEntry: false })?.isDirectory() === true && readdirSync(folder).includes('SKILL.md');
  return paths.slice(0, 100).flatMap((written, index) => {
    const place = ['skills', index, 'path'];
    const top = written && !written.includes('${') ? file.locate(written, place) : undefined;
    if (!top) return [];
    const inner = statSync(top).isDirectory() ? readdirSync(top).sort().slice(0, 500) : [];
    const folders = holdsSkill(top) ? [top] : inner.map((name) => join(top, name)).filter(holdsSkill);
    if (folders.length === 0) file.warn(place, `${quoted(written)} holds no SKILL.md`, "Name a skill's folder.");
    return folders.flatMap((folder) => {
      const found = file.readFile(join(folder, 'SKILL.md'), place);
      if (!found) return [];
      const { name, description } = sourceOf(found.path, found.text).data;
      return { name: asString(name) ?? basename(folder), description: asString(description) ?? '', path: found.path };
    });
  });
}
