import { posix } from 'node:path';
import { ModuleResolver, packageOf } from '../../../project/imports/module-resolver';
import { Bundlers } from './bundlers';
import type { Project, Target, Unit } from './target';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.d.ts', '.vue'];

function unitAt(path: string, { units }: Project): Unit | undefined {
  if (units.has(path) && !path.endsWith('.d.ts')) return units.get(path);
  const stem = path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
  for (const start of [stem, posix.join(path, 'index')]) {
    for (const extension of EXTENSIONS) if (units.has(start + extension)) return units.get(start + extension);
  }
  return undefined;
}

export class JavaScriptImports {
  readonly bundlers: Bundlers;
  private readonly resolver: ModuleResolver<Unit>;

  constructor(project: Project) {
    this.bundlers = new Bundlers(project);
    this.resolver = new ModuleResolver(project.settings, {
      at: (path) => unitAt(path, project),
      bundlerAliases: (folder) => this.bundlers.aliasesIn(folder),
    });
  }

  locate(from: Unit, specifier: string): Target | undefined {
    const unit = this.resolver.resolve(from.path, specifier);
    if (unit) return { files: [unit] };
    const name = packageOf(specifier);
    return name ? { package: name } : undefined;
  }
}
