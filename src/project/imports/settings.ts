import { join } from 'node:path';
import { reasonOf } from '../../base/errors';
import { type Json, parseObject } from '../../base/json';
import { parseLoosely } from '../../base/loose-json';
import { baseName } from '../../base/path';
import { remembered } from '../../base/remembered';
import { readSource } from '../../base/text';

/** The manifests and settings that git does not ignore. Each is read only if an import may depend on it. */
export class Settings {
  readonly unread: { path: string; reason: string }[] = [];
  private readonly paths: Set<string>;
  private readonly parsed = new Map<string, Json>();

  constructor(
    private readonly root: string,
    paths: string[],
  ) {
    this.paths = new Set(paths);
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  named(name: string): string[] {
    return [...this.paths].filter((path) => baseName(path) === name);
  }

  text(path: string): string {
    const file = join(this.root, path);
    try {
      return readSource(file) ?? '';
    } catch (error) {
      this.unread.push({ path, reason: reasonOf(error, file) });
      return '';
    }
  }

  json(path: string): Json {
    return remembered(this.parsed, path, () => {
      const text = this.text(path);
      const json = parseObject(text) ?? parseLoosely(text);
      if (!json)
        this.unread.push({ path, reason: 'not a JSON object, so imports that depend on it are not followed.' });
      return json ?? {};
    });
  }
}
