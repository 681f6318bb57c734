/**
 * Records what a release offers and what it stores, by running it, for the tests in test/repository/releases/ to hold every later
 * version to. Give it the folder of a built release with its packages installed; the default is this one.
 *
 *   npm run record-release -- [folder]
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CALLS, PROMPTS } from '../repository/releases/calls';
import { keepDigests } from '../repository/releases/checklist-digests';
import { functionsOf, REQUESTS, routesOf } from '../repository/releases/programs';
import { RECORDS } from '../repository/releases/records';
import { SHOP, shopFor } from '../repository/releases/shop';
import { recordStores } from '../repository/releases/stores';
import { answerTo, helpOf, hintFor, namesOf } from '../repository/releases/surface';
import { ROOT, removeSandboxes } from '../support/sandbox';

async function recordSurface(plugin: string) {
  const box = shopFor(plugin, SHOP);
  const helpUnder = (command: string) => {
    const { subcommands, arguments: args, flags } = helpOf(box, command);
    return [
      { command, arguments: args, flags },
      ...subcommands.flatMap((name) => helpUnder(`${command} ${name}`.trim())),
    ];
  };
  const commands = helpUnder('');
  const hints = PROMPTS.map((prompt) => ({ prompt, hint: hintFor(box, prompt) }));
  const calls = CALLS.map((call) => {
    const { stderr, ...answer } = answerTo(box, call) ?? {};
    if (answer.status === 2) console.log(`Recorded as a refusal: ${call}\n  ${stderr.trim()}`);
    return { call, ...answer };
  });
  const isCalled = ({ command }) => [...CALLS, 'serve'].some((call) => `${call} `.startsWith(`${command} `));
  const uncalled = commands.slice(1).filter((one) => !isCalled(one));
  if (uncalled.length > 0) throw new Error(`calls.ts lacks: ${uncalled.map(({ command }) => command).join(', ')}`);
  const routes = await routesOf(box, REQUESTS);
  return { names: namesOf(plugin), commands, hints, calls, functions: functionsOf(box), routes, project: SHOP };
}

/** One entry a line, so that a record can be read and searched. */
function laidOut(record: object) {
  const part = (value: object) =>
    Array.isArray(value)
      ? `[\n${value.map((one) => `  ${JSON.stringify(one)}`).join(',\n')}\n]`
      : JSON.stringify(value, null, 2);
  const parts = Object.entries(record).map(([key, value]) => `"${key}": ${part(value)}`);
  return `{\n${parts.join(',\n')}\n}\n`;
}

const plugin = resolve(process.argv[2] ?? ROOT);
const folder = join(RECORDS, JSON.parse(readFileSync(join(plugin, 'package.json'), 'utf8')).version);
try {
  keepDigests(plugin);
  const records = { stores: recordStores(plugin), surface: await recordSurface(plugin) };
  mkdirSync(folder, { recursive: true });
  for (const [name, record] of Object.entries(records)) writeFileSync(join(folder, `${name}.json`), laidOut(record));
  console.log(`Wrote ${folder}`);
} finally {
  removeSandboxes();
}
