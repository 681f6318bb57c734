import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, type Sandbox } from '../../support/sandbox';

/**
 * Runs `body` as a user's program, from the home folder, and gives what it returns. `cwd` is the project. It fails if
 * the library prints anything, or keeps the process alive.
 */
export async function program(box: Sandbox, body: string, env: Record<string, string> = box.env) {
  const packages = join(box.root, 'node_modules');
  if (!existsSync(packages)) {
    mkdirSync(packages);
    symlinkSync(ROOT, join(packages, 'kasidit'), 'junction');
    symlinkSync(join(ROOT, 'node_modules/zod'), join(packages, 'zod'), 'junction');
  }
  const file = join(box.root, 'program.mjs');
  writeFileSync(
    file,
    `import { chat, KasiError, receipt, route, run, runs, validate, verify } from 'kasidit';
const cwd = ${JSON.stringify(box.project)};
const refusal = (call) => call.then(() => 'resolved', (error) => error instanceof KasiError && error.message);
console.log(JSON.stringify(await (async () => {${body}})()));`,
  );
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [file], { cwd: box.home, env });
  if (stderr) throw new Error(`It printed: ${stderr}`);
  return JSON.parse(stdout);
}
