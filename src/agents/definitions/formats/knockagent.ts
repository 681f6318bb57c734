import { existsSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { z } from 'zod';
import { asObject, asString, type Json } from '../../../base/json';
import { lineFinder } from '../../../base/line-finder';
import { ancestors, checkoutOf } from '../../../base/places';
import { readEnds } from '../../../base/text';
import { checkPinned, checkSlips } from '../advice';
import { hasLiquid, liquidFault } from '../liquid';
import type { Agent, Definition } from '../model';
import { effortOf } from '../models';
import { lackingTools } from '../own-tools';
import { liesIn } from '../paths';
import { quoted } from '../problems';
import { defineFormat, SURE } from '../reader';
import type { Reading } from '../reading';
import { SIZE_LIMIT, type Source } from '../source';
import { STEP_HEADING } from './glyph/steps';

const MAX_IMPORTS = 500;
const MAX_AGENTS = 100;
const MAX_LISTED = 200;
const IMPORT = /@\(([^()\n]{1,300})\)/g;
const HINT =
  /^(?:desc|handoffs|agents|verbosity|prefix|suffix|reasoning_effort):|^model: *["']?[\w-]+\/|@\(\.{0,2}\/[\w.]|^@\(\w/m;

const text = z.string().nullish();
const names = z.union([z.string(), z.array(z.string())]).nullish();
/** A wrong type is only warned of, and the default is used. */
const FIELDS = z.looseObject({
  name: text,
  desc: text,
  description: text,
  model: text,
  temperature: z.coerce.number('is not a number. Write one, such as 0.7.').nullish(),
  verbosity: text,
  handoffs: names,
  agents: names,
  tools: names,
  reasoning: z.looseObject({ effort: text, summary: text }).nullish(),
  input: z.looseObject({ prefix: text, suffix: text }).nullish(),
  reasoning_effort: text,
  reasoning_summary: text,
  prefix: text,
  suffix: text,
});

const listOf = (value: unknown): string[] =>
  (typeof value === 'string' ? value.split(',') : [value].flat())
    .flatMap((item) => asString(item)?.trim() || [])
    .slice(0, MAX_LISTED);

/** Without the `/` that means the root. */
const fileOf = (name: string): string => (name.endsWith('.md') ? name : `${name}.md`).replace(/^\/+/, '');

/** The nearest folder with a main.md, a few levels up at most. */
const entryFolder = (folder: string): string | undefined =>
  ancestors(folder)
    .slice(0, 5)
    .find((dir) => existsSync(join(dir, 'main.md')) && liesIn(dir, checkoutOf(folder) ?? dir));

/** The body with its imports in place. A fault is an error, since it makes the agent "not found". */
function expanded(source: Source, root: string, file: Reading): string {
  let imports = 0;
  let size = 0;
  const expand = ({ path, folder, body, bodyLine }: Source, above: string[]): string => {
    const lineAt = lineFinder(body, bodyLine);
    size += body.length;
    return body.replace(IMPORT, (_, written: string, offset: number) => {
      const place = { file: path, line: lineAt(offset), field: `@(${written.slice(0, 60)})` };
      if (++imports > MAX_IMPORTS || size > SIZE_LIMIT) return '';
      const target = written.trim();
      const from = target.startsWith('/') ? root : folder;
      const found = file.readSource(fileOf(target), place, { from, within: root, severity: 'error' });
      if (!found) return '';
      const chain = [...above, path];
      if (!chain.includes(found.path)) return expand(found, chain).trim();
      const cycle = [...chain, found.path].map((one) => basename(one)).join(' → ');
      file.error(place, `a cycle of imports: ${cycle}`, 'Remove one of them.');
      return '';
    });
  };
  const body = expand(source, []);
  const limits = `more than ${MAX_IMPORTS} imports, or over 1 MB with them`;
  if (imports > MAX_IMPORTS || size > SIZE_LIMIT)
    file.error({ file: source.path, line: source.bodyLine }, limits, 'Import less.');
  return body;
}

async function promptOf(source: Source, root: string, file: Reading): Promise<string> {
  const body = expanded(source, root, file);
  const fault = hasLiquid(body) && (await liquidFault(body));
  if (fault) {
    const own = body === source.body ? fault : await liquidFault(source.body);
    const place = { file: source.path, line: source.bodyLine + (own?.line ?? 1) - 1 };
    const cure = 'Mend the tag. Files come in with @(path), and {% raw %} keeps braces as text.';
    file.error(place, `not valid Liquid${own ? '' : ', in an import'}: ${fault.message}`, cure);
  }
  return body.trim();
}

function settingsOf(data: Json): Pick<Agent, 'description' | 'model' | 'effort' | 'prefix' | 'suffix'> {
  return {
    description: asString(data.desc) ?? asString(data.description) ?? '',
    model: asString(data.model),
    effort: effortOf(asObject(data.reasoning).effort ?? data.reasoning_effort),
    prefix: asString(asObject(data.input).prefix ?? data.prefix),
    suffix: asString(asObject(data.input).suffix ?? data.suffix),
  };
}

/** Hand-offs may form a ring, so the agents are gathered here and not loaded one within another. */
async function map(_: Json, file: Reading): Promise<Definition> {
  const root = entryFolder(file.source.folder) ?? file.source.folder;
  const keyOf = (path: string): string => relative(root, path).replace(/\.md$/, '').replace(/[\\/]/g, '_');
  const sources = new Map([[file.source.path, file.source]]);
  const agents: Record<string, Agent> = {};
  const notes: string[] = [];
  const keysOf = (value: unknown): string[] =>
    listOf(value).flatMap((name) => {
      const found = file.readSource(fileOf(name), { line: 1 }, { from: root, within: root });
      if (!found) notes.push(`the agent ${quoted(name)} is missing or unreadable, and is left out`);
      else if (!sources.has(found.path)) sources.set(found.path, found);
      return found ? keyOf(found.path) : [];
    });
  for (const source of sources.values()) {
    const { data, path, yaml } = source;
    if (sources.size > MAX_AGENTS) {
      file.error({ line: 1 }, `reaches more than ${MAX_AGENTS} agents`, 'Split the team.');
      break;
    }
    if (yaml?.fault) file.error({ file: path, line: yaml.fault.line }, yaml.fault.message, yaml.fault.cure);
    const name = asString(data.name) || keyOf(path);
    const prompt = await promptOf(source, root, file);
    const tools = listOf(data.tools);
    const wantedTools = tools.map((tool) => ({
      name: tool,
      lack: `the tool ${quoted(tool)} of ${name} is left out, as only a program can give it (the library's "tools")`,
    }));
    notes.push(...wantedTools.map(({ lack }) => lack));
    for (const key of ['temperature', 'verbosity']) if (key in data) notes.push(`${key} of ${name} is not applied`);
    agents[keyOf(path)] = {
      name,
      prompt: [
        hasLiquid(prompt) ? { liquid: prompt } : prompt,
        ...(tools.length > 0 ? [`\n\n${lackingTools(tools)}`] : []),
      ],
      tools: [],
      ...(wantedTools.length > 0 && { wantedTools }),
      subagents: keysOf(data.agents),
      handoffs: keysOf(data.handoffs),
      ...settingsOf(data),
    };
  }
  const { path, stem } = file.source;
  const { name = stem, description = '' } = agents[keyOf(path)] ?? {};
  return { format: 'knockagent', path, name, description, agents, main: keyOf(path), unsupported: [], notes };
}

export const knockAgent = defineFormat({
  name: 'knockagent',
  dialect: '1.2',
  detect({ shape, data, body, folder, fileName, yaml }) {
    if (shape !== 'markdown' || !fileName.endsWith('.md') || /^(?:readme|skill|changelog)\b/i.test(fileName))
      return SURE.not;
    const root = entryFolder(folder);
    const inTeam = root !== undefined && HINT.test(readEnds(join(root, 'main.md'), 4096) ?? '');
    // Editors' own agent files have hand-offs too, as a list of objects.
    const hinted = typeof data.desc === 'string' || listOf(data.handoffs).length + listOf(data.agents).length > 0;
    const isGlyph = !hinted && fileName !== 'main.md' && 'name' in data && STEP_HEADING.test(body);
    if (inTeam && !isGlyph)
      return hinted ? SURE.certain - 5 : yaml || fileName === 'main.md' ? SURE.likely + 5 : SURE.ifNamed;
    if (hinted && 'desc' in data && ('model' in data || 'handoffs' in data || 'agents' in data)) return SURE.likely;
    const ownModel = /^[\w-]+\//.test(asString(data.model) ?? '');
    if (hinted || ownModel || /@\(\.{0,2}\/[\w.]/.test(body)) return SURE.ifNamed + 6;
    const templated = yaml && !('description' in data) && Object.keys(data).every((key) => key in FIELDS.shape);
    if (templated && hasLiquid(body)) return SURE.ifNamed + 2;
    return root && (yaml || basename(root) === 'agents') ? SURE.ifNamed + 2 : SURE.not;
  },
  schema: z.looseObject({}),
  async check(data, file) {
    const entry = entryFolder(file.source.folder);
    const root = entry ?? file.source.folder;
    if (!entry)
      file.warn(
        { line: 1 },
        'has no main.md beside or above it',
        'Add one: it is the entry agent, and marks the root.',
      );
    file.parse(FIELDS, data, 'warning');
    checkSlips(file, data, Object.keys(FIELDS.shape));
    const model = asString(data.model);
    if (model && !model.includes('/')) file.warn(['model'], 'names no provider', 'Write it as provider/model.');
    checkPinned(file, ['model'], model);
    const fromRoot = { from: root, within: root };
    for (const name of listOf(data.handoffs)) file.locate(fileOf(name), ['handoffs'], fromRoot);
    for (const name of listOf(data.agents)) file.link(fileOf(name), ['agents'], fromRoot);
    await promptOf(file.source, root, file);
  },
  map,
});
