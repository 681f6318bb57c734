import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { ancestors } from '../../../../base/places';
import { listFiles } from '../../../../project/files';
import { liesIn } from '../../paths';
import type { Reading } from '../../reading';
import type { Source } from '../../source';

const text = z.string().optional();
/** Pydantic takes a number or a boolean in quotes as well. */
const number = z.union([z.number(), z.string().regex(/^-?[\d.]+$/, 'is not a number. Write one.')]).optional();
const flag = z.union([z.boolean(), z.stringbool(), z.literal([0, 1]).transform(Boolean)]).optional();

export const MAX_STEPS = 200;

export const SPEC = z.looseObject({
  name: z.string(),
  description: text,
  model: z
    .looseObject({
      provider: text,
      base_url: text,
      api_key_env: text,
      model_name: text,
      temperature: number,
      max_tokens: number,
    })
    .optional(),
  tools: z.array(z.string()).optional(),
  schemas: z.record(z.string(), z.string()).optional(),
  chain: z.array(
    z.looseObject({
      id: z.string(),
      kind: z.string(),
      prompt_section: z.string(),
      output_schema: z.string().nullish(),
    }),
  ),
  output: z.looseObject({ format: text, file: z.string().nullish() }).optional(),
  handoff: z.looseObject({ enabled: flag, agent_id: z.string().nullish(), input_mode: text }).optional(),
  nested_output: z.enum(['inline', 'file']).optional(),
  safe_dir: z.string().nullish(),
});
export type Spec = z.infer<typeof SPEC>;

export interface QuickAgent {
  source: Source;
  spec: Spec;
  /** By `instructions`, `system prompt` and `step:<id>`. */
  sections: Map<string, string>;
}

function keyOf(heading: string): string | undefined {
  const step = /^step\s{0,20}:\s{0,20}([\w-]+)$/i.exec(heading)?.[1];
  const plain = heading.toLowerCase().replace(/[\s_]+/g, ' ');
  return step ? `step:${step}` : ['instructions', 'system prompt'].find((key) => key === plain);
}

export function sectionsOf(body: string): QuickAgent['sections'] {
  const headings = [...body.matchAll(/^#{1,6}[^\S\n](.*)/gm)].flatMap(({ 0: line, 1: heading = '', index }) => {
    const key = keyOf(heading.trim());
    return key ? [{ key, index, end: index + line.length }] : [];
  });
  const sections = new Map<string, string>();
  for (const [at, { key, end }] of headings.entries())
    if (key.startsWith('step:') || !sections.get(key))
      sections.set(key, body.slice(end, headings[at + 1]?.index).trim());
  return sections;
}

/** Undefined for a file that is no valid agent. Agents may call each other in a circle, so this follows no reference. */
export function readAgent(path: string, file: Reading): QuickAgent | undefined {
  const source = file.readSource(path, { line: 1 });
  if (!source || source.yaml?.fault) return undefined;
  const spec = SPEC.safeParse(source.yaml?.value('1.1')).data;
  const sections = sectionsOf(source.body);
  return spec && sections.size > 0 ? { source, spec, sections } : undefined;
}

const foldersAbove = ({ source, root }: Reading, from = source.folder): string[] =>
  ancestors(from).filter((folder) => liesIn(folder, root));

/** The Markdown files under the nearest `agents` folder, or else under the file's own. */
export async function agentFiles(file: Reading): Promise<string[]> {
  const top = foldersAbove(file).find((folder) => basename(folder) === 'agents') ?? file.source.folder;
  return (await file.once(`quick-agent:${top}`, () => listFiles(top)))
    .filter((path) => path.endsWith('.md'))
    .map((path) => join(top, path));
}

export async function findAgent(id: string, from: Source, file: Reading): Promise<string | undefined> {
  const beside = join(from.folder, `${id}.md`);
  if (dirname(beside) === from.folder && existsSync(beside)) return file.locate(beside, ['handoff', 'agent_id']);
  return (await agentFiles(file)).find((path) => basename(path) === `${id}.md`);
}

/** The file of a Python module, if it is in the project, in or above `from`. */
export function moduleFile(name: string, file: Reading, from?: string): ReturnType<Reading['readFile']> {
  const module = name.replaceAll('.', '/');
  const path = foldersAbove(file, from)
    .flatMap((folder) => [folder, join(folder, 'src')])
    .flatMap((folder) => [join(folder, `${module}.py`), join(folder, module, '__init__.py')])
    .find((one) => existsSync(one));
  return path ? file.readFile(path, [from ? 'tools' : 'schemas']) : undefined;
}

/** The source of the module in `package.module:Class`, if it is in the project. */
export const moduleOf = (target: string, file: Reading): string | undefined =>
  moduleFile(target.split(':')[0] ?? '', file)?.text;
