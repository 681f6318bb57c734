import type { Language } from '../languages';
import type { Summary } from '../summary';

/** One source file. */
export interface Unit extends Summary {
  path: string;
  language: Language;
}

/** What an import names. `folder` is a Python package's, where its submodules lie. */
export type Target = { files: Unit[]; folder?: string } | { package: string };

export interface Project {
  units: Map<string, Unit>;
  /** Manifests and settings that git does not ignore. */
  settings: string[];
  /** The text of one of `settings`. */
  read(path: string): string | undefined;
  /** The name of the project's own folder. */
  name: string;
}

/** Without the last part; '' at the top. */
export const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));

/** The folder of a file, then each one above it, down to ''. */
export function foldersAbove(path: string): string[] {
  const folders = [folderOf(path)];
  while (folders.at(-1)) folders.push(folderOf(folders.at(-1) ?? ''));
  return folders;
}

export function remembered<K, V>(memory: Map<K, V>, key: K, work: () => V): V {
  if (!memory.has(key)) memory.set(key, work());
  return memory.get(key) as V;
}
