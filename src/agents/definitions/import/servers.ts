import { isAbsolute } from '../../../base/path';
import type { Server } from '../model';
import { liesIn, pathFrom } from '../paths';
import { quoted } from '../problems';
import { isPlainBasic } from '../server-variables';

const REFERENCE = /(\$\{[A-Za-z_]\w{0,200}(?::-[\w .,:/@=+-]{0,200})?\})/;

/** As the host spells it within a tool's name. */
const spelt = (name: string): string => name.replace(/[^\w*-]/g, '_');

export const serverKey = ({ name }: Server): string => spelt(name).replaceAll('*', '_');

/** One shell word, in which only the variable references are live. */
const liveWord = (text: string): string =>
  `"${text
    .split(REFERENCE)
    .map((part, index) => (index % 2 ? part : part.replace(/["$`\\]/g, '\\$&')))
    .join('')}"`;

export const variablesOf = (servers: Server[]): string[] => [
  ...new Set([...JSON.stringify(servers).matchAll(/\$\{(\w{1,200})/g)].map(([, name]) => `\${${name}}`)),
];

/**
 * In a subagent's own server the host fills in variables in headers only. A program inherits the environment, so a
 * variable under its own name needs no entry; any other use is left to a shell.
 */
export function configOf(server: Server, project: string, lost: string[]): object {
  if (server.transport !== 'stdio') {
    const { transport: type, url, headers } = server;
    if (url.includes('${'))
      lost.push(
        `the address of ${quoted(server.name)} holds a variable, which the host does not fill in: write it out`,
      );
    if (isPlainBasic(headers.Authorization ?? ''))
      lost.push(`the password of ${quoted(server.name)} is not encoded for it: put it in base64, or use kasi run`);
    return { type, url, ...(Object.keys(headers).length > 0 && { headers }) };
  }
  const inProject = isAbsolute(server.command) && liesIn(server.command, project);
  const command = inProject ? `./${pathFrom(project, server.command)}` : server.command;
  const own = Object.entries(server.env).filter(([key, value]) => ![`\${${key}}`, `\${${key}:-}`].includes(value));
  const live = own.filter(([key, value]) => REFERENCE.test(value) && /^[A-Za-z_]\w*$/.test(key));
  const fixed = own.filter((entry) => !live.includes(entry));
  const env = fixed.length > 0 ? Object.fromEntries(fixed) : undefined;
  const words = [command, ...server.args];
  if (live.length === 0 && !words.some((word) => REFERENCE.test(word)))
    return { type: 'stdio', command, args: server.args, env };
  const exports = live.map(([key, value]) => `export ${key}=${liveWord(value)}; `).join('');
  return { type: 'stdio', command: 'sh', args: ['-c', `${exports}exec ${words.map(liveWord).join(' ')}`], env };
}

/** The host removes a tool only by its exact name. */
export const deniedOf = (server: Server): string[] =>
  (server.deny ?? []).filter((name) => !name.includes('*')).map((name) => `mcp__${serverKey(server)}__${spelt(name)}`);

/**
 * A subagent gets every tool of its own servers, whatever `tools` lists, so a hook refuses the rest. The host starts
 * such servers and runs such hooks under the same trust in the folder.
 */
export function guardOf(server: Server): object[] {
  const anyOf = (names: string[]): string => `(?:${names.map((name) => spelt(name).replace(/\*+/g, '.*')).join('|')})$`;
  const patterns = (server.deny ?? []).filter((name) => name.includes('*'));
  const refused = [
    ...(server.allow ? [`(?!${anyOf(server.allow)})`] : []),
    ...(patterns.length > 0 ? [anyOf(patterns)] : []),
  ];
  if (refused.length === 0) return [];
  const command = 'echo "This agent may not use that tool." >&2; exit 2';
  return [{ matcher: `^mcp__${serverKey(server)}__(?:${refused.join('|')}).*`, hooks: [{ type: 'command', command }] }];
}
