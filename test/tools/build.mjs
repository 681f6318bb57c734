// Builds dist/. With --check it writes nothing, and fails if dist/ is not what the source gives.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));
const dist = join(root, 'dist');
// CommonJS, because starting Node's ES module loader takes a fifth of a hook's time.
const target = { platform: 'node', target: 'node20', charset: 'utf8' };
const common = { ...target, absWorkingDir: root, bundle: true, packages: 'external', write: false };

async function cli() {
  const { outputFiles } = await build({
    ...common,
    format: 'cjs',
    entryPoints: ['src/cli/main.ts'],
    outdir: 'dist/cli',
  });
  return outputFiles.map(({ path, text }) => [path, text]);
}

/** Split, so that an event loads only its own code. esbuild splits only ES modules, so each piece is converted after. */
async function hooks() {
  const { outputFiles } = await build({
    ...common,
    format: 'esm',
    splitting: true,
    entryPoints: ['src/hooks/main.ts'],
    outdir: 'dist/hooks',
  });
  return Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const local = text.replace(/\bimport\(("\.\/[^"]+")\)/g, 'require($1)');
      return [path, (await transform(local, { ...target, format: 'cjs', platform: 'neutral' })).code];
    }),
  );
}

const files = new Map([...(await cli()), ...(await hooks())]);

if (process.argv.includes('--check')) {
  const present = existsSync(dist) ? readdirSync(dist, { recursive: true }).map((name) => join(dist, name)) : [];
  const paths = new Set([...files.keys(), ...present.filter((path) => statSync(path).isFile())]);
  const stale = [...paths].filter((path) => !existsSync(path) || readFileSync(path, 'utf8') !== files.get(path));
  if (stale.length > 0) {
    console.error(`dist/ is stale (${stale.map((path) => relative(root, path)).join(', ')}). Run: npm run build`);
    process.exit(1);
  }
} else {
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  }
  for (const name of readdirSync(dist, { recursive: true })) {
    const path = join(dist, name);
    if (!files.has(path) && statSync(path).isFile()) rmSync(path);
  }
}
