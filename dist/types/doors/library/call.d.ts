export interface CommonOptions {
  /** The folder to work in, which also decides the project. Default: that of the process. */
  cwd?: string;
  /** Changes nothing: the result is always what `--json` prints. */
  json?: boolean;
}

/** A path, or a `file:` URL such as `new URL('a.md', import.meta.url)`. */
export type Path = string | URL;

export {};
