// What each trick in src/base/startup/ buys: the same event, in a build that lacks it.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyPlugin } from '../support/host';
import { ROOT, Sandbox } from '../support/sandbox';
import { EVENTS, prepare } from './hooks';
import { emptyNode, ratio } from './measure';

/** A trick that buys less of a Node start than this is not worth its code. */
const WORTH = 0.1;

/** It stays whatever it buys: without node_modules it is the only parser. */
const NEEDED = 'The quick shell parser';

const TRICKS = [
  ['The piece loader', 'PostToolUse, Read', 'test/scripts/build.mjs', "kind === 'dynamic-import'", 'false'],
  [
    'The code cache',
    'PostToolUse, a pipeline',
    'src/base/startup/code-cache.ts',
    'const cachedData =',
    'if (filename) return new Script(source, { filename }).runInThisContext(); const cachedData =',
  ],
  [
    'The joined unbash',
    'PostToolUse, a shell loop',
    'src/base/startup/load-unbash.ts',
    'loadJoined(folder);',
    "await import('unbash');",
  ],
  [
    'The direct spawn',
    'PostToolUse, a pipeline',
    'src/base/startup/direct-spawn.ts',
    'const direct = binding();',
    'const direct = undefined;',
  ],
  ['The quick shell parser', 'PostToolUse, a pipeline', 'src/record/shell/parse.ts', 'readPlain(text)', 'undefined'],
];

function buildWithout(file: string, trick: string, instead: string) {
  const plugin = copyPlugin(join(new Sandbox().root, 'plugin'));
  for (const name of ['src', 'test/scripts', 'tsconfig.json'])
    cpSync(join(ROOT, name), join(plugin, name), { recursive: true });
  for (const name of ['node_modules', 'test/node_modules']) symlinkSync(join(ROOT, name), join(plugin, name));
  const text = readFileSync(join(plugin, file), 'utf8');
  if (!text.includes(trick)) throw new Error(`${file} no longer holds ${trick}`);
  writeFileSync(join(plugin, file), text.replace(trick, instead));
  execFileSync(process.execPath, [join(plugin, 'test/scripts/build.mjs')]);
  return join(plugin, 'dist/hooks/main.js');
}

export function startup() {
  for (const [what, label, file, trick, instead] of TRICKS) {
    const [, name, fields] = EVENTS.find(([one]) => one === label);
    // Each has its own home, and so its own code cache.
    const [kept, other] = [prepare(0, 0)(name, fields), prepare(0, 0)(name, fields)];
    const lacking = { ...other, args: [buildWithout(file, trick, instead)] };
    const bought = (ratio(lacking, kept) - 1) * ratio(kept, emptyNode(kept.box));
    const missed = bought < WORTH && what !== NEEDED;
    if (missed) process.exitCode = 1;
    console.log(
      `${missed ? 'MISS' : 'ok  '} ${`${what} (${label})`.padEnd(62)} buys ${bought.toFixed(2)}  at least ${WORTH}`,
    );
  }
}
