import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KasiError, messageOf } from '../../base/errors';
import { pluginVersion } from '../../base/packages';
import { inProject } from '../../base/places';
import { stateFolder } from '../../base/state-folder';
import { MB } from '../../base/text';
import { fingerprint } from '../../base/words';
import { confined, OWNER_ONLY, writeAtomic } from '../../base/write';

/** Raise this with any change to what is extracted, resolved or stored, routes included. */
const FORMAT = 12;
const MAX_SIZE = 1024 * MB;
/** The first line: a SHA-256 in hexadecimal, in quotes. */
const SEAL_BYTES = 67;

const folderIn = (project: string): string => inProject(project, 'STATE', 'codemap');

/** Makes the folder for our files. A cloned repository may have put a link there, which a write would follow. */
export function prepareFolder(project: string): string {
  for (const part of [inProject(project, 'STATE'), confined(project, folderIn(project))]) {
    if (lstatSync(part, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new KasiError(`${part}: not a plain folder. Remove it.`);
  }
  const folder = stateFolder(project, 'codemap');
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (!entry.isFile()) rmSync(join(folder, entry.name), { recursive: true, force: true });
  return folder;
}

/**
 * Lines of JSON under a seal. The seal covers the content, our version and the identity of the folder on this disk,
 * which nobody can know beforehand: a damaged cache fails it, and so does one that was committed or copied.
 */
export class Cache {
  private readonly name: string;

  constructor(
    private readonly project: string,
    root: string,
    kind: 'map' | 'summaries' | 'routes',
    private readonly unsaved = false,
  ) {
    this.name = root === project ? `${kind}.jsonl` : `${kind}-${fingerprint(root)}.jsonl`;
  }

  private seal(body: Buffer): string {
    const { ino, birthtimeNs } = statSync(folderIn(this.project), { bigint: true });
    const identity = [FORMAT, pluginVersion(), realpathSync(this.project), ino, birthtimeNs].join('\0');
    return `"${createHash('sha256').update(identity).update(body).digest('hex')}"\n`;
  }

  /** No lines when there is no cache that can be trusted. */
  read(): string[] {
    try {
      const path = join(folderIn(this.project), this.name);
      const stat = lstatSync(path);
      if (!stat.isFile() || stat.size > MAX_SIZE) return [];
      const bytes = readFileSync(path);
      const body = bytes.subarray(SEAL_BYTES);
      if (bytes.toString('utf8', 0, SEAL_BYTES) !== this.seal(body)) return [];
      const lines: string[] = [];
      for (let at = 0, end = body.indexOf('\n'); end >= 0; at = end + 1, end = body.indexOf('\n', at))
        lines.push(body.toString('utf8', at, end));
      return lines;
    } catch {
      return [];
    }
  }

  /** Gives a warning when it cannot: an answer is right without the cache. */
  write(lines: string[]): string | undefined {
    if (this.unsaved) return undefined;
    try {
      const path = join(prepareFolder(this.project), this.name);
      const bytes = Buffer.alloc(
        lines.reduce((size, line) => size + Buffer.byteLength(line) + 1, SEAL_BYTES),
        '\n',
      );
      let at = SEAL_BYTES;
      for (const line of lines) at += bytes.write(line, at) + 1;
      bytes.write(this.seal(bytes.subarray(SEAL_BYTES)));
      writeAtomic(path, bytes, OWNER_ONLY);
      return undefined;
    } catch (error) {
      return `the code map was not saved, so the next query will be slow too: ${messageOf(error)}`;
    }
  }
}
