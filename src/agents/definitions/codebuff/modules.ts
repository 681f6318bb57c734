import { existsSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { isKasiError, messageOf } from '../../../base/errors';
import { liesWithin } from '../../../base/real-path';
import { readText } from '../../../base/text';
import { clip } from '../../../base/words';
import { listFiles } from '../../../project/files';
import { ModuleResolver } from '../../../project/imports/module-resolver';
import { Settings } from '../../../project/imports/settings';
import { quoted } from '../problems';
import type { Reading } from '../reading';
import { SIZE_LIMIT } from '../source';
import { type StandIn, standInFor } from './stand-in-packages';

/** A file as CommonJS, with the file behind each of its imports. */
export interface Module {
  text: string;
  code: string;
  imports: Record<string, string | StandIn>;
}

/** What keeps a file from being evaluated. `ours` marks a limit that Codebuff itself does not have. */
interface Obstacle {
  file: string;
  line: number;
  message: string;
  cure: string;
  ours?: boolean;
}

const MAX_MODULES = 200;

/**
 * How sucrase writes an import that is more than a type; on the first line, its own preamble comes before that. The
 * child can reach no file that is not found this way.
 */
const REQUIRE =
  /\bvar _\w{1,200} = require\((['"])([^'"\n]{1,500})\1\)|(?<=^|[;}])require\((['"])([^'"\n]{1,500})\3\)/gm;

export const isPath = (specifier: string): boolean => /^\.{0,2}\/|^\.{1,2}$/.test(specifier);

async function compile(path: string, text: string): Promise<string> {
  if (path.endsWith('.json')) return `module.exports = JSON.parse(${JSON.stringify(text)});`;
  if (!/\.[cm]?[jt]s$/.test(path)) return `module.exports = ${JSON.stringify(text)};`;
  const { transform } = await import('sucrase');
  // Its helpers for newer syntax would not travel with the text of handleSteps.
  return transform(text, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
}

function fileAt(stem: string): string | undefined {
  const candidates = [
    `${stem}.ts`,
    `${stem}.js`,
    stem,
    stem.replace(/\.js$/, '.ts'),
    `${stem}/index.ts`,
    `${stem}/index.js`,
  ];
  return candidates.find((path) => existsSync(path) && statSync(path).isFile());
}

/** What an import that is no path leads to: a file of the project by an alias or a workspace's name, or a stand-in. */
async function named(specifier: string, from: string, reading: Reading): Promise<string | StandIn | undefined> {
  const { root } = reading;
  const resolver = await reading.once(`codebuff-imports:${root}`, async () => {
    const settings = new Settings(root, await listFiles(root));
    return new ModuleResolver(settings, { at: (path) => fileAt(resolve(root, path)) });
  });
  return resolver.resolve(relative(root, from).replaceAll(sep, '/'), specifier) ?? standInFor(specifier);
}

/** Adds `entry` and all that it imports to `modules`, without running any of it. */
export async function collect(
  entry: string,
  reading: Reading,
  modules: Map<string, Module>,
): Promise<Obstacle | undefined> {
  const { root } = reading;
  const queue = [entry];
  for (const file of queue) {
    if (modules.has(file)) continue;
    if (modules.size >= MAX_MODULES)
      return {
        file: entry,
        line: 1,
        message: `needs more than ${MAX_MODULES} files`,
        cure: 'Simplify it.',
        ours: true,
      };
    let module: Module;
    try {
      const text = readText(file, SIZE_LIMIT) ?? '';
      module = {
        text,
        code: await reading.once(`codebuff-code:${file}:${text}`, () => compile(file, text)),
        imports: {},
      };
    } catch (error) {
      if (isKasiError(error)) return { file, line: 1, message: 'cannot be used', cure: error.message };
      const line = (error as { loc?: { line?: number } }).loc?.line ?? 1;
      return { file, line, message: `cannot be read as TypeScript: ${clip(messageOf(error), 200)}`, cure: 'Mend it.' };
    }
    modules.set(file, module);
    for (const match of /\.[cm]?[jt]s$/.test(file) ? module.code.matchAll(REQUIRE) : []) {
      const specifier = match[2] ?? match[4] ?? '';
      if (isBuiltin(specifier) || specifier in module.imports) continue;
      const obstacle = (what: string, cure: string, ours: boolean): Obstacle => {
        const line = module.code.slice(0, match.index).split('\n').length;
        return { file, line, message: `imports ${quoted(specifier)}, ${what}`, cure, ours };
      };
      const target = isPath(specifier)
        ? fileAt(resolve(dirname(file), specifier))
        : await named(specifier, file, reading);
      if (!target && isPath(specifier)) return obstacle('which does not exist', 'Mend the path.', false);
      if (!target)
        return obstacle(
          'a package, which is never run',
          'Import a file of the project, by path or tsconfig alias.',
          true,
        );
      module.imports[specifier] = target;
      if (typeof target !== 'string') continue;
      if (!liesWithin(target, root)) return obstacle(`which lies outside ${root}`, 'Move it inside.', true);
      queue.push(target);
    }
  }
  return undefined;
}
