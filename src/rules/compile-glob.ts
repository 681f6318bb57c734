import { makeRe } from 'minimatch';
import { endsOf, type Glob, rooted } from './glob';

export function compileGlob(written: string): Glob {
  const regex = makeRe(rooted(written), { dot: true, nocomment: true });
  return { source: regex ? regex.source : '(?!)', ...endsOf(written) };
}
