import { createRequire } from 'node:module';
import { inPlugin } from '../../../base/places';

/** The functions of lodash that are one expression of today's JavaScript. Any other fails when it is called. */
const LODASH = `
const known = {
  cloneDeep: (value) => structuredClone(value),
  compact: (list) => (list ?? []).filter(Boolean),
  flatten: (list) => (list ?? []).flat(),
  flattenDeep: (list) => (list ?? []).flat(Infinity),
  isEqual: require('node:util').isDeepStrictEqual,
  uniq: (list) => [...new Set(list)],
};
const absent = (name) => () => {
  throw new Error('lodash is never run, and only these of its functions have a stand-in: ' + Object.keys(known).join(', ') + '. It called ' + name);
};
module.exports = new Proxy(known, {
  get: (_, name) => (name === '__esModule' ? false : name === 'default' ? module.exports : (known[name] ?? absent(String(name)))),
});`;

/** Code of ours that takes a package's place: a file that we install, or a module's text. */
export type StandIn = { file: string } | { code: string };

/** A project's packages are never run, since trust could not show them. Shared constants often import these two. */
export function standInFor(specifier: string): StandIn | undefined {
  if (specifier === 'lodash') return { code: LODASH };
  return /^zod(?:\/v[34])?$/.test(specifier)
    ? { file: createRequire(inPlugin('package.json')).resolve(specifier) }
    : undefined;
}
