import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { Hooks } from '../../support/hooks';
import { ROOT, Sandbox } from '../../support/sandbox';
import { SHOP, shopFor } from './shop';
import { SESSION } from './surface';

const HERE = '{{root}}';
const PROJECT_KEY = '{{project}}';

/** How a trust record is named after its project. A copy, so that a change to the product's own is noticed. */
function projectKey(path: string) {
  const lane = (seed: number, prime: number) =>
    (path.split('').reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), prime), seed) >>> 0).toString(36);
  return lane(0x811c9dc5, 0x01000193) + lane(0x1b873593, 0x5bd1e995);
}

const isSnapshot = (name: string) => /\/journals\/[^/]+\/[^/]+\.json$/.test(name);
const journalBeside = (snapshot: string) => join(dirname(snapshot), 'facts.jsonl');

/** Leaves a session in the middle of a mission and of a plan, with trust given, items shared, a chat that waits and a run that failed. */
function work(box: Sandbox) {
  const hooks = new Hooks(box, SESSION);
  const kasi = (args: string[], expected = 0) => {
    const { status, stderr } = box.kasi([...args, '--session', SESSION]);
    if (status !== expected) throw new Error(`kasi ${args.join(' ')} exited ${status}: ${stderr}`);
  };
  kasi(['mode', 'lite', '--global', '--yes']);
  box.write('.kasidit/config.json', '{"mode": "router"}\n');
  kasi(['rules', 'register']);
  kasi(['rules', 'trust', '--yes']);
  kasi(['run', 'flow.md', '--yes'], 1);
  kasi(['chat', 'survey', '--message', 'Noor']);
  for (const name of ['Money', 'Dates']) kasi(['promote', 'pattern', name, '--yes']);
  box.write('.kasidit/PATTERNS.md', box.read('.kasidit/PATTERNS.md').replace('Keep cents.', 'Keep whole cents.'));
  kasi(['remember', 'Webhooks are signed']);
  hooks.start();
  kasi(['mode', 'full']);
  hooks.prompt('tier opus');
  kasi(['mission', 'start', 'Rename the cart']);
  kasi(['mission', 'abandon']);
  hooks.prompt('round the total in src/cart.js');
  kasi(['mission', 'start', 'Round the total', '--check', 'npm test']);
  kasi(['plan', 'start']);
  kasi(['plan', 'next']);
  hooks.read('src/cart.js');
  hooks.edit('src/cart.js', 3, '  return Math.floor(n + tax(n));');
  hooks.shell('npm test', '# tests 3\n# pass 2\n# fail 1', 1);
  hooks.stop('All tests pass.');
  hooks.prompt('go on');
  hooks.edit('src/cart.js', 3, '  return Math.round(n + tax(n));');
  kasi(['plan', 'next']);
  // Snapshots are saved only of a journal of some length.
  const journal = join(box.center, 'journals', SESSION, 'facts.jsonl');
  while (readFileSync(journal, 'utf8').replaceAll(box.root, '').length < 17_000)
    hooks.shell(`echo ${'ab '.repeat(300)}`);
  kasi(['status']);
  kasi(['plan']);
  hooks.shell('npm test', '# tests 3\n# pass 3\n# fail 0');
}

/** All that `work` leaves in the project and the home, with whatever depends on their place made a placeholder. */
export function recordStores(plugin: string) {
  const box = shopFor(plugin, SHOP);
  const log = join(new Sandbox().root, 'digests.jsonl');
  const preload = JSON.stringify(join(ROOT, 'test/repository/releases/log-digests.cjs'));
  Object.assign(box.env, { NODE_OPTIONS: `--require ${preload}`, DIGEST_LOG: log });
  work(box);
  const portable = (text: string) => text.replaceAll(box.root, HERE).replaceAll(projectKey(box.project), PROJECT_KEY);
  const contentOf = (path: string) => {
    if (!isSnapshot(path)) return box.read(path);
    const { offset, state } = JSON.parse(box.read(path));
    const rows = readFileSync(journalBeside(path)).subarray(0, offset).toString().split('\n').length - 1;
    return JSON.stringify({ rows, state });
  };
  const files = Object.fromEntries(
    box
      .filesIn(box.root)
      .filter((path) => !/\/\.git\/|\/cache\/|\/session\.jsonl$/.test(relative(box.root, path)))
      .map((path) => [portable(relative(box.root, path)), portable(contentOf(path))]),
  );
  const stored = Object.values(files).join();
  const digests = box.rows(log).filter(({ text, result }) => text.includes(box.root) && stored.includes(result));
  return { files, digests: digests.map((digest) => ({ ...digest, text: portable(digest.text) })) };
}

/** The recorded stores in a new place, as the release would have written them there. */
export function restoreStores({ files, digests }: ReturnType<typeof recordStores>) {
  const box = new Sandbox();
  const placed = (text: string) => text.replaceAll(HERE, box.root).replaceAll(PROJECT_KEY, projectKey(box.project));
  const pathOf = (name: string) => join(box.root, placed(name));
  for (const [name, content] of Object.entries(files)) {
    let text = placed(content);
    for (const digest of digests)
      text = text.replaceAll(
        digest.result,
        createHash(digest.algorithm).update(placed(digest.text)).digest(digest.encoding),
      );
    box.write(pathOf(name), text);
  }
  const snapshots = Object.keys(files).filter(isSnapshot).map(pathOf);
  for (const path of snapshots) {
    const { rows, state } = JSON.parse(box.read(path));
    const folded = Buffer.from(`${box.read(journalBeside(path)).split('\n').slice(0, rows).join('\n')}\n`);
    const { ino: inode, mtimeMs: modified } = statSync(journalBeside(path));
    const seam = folded.subarray(-256).toString('base64');
    box.write(path, JSON.stringify({ offset: folded.length, seam, inode, modified, state }));
  }
  box.commit();
  return { box, snapshots: Object.fromEntries(snapshots.map((path) => [basename(path, '.json'), path])) };
}
