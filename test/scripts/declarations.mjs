// The library's declarations: those types of the source that its entry reaches, each in a file like its own.
// The compiler would also write all that is inside, which needs other packages, and would take longer than the build.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The source is formatted, so a statement begins at the margin, and nothing else does but a closing bracket. */
const STATEMENT = /^(?:\/\*\*[\s\S]*?\*\/\n)?[a-z].*\n(?:(?:[ \t}\])>].*)?\n)*/gm;
const COMMENT = /\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm;
const LINK = /^(import|export) (?:type )?(?:\{([^}]*)\}|\*) from '(\.[^']*)'/;
const DECLARED = /^(?:export )?(?:async )?(?:interface|type|class|const|function) ([\w$]+)/;

/** A function loses its body, and a constant list becomes its type. */
function ambient(code) {
  if (/^(?:export )?(?:interface|type) /.test(code)) return code;
  const declared = code.replace(/^(export )?(?:async )?/, '$1declare ');
  if (/^(?:export )?const /.test(code)) return declared.replace(/ = (\[[^\]]*\]) as const/, ': readonly $1');
  return /^(?:export )?class /.test(code) ? declared : declared.replace(/^(\S.*) \{\n {2}(?:.*\n)*\}\n*$/m, '$1;\n');
}

function parse(path) {
  const module = { declared: new Map(), linked: new Map(), stars: [], kept: new Map() };
  for (const [text] of readFileSync(path, 'utf8').matchAll(STATEMENT)) {
    const comment = /^\/\*\*[\s\S]*?\*\/\n/.exec(text)?.[0] ?? '';
    const code = text.slice(comment.length);
    const [, verb, names, from] = LINK.exec(code) ?? [];
    if (verb && names === undefined) module.stars.push(from);
    for (const entry of names?.split(',') ?? []) {
      const written = entry.trim().replace(/^type /, '');
      const [name, local = name] = written.split(' as ');
      if (name)
        module.linked.set(local, { from, name, line: `import { ${written} } from '${from}';\nexport { ${local} };\n` });
    }
    const name = DECLARED.exec(code)?.[1];
    if (!name) continue;
    const earlier = module.declared.get(name);
    // After overloads comes the implementation, which callers do not see.
    if (!earlier || code.trimEnd().endsWith(';')) module.declared.set(name, (earlier ?? '') + comment + ambient(code));
  }
  return module;
}

/** Gives `[path of the source, text]` for each file. */
export function declarationsOf(entry) {
  const modules = new Map();
  const moduleAt = (path) => modules.get(path) ?? modules.set(path, parse(path)).get(path);
  const target = (path, from) => ['.ts', '/index.ts'].map((end) => join(dirname(path), from) + end).find(existsSync);
  const keep = (path, name) => {
    const { declared, linked, stars, kept } = moduleAt(path);
    if (kept.has(name)) return;
    const link = linked.get(name);
    const star = stars.find((from) => moduleAt(target(path, from)).declared.has(name));
    if (declared.has(name)) {
      kept.set(name, declared.get(name));
      const code = declared.get(name).replace(COMMENT, '');
      for (const [used] of code.matchAll(/(?<![\w'])[A-Z]\w*/g)) keep(path, used);
    } else if (link || star) {
      kept.set(name, link?.line ?? `export { ${name} } from '${star}';\n`);
      keep(target(path, link?.from ?? star), link?.name ?? name);
    }
  };
  for (const name of moduleAt(entry).linked.keys()) keep(entry, name);
  return [...modules]
    .filter(([, { kept }]) => kept.size > 0)
    .map(([path, { kept }]) => [path, `${[...kept.values()].join('')}export {};\n`]);
}
