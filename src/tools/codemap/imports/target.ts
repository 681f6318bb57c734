import type { Settings } from '../../../project/imports/settings';
import type { Language } from '../../../project/syntax/languages';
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
  settings: Settings;
  /** The name of the project's own folder. */
  name: string;
}

/** Without the last part; '' at the top. */
export { folderOf, foldersAbove } from '../../../project/imports/folders';
