import { basename, dirname, join, relative, resolve } from 'node:path';
import { z } from 'zod';
import { parseObject } from '../../../../base/json';
import { inline } from '../../../../base/rows';
import { listFiles } from '../../../../project/files';
import type { Schema } from '../../model';
import type { OwnTool } from '../../own-tools';
import { quoted } from '../../problems';
import type { Reading } from '../../reading';
import { moduleFile } from './file';
import { schemaOfFunction } from './pydantic';

const MAX_MANIFESTS = 500;

const MANIFEST = z.looseObject({
  id: z.string().optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  impl: z.looseObject({ module: z.string().regex(/^[\p{L}\p{N}_.-]+$/u), function: z.string() }),
  input_schema: z.looseObject({}).nullish(),
});

/** Each tool.json of the project, with its content if that is well formed. */
async function manifestsIn(file: Reading): Promise<{ path: string; manifest?: z.infer<typeof MANIFEST> }[]> {
  const paths = (await listFiles(file.root)).filter((path) => basename(path) === 'tool.json').slice(0, MAX_MANIFESTS);
  return paths.map((path) => ({
    path,
    manifest: MANIFEST.safeParse(parseObject(file.readFile(join(file.root, path), ['tools'])?.text ?? '')).data,
  }));
}

/** The tool that a tool.json registers under this name, or what it needs and cannot have. Nothing is imported or run. */
export async function pythonToolOf(name: string, file: Reading): Promise<OwnTool | string> {
  const refusal = (cause: string): string => `the Python tool ${quoted(name)}, ${cause}`;
  const manifests = await file.once(`quick-agent tools:${file.root}`, () => manifestsIn(file));
  const { path = '', manifest } = manifests.find((one) => [one.manifest?.id, one.manifest?.name].includes(name)) ?? {};
  if (!manifest) {
    const broken = manifests.filter((one) => !one.manifest).map((one) => one.path);
    const hint = broken.length > 0 ? ` (not JSON with impl.module and impl.function: ${inline(broken, 3)})` : '';
    return refusal(`which no tool.json of this project registers${hint}`);
  }
  const { module, function: called } = manifest.impl;
  const found = moduleFile(module, file, dirname(join(file.root, path))) ?? moduleFile(module, file);
  if (!found) return refusal(`whose module ${quoted(module)} is not in this project`);
  const schema = await schemaOfFunction(found.text, called);
  if (schema === 'context') return refusal('which takes a RunContext');
  const inputSchema = (manifest.input_schema as Schema | undefined) ?? schema;
  if (!inputSchema) return refusal(`whose function ${quoted(called)} is not in ${relative(file.root, found.path)}`);
  const depth = module.split('.').length + Number(basename(found.path) === '__init__.py');
  return {
    kind: 'python',
    name,
    description: manifest.description ?? name,
    inputSchema,
    file: found.path,
    source: found.text,
    root: resolve(found.path, '../'.repeat(depth)),
    module,
    function: called,
  };
}
