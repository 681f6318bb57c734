import { makeRe } from 'minimatch';
import type { Glob } from './glob';

/** Patterns start at the project's root, so `*.yaml` is not recursive. */
export function compileGlob(written: string): Glob {
  const pattern = written.replace(/^\.?\//, '');
  const regex = makeRe(pattern, { dot: true, nocomment: true });
  const plain = !pattern.startsWith('!');
  return {
    source: regex ? regex.source : '(?!)',
    head: plain ? (/^[\w-]*/.exec(pattern)?.[0] ?? '') : '',
    tail: plain ? (/[\w.-]{0,50}$/.exec(pattern)?.[0] ?? '') : '',
  };
}
