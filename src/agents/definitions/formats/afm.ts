import { lineFinder } from '../../../base/line-finder';
import { checkPinned } from '../advice';
import type { Agent, Definition, Reference, Schema } from '../model';
import { quoted } from '../problems';
import { defineFormat, SURE } from '../reader';
import type { Reading } from '../reading';
import { sections, singleAgent } from '../single-agent';
import type { FieldPath } from '../yaml';
import { METADATA, type Metadata } from './afm-schema';
import { eventReference, serverOf, skillsOf, VARIABLE, withVariables } from './afm-shared';
import { endpointsOf, environmentReference } from './endpoints';

/** A section ends at the next level-1 heading, even one inside a code fence. */
function bodyOf({ source }: Reading): { title: string; line: number; lines: string[] }[] {
  const found: ReturnType<typeof bodyOf> = [];
  for (const [index, line] of source.body.split('\n').entries())
    if (line.trim().startsWith('# '))
      found.push({ title: line.trim().slice(2).trim(), line: source.bodyLine + index, lines: [] });
    else found.at(-1)?.lines.push(line);
  return found;
}

const isRead = ({ title }: { title: string }): boolean => /^(?:role|instructions)$/i.test(title);

const MISPLACED = ['an http: variable has a value only in a webhook prompt', 'Move it there.'] as const;

function checkEventVariables(file: Reading, value: unknown, field: FieldPath): void {
  const inPrompt = field.length === 3 && field[0] === 'interfaces' && field[2] === 'prompt';
  if (typeof value === 'string' && !inPrompt && value.includes('${http:') && field[0] !== 'skills')
    file.error(field, ...MISPLACED);
  if (typeof value === 'object' && value !== null)
    for (const [key, inner] of Object.entries(value))
      checkEventVariables(file, inner, [...field, Array.isArray(value) ? Number(key) : key]);
}

function checkBody(file: Reading): void {
  const found = bodyOf(file);
  for (const title of ['Role', 'Instructions'])
    if (!found.some((section) => section.title.toLowerCase() === title.toLowerCase()))
      file.warn({ line: file.source.bodyLine }, `has no "# ${title}" section`, 'Add one.');
  for (const section of found.slice(0, 200)) {
    const at = section.lines.findIndex((line) => line.includes('${http:'));
    if (isRead(section) && at >= 0) file.error({ line: section.line + at + 1 }, ...MISPLACED);
    if (!isRead(section))
      file.warn(
        { line: section.line },
        `the text under ${quoted(section.title)} never reaches the model`,
        'Begin the heading with ##.',
      );
  }
}

function checkVariables(file: Reading): void {
  const live = file.source.text.replace(/^[ \t]*#.*/gm, '');
  const lineAt = lineFinder(live);
  for (const { 1: expression = '', index } of live.matchAll(VARIABLE))
    if (expression.includes(':') && !expression.startsWith('env:') && !eventReference(expression))
      file.warn(
        { line: lineAt(index) },
        `${quoted(expression)} cannot be filled in`,
        'Use env:NAME, http:payload or http:header.Name.',
      );
}

function map(metadata: Metadata, file: Reading): Definition {
  const found = bodyOf(file);
  const under = (title: string): [string, string] => [
    title,
    found.flatMap((section) => (section.title.toLowerCase() === title.toLowerCase() ? section.lines : [])).join('\n'),
  ];
  const mapped = (metadata.tools?.mcp ?? []).map(serverOf);
  const servers = mapped.filter((server) => typeof server !== 'string');
  const interfaces = metadata.interfaces ?? [];
  const webhook = interfaces.find((one) => one.type === 'webhook');
  const output = interfaces[0]?.signature?.output;
  const model = metadata.model?.name ?? undefined;
  const agent: Agent = {
    name: metadata.name ?? file.source.fileName.replace(/(?:\.afm)?(?:\.md)?$/, ''),
    description: metadata.description ?? '',
    prompt: withVariables(sections([under('Role'), under('Instructions')]), environmentReference),
    model: model?.includes('${') ? undefined : model,
    modelProvider: metadata.model?.provider ?? undefined,
    tools: [],
    maxTurns: metadata.max_iterations || undefined,
    servers,
    requiredEnv: [...new Set([...JSON.stringify(servers).matchAll(/\$\{(\w+)\}/g)].map(([, name = '']) => name))],
    skills: skillsOf(metadata.skills, file),
    outputSchema: output && output.type !== 'string' ? (output as Schema) : undefined,
  };
  const referenceOf = (expression: string): Reference | undefined =>
    eventReference(expression) ?? environmentReference(expression);
  return singleAgent(file, 'afm', agent, {
    trigger: webhook && (webhook.prompt ? withVariables(webhook.prompt, referenceOf) : [{ path: ['payload'] }]),
    endpoints: endpointsOf(interfaces, referenceOf),
    unsupported: mapped.filter((server) => typeof server === 'string'),
    notes: metadata.model?.url || metadata.model?.authentication ? ["the model's address and key are not used"] : [],
  });
}

export const afm = defineFormat({
  name: 'afm',
  dialect: '1.1',
  detect({ fileName, shape, data, body }) {
    if (/\.afm(?:\.md)?$/i.test(fileName)) return SURE.certain + 9;
    if (shape !== 'markdown') return SURE.not;
    if ('spec_version' in data) return /^# (?:role|instructions)\b/im.test(body) ? SURE.likely + 10 : SURE.ifNamed;
    return /^# role *$/im.test(body) && /^# instructions *$/im.test(body) ? SURE.ifNamed + 1 : SURE.not;
  },
  extract(file) {
    if (file.source.shape !== 'data') return file.data;
    if (!file.source.text.startsWith('---')) return {};
    file.error({ line: 1 }, 'the front matter is not closed', 'End it with a "---" line.');
    return undefined;
  },
  schema: METADATA,
  check(metadata, file) {
    checkEventVariables(file, metadata, []);
    checkBody(file);
    checkVariables(file);
    checkPinned(file, ['model', 'name'], metadata.model?.name);
    skillsOf(metadata.skills, file);
  },
  map,
});
