/** A minimatch pattern, compiled ahead so that hooks need no package. */
export interface Glob {
  source: string;
  /** What every match starts and ends with. Testing these spares compiling most patterns. */
  head: string;
  tail: string;
}

export const matchesGlob = ({ source, head, tail }: Glob, path: string): boolean =>
  path.startsWith(head) && path.endsWith(tail) && new RegExp(source).test(path);
