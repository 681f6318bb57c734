import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KasiError, messageOf } from '../base/errors';
import { isVendoredOrGenerated } from '../base/files';

const MAX_FILES = 100_000;
const CANDIDATE = /\.(?:md|ya?ml|json|agentuse|afm)$/i;
const CODE = /(?:^|[\\/])\.agents[\\/].*\.ts$/;
const COPIES = /(?:^|\/)(?:\.claude\/worktrees|\.kasidit\/STATE)\/$/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new KasiError(`${folder}: cannot be listed (${messageOf(error)}). Name the folders that can.`);
  }
}

function isLinkToFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The files under `root` that could be definitions. Git's ignore rules do not count: .claude/ is often ignored. */
export function candidatesIn(root: string): string[] {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder))) {
      const name = `${folder}${entry.name}${entry.isDirectory() ? '/' : ''}`;
      if (COPIES.test(name) || isVendoredOrGenerated(name.replace('.kasidit/', 'kasidit/'))) continue;
      const path = join(root, name);
      if (entry.isDirectory()) folders.push(name);
      else if ((CANDIDATE.test(name) || CODE.test(path)) && (entry.isFile() || isLinkToFile(path))) files.push(path);
    }
    if (files.length > MAX_FILES) throw new KasiError(`${root}: holds over ${MAX_FILES} files. Name a folder in it.`);
  }
  return files.sort();
}
