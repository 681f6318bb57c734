import { existsSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { messageOf } from '../../../base/errors';
import { asList, asObject, asString, type Json, parseObject } from '../../../base/json';
import { ancestors, checkoutOf, inProject } from '../../../base/places';
import { shellWord } from '../../../base/shell-quote';
import { readText } from '../../../base/text';
import type { Step, Template } from '../model';
import { liesIn } from '../paths';
import type { Place, Reading } from '../reading';
import { REGISTRY_LIMIT } from '../specialists';

/** The folders that may be the root of the file's Betty project, nearest first. */
function rootsOf(file: Reading): string[] {
  const top = checkoutOf(file.source.folder);
  return [...ancestors(file.source.folder).filter((folder) => !top || liesIn(folder, top)), file.project];
}

/** The registered skills by name, or why they cannot be known. */
export function skillsOf(file: Reading): Map<string, Json> | string {
  const path = rootsOf(file)
    .flatMap((folder) => [join(folder, 'registry', 'skills.json'), inProject(folder, 'registry', 'skills.json')])
    .find((one) => existsSync(one));
  if (!path) return 'there is no registry/skills.json above it';
  return file.once(`skills ${path}`, () => {
    try {
      const skills = parseObject(readText(path, REGISTRY_LIMIT) ?? '')?.skills;
      if (!Array.isArray(skills)) return `${path} is not JSON with a "skills" list`;
      return new Map(skills.map(asObject).map((skill) => [asString(skill.name) ?? '', skill]));
    } catch (error) {
      return messageOf(error).replace(/\.$/, '');
    }
  });
}

/** The nearest `skills/<name>` or `agents/<name>` that the file may refer to. */
export function folderOf(file: Reading, kind: 'skills' | 'agents', name: string): string | undefined {
  if (!/^\w[\w.-]{0,200}$/.test(name)) return undefined;
  return rootsOf(file)
    .map((root) => join(root, kind, name))
    .find((folder) => liesIn(folder, file.root) && existsSync(folder));
}

export interface Parameter {
  /** Without its dashes. */
  name: string;
  /** Set for one that is given by name. Betty's handlers take the others in order. */
  flag?: string;
  isSwitch: boolean;
  required: boolean;
  fallback: string;
  description: string;
}

/** A skill's script, and how it is called. */
export interface Handler {
  path: string;
  command: string;
  parameters: Parameter[];
}

const RUNTIMES: Record<string, string> = { '.py': 'python3', '.sh': 'bash', '.js': 'node', '.mjs': 'node' };

function parameterOf(written: unknown): Parameter {
  const fields: Json = typeof written === 'string' ? { name: written } : asObject(written);
  const name = asString(fields.name) ?? 'value';
  const isSwitch = fields.type === 'boolean';
  const dashed = isSwitch ? `--${name}` : undefined;
  return {
    name: name.replace(/^--?/, ''),
    flag: name.startsWith('-') ? name : dashed,
    isSwitch,
    required: fields.required === true,
    fallback: String(fields.default ?? ''),
    description: asString(fields.description)?.trim() ?? '',
  };
}

/** The manifest's first entry point, or else the script that Betty names after the skill. */
export function handlerIn(file: Reading, folder: string, manifest: Json, place: Place): Handler | undefined {
  const entry = asObject(asList(manifest.entrypoints)[0]);
  const usual = `${asString(manifest.name)?.replaceAll('.', '_')}.py`;
  const found = [asString(entry.handler) ?? usual, usual]
    .map((name) => resolve(folder, name))
    .find((path) => Object.hasOwn(RUNTIMES, extname(path)) && existsSync(path));
  const path = found && file.locate(found, place);
  if (!path) return undefined;
  const parameters = asList(entry.parameters ?? manifest.inputs).map(parameterOf);
  return { path, command: `${RUNTIMES[extname(path)]} ${shellWord(path)}`, parameters };
}

export function handlerOf(file: Reading, name: string, place: Place): Handler | undefined {
  const known = skillsOf(file);
  const entry = (typeof known === 'string' ? undefined : known.get(name)) ?? {};
  const registered = asString(entry.path) && resolve(file.project, String(entry.path));
  const folder = folderOf(file, 'skills', name) ?? (registered && dirname(registered));
  if (!folder) return undefined;
  const path = [join(folder, 'skill.yaml'), registered].find((one) => one && existsSync(one));
  const manifest = path ? file.readSource(path, place)?.data : undefined;
  return handlerIn(file, folder, { ...entry, ...manifest, name }, place);
}

export function usageOf({ command, parameters }: Handler): string {
  const words = parameters.map(({ name, flag, isSwitch, required }) => {
    const word = [flag, isSwitch ? undefined : `<${name}>`].filter(Boolean).join(' ');
    return required ? word : `[${word}]`;
  });
  const explained = parameters.flatMap(({ name, description }) => (description ? `\n  ${name}: ${description}` : []));
  return `${[command, ...words].join(' ')}${explained.join('')}`;
}

/** One argument. `spell` writes it for the shell, given the variable that holds it. */
export interface Argument {
  value: Template;
  spell?(variable: string): string;
}

/** What is filled in reaches the script through variables, so it stays data. */
export function callStep(id: string, command: string, args: Argument[]): Step {
  const env: Record<string, Template> = {};
  const words = args.map(({ value, spell }, index) => {
    if (!spell && value.every((part) => typeof part === 'string')) return shellWord(value.join(''));
    const variable = `SKILL_ARG_${index + 1}`;
    env[variable] = value;
    return spell ? spell(variable) : `"$${variable}"`;
  });
  return { id, kind: 'code', language: 'bash', source: { inline: [command, ...words].join(' ') }, env };
}

/** A parameter as an argument that `--set` fills, and that is left out when it is empty or switched off. */
export function argumentOf({ name, flag, isSwitch, fallback }: Parameter): Argument {
  const option = flag ? `${shellWord(flag)} ` : '';
  return {
    value: [{ path: ['slots', name], missing: fallback }],
    spell: (variable) =>
      isSwitch && /^[\w-]+$/.test(flag ?? '')
        ? `$([ "$${variable}" = true ] && printf %s ${flag})`
        : `\${${variable}:+${option}"$${variable}"}`,
  };
}
