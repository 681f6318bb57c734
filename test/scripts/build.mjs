// Builds dist/. With --check it writes nothing, and fails if dist/ is not what the source gives.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { declarationsOf } from './declarations.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const dist = join(root, 'dist');

const LIBRARY = join(root, 'src/doors/library/index.ts');

const common = {
  absWorkingDir: root,
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  charset: 'utf8',
  write: false,
};

// CommonJS, because starting Node's ES module loader takes a fifth of a hook's time.
const bundle = async (entry, options) =>
  (await build({ ...common, entryPoints: [entry], format: 'cjs', ...options })).outputFiles[0].text;

/** Each of these exports one function, and becomes a piece that is loaded at the first call, so that callers need not wait. */
const DEFERRED = /(?:claims|routing).languages.(?!english)\w+$/;

/**
 * The pieces that src/doors/hooks/launch.ts loads. Each has its own copy of what it imports statically, so modules that
 * hooks use keep no state of their own.
 */
async function hookPieces() {
  const pieceName = (entry) =>
    `${relative(join(root, 'src'), entry)
      .replace(/^doors./, '')
      .replace(/[\\/]/g, '-')}.js`;
  const entries = new Set(['dispatch', 'resident'].map((name) => join(root, 'src/doors/hooks', name)));
  const split = {
    name: 'split',
    setup({ onResolve, onLoad }) {
      const pieceFor = (entry) => {
        entries.add(entry);
        return `./${pieceName(entry)}`;
      };
      onResolve({ filter: /^\./ }, ({ kind, path, resolveDir, namespace }) => {
        const entry = join(resolveDir, path);
        if (namespace === 'deferred') return { path, external: true };
        if (kind === 'dynamic-import') return { path: pieceFor(entry), external: true };
        return kind === 'import-statement' && DEFERRED.test(entry)
          ? { path: pieceFor(entry), namespace: 'deferred' }
          : undefined;
      });
      onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
        contents: `export default () => require('${path}').default();`,
      }));
    },
  };
  const pieces = [];
  for (const entry of entries) {
    const code = await bundle(`${entry}.ts`, {
      plugins: [split],
      charset: 'utf8',
      supported: { 'dynamic-import': false },
    });
    // One character beyond ASCII doubles the memory of the whole source, and the time to read it.
    const ascii = code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    pieces.push([join(dist, 'hooks', pieceName(entry)), `(function (module, require, __dirname) {\n${ascii}})\n`]);
  }
  return pieces.sort();
}

/** Split, so that a subcommand loads only its own code. esbuild splits only ES modules, so each chunk is converted after. */
async function cliChunks() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: { main: 'src/doors/cli/main.ts', library: LIBRARY },
    format: 'esm',
    splitting: true,
    outdir: 'dist/cli',
  });
  return Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const local = text.replace(/\bimport\(("\.\/[^"]+")\)/g, 'Promise.resolve(require($1))');
      // For Node, esbuild lists the exports in a way that lets an ES module import them by name.
      const platform = path.endsWith('library.js') ? 'node' : undefined;
      return [path, (await transform(local, { format: 'cjs', platform, target: common.target, charset: 'utf8' })).code];
    }),
  );
}

/** The browser's code and style. src/doors/server/page-document.ts adds preact, and makes one document of them. */
async function pageFiles() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/doors/server/page/main.tsx', 'src/doors/server/page/style/main.css'],
    entryNames: '[name]',
    platform: 'browser',
    target: 'es2022',
    format: 'esm',
    outdir: 'dist/page',
  });
  return outputFiles.map(({ path, text }) => [path, text]);
}

const pieces = await hookPieces();
const hash = createHash('sha256').update(pieces.map(([, code]) => code).join(''));
const files = new Map([
  ...pieces,
  [
    join(dist, 'hooks/main.js'),
    // An old Node must get as far as saying that it is too old.
    await bundle('src/doors/hooks/launch.ts', {
      target: 'node12',
      define: { BUILD: `"${hash.digest('hex').slice(0, 12)}"` },
    }),
  ],
  [join(dist, 'embedder/main.js'), await bundle('src/tools/knowledge/semantic/embedder-process.ts')],
  [join(dist, 'orphans/main.js'), await bundle('src/agents/workflow/orphans-process.ts')],
  ...(await cliChunks()),
  ...declarationsOf(LIBRARY).map(([path, text]) => [
    join(dist, 'types', relative(join(root, 'src'), path)).replace(/ts$/, 'd.ts'),
    text,
  ]),
  ...(await pageFiles()),
]);

const present = existsSync(dist) ? readdirSync(dist, { recursive: true }).map((name) => join(dist, name)) : [];
const paths = new Set([...files.keys(), ...present.filter((path) => statSync(path).isFile())]);
const stale = [...paths].filter((path) => !existsSync(path) || readFileSync(path, 'utf8') !== files.get(path));

if (!process.argv.includes('--check')) {
  for (const path of stale) {
    mkdirSync(dirname(path), { recursive: true });
    if (files.has(path)) writeFileSync(path, files.get(path));
    else rmSync(path);
  }
} else if (stale.length > 0) {
  console.error(`dist/ is stale (${stale.map((path) => relative(root, path)).join(', ')}). Run: npm run build`);
  process.exit(1);
}
