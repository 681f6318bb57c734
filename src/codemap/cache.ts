import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KasiError } from '../base/errors';
import { pluginVersion } from '../base/packages';
import { inProject } from '../base/places';
import { MB } from '../base/text';
import { fingerprint } from '../base/words';
import { confined, ensurePrivateFolder, OWNER_ONLY, writeAtomic } from '../base/write';

/** Raise this with any change to what is extracted, resolved or stored. */
const FORMAT = 3;
const MAX_SIZE = 1024 * MB;
const NEWLINE = Buffer.from('\n');

const folderIn = (project: string): string => inProject(project, 'STATE', 'codemap');

/** A path for a file of ours. A cloned repository may have put a link there, which a write would follow. */
export function statePath(project: string, name: string): string {
  const folder = confined(project, folderIn(project));
  for (const part of [inProject(project, 'STATE'), folder]) {
    if (lstatSync(part, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new KasiError(`${part}: not a plain folder. Remove it.`);
    ensurePrivateFolder(part);
  }
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (!entry.isFile()) rmSync(join(folder, entry.name), { recursive: true, force: true });
  return join(folder, name);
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
  ) {
    this.name = root === project ? 'map.jsonl' : `map-${fingerprint(root)}.jsonl`;
  }

  private seal(parts: Buffer[]): string {
    const { ino, birthtimeNs } = statSync(folderIn(this.project), { bigint: true });
    const identity = [FORMAT, pluginVersion(), realpathSync(this.project), ino, birthtimeNs].join('\0');
    const hash = createHash('sha256').update(identity);
    for (const part of parts) hash.update(part);
    return JSON.stringify(hash.digest('hex'));
  }

  /** No lines when there is no cache that can be trusted. */
  read(): Buffer[] {
    try {
      const path = join(folderIn(this.project), this.name);
      const stat = lstatSync(path);
      if (!stat.isFile() || stat.size > MAX_SIZE) return [];
      const bytes = readFileSync(path);
      const body = bytes.subarray(bytes.indexOf(NEWLINE) + 1);
      if (bytes.toString('utf8', 0, Math.min(bytes.length - body.length - 1, 100)) !== this.seal([body])) return [];
      const lines: Buffer[] = [];
      for (let at = 0, end = body.indexOf(10); end >= 0; at = end + 1, end = body.indexOf(10, at))
        lines.push(body.subarray(at, end));
      return lines;
    } catch {
      return [];
    }
  }

  write(lines: Buffer[]): void {
    const path = statePath(this.project, this.name);
    const body = lines.flatMap((line) => [line, NEWLINE]);
    writeAtomic(path, Buffer.concat([Buffer.from(this.seal(body)), NEWLINE, ...body]), OWNER_ONLY);
  }
}
